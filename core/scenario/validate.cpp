#include "scenario/validate.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numeric>

namespace lotwise {
namespace {

// Its square is still a number.
constexpr double kLargest = 1e150;

char lower(char letter) { return static_cast<char>(std::tolower(static_cast<unsigned char>(letter))); }

std::size_t editDistance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (lower(letter) == lower(to[j - 1]) ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

std::string nameOf(const Field& field) {
  std::string name(field.label);
  name[0] = lower(name[0]);
  return name;
}

std::vector<std::string_view> memberKeys(const Field& field) {
  std::vector<std::string_view> keys;
  for (const Field& member : field.members) keys.push_back(member.key);
  return keys;
}

bool inRange(double value, const Field& field) {
  const auto within = [](double gap, const Bound& bound) { return bound.exclusive ? gap > 0 : gap >= 0; };
  return (!field.lowest || within(value - field.lowest->value, *field.lowest)) &&
         (!field.highest || within(field.highest->value - value, *field.highest));
}

std::string rangeInWords(const Field& field) {
  std::string words;
  if (field.lowest) words = (field.lowest->exclusive ? "above " : "at least ") + format(field.lowest->value);
  if (field.lowest && field.highest) words += " and ";
  if (field.highest) words += (field.highest->exclusive ? "below " : "at most ") + format(field.highest->value);
  return words;
}

class Validator {
 public:
  Validator(Messages& messages, Extras extras) : messages_(messages), extras_(extras) {}

  void check(Node node, const Field& field) {
    switch (field.type) {
      case FieldType::number:
      case FieldType::integer:
        return checkNumber(node, field);
      case FieldType::boolean:
        return static_cast<void>(expect(node, field, Type::boolean, "true or false"));
      case FieldType::text:
        return static_cast<void>(expect(node, field, Type::text, "text"));
      case FieldType::choice:
        return checkChoice(node, field);
      case FieldType::group:
        return checkMembers(node, field, false);
      case FieldType::variant:
        return checkVariant(node, field);
      case FieldType::either:
        return check(node, field.members[node.is(Type::object) ? 1 : 0]);
      case FieldType::list:
        return checkList(node, field);
    }
  }

 private:
  void mustBe(Node node, const Field& field, std::string_view code, const std::string& rule) {
    messages_.refuse(node, "", code, nameOf(field) + " is " + shown(node) + ", but it must be " + rule);
  }

  bool expect(Node node, const Field& field, Type type, const char* words) {
    if (!node.is(type)) mustBe(node, field, "wrong-type", std::string(words) + ".");
    return node.is(type);
  }

  void checkNumber(Node node, const Field& field) {
    if (!expect(node, field, Type::number, "a number")) return;
    const double value = node.number();
    if (!std::isfinite(value)) {
      mustBe(node, field, "wrong-type", "a finite number.");
    } else if (!inRange(value, field)) {
      mustBe(node, field, "out-of-range", rangeInWords(field) + ".");
    } else if (std::abs(value) > kLargest) {
      mustBe(node, field, "out-of-range", "at most " + format(kLargest) + " in size.");
    } else if (field.type == FieldType::integer && value != std::floor(value)) {
      mustBe(node, field, "wrong-type", "a whole number.");
    }
  }

  void checkChoice(Node node, const Field& field) {
    std::vector<std::string_view> values;
    for (const Option& option : field.options) values.push_back(option.value);
    if (std::find(values.begin(), values.end(), node.text()) != values.end()) return;
    mustBe(node, field, "unknown-choice", "a known choice." + suggestion(node.text(), values));
  }

  void checkVariant(Node node, const Field& field) {
    if (!expect(node, field, Type::object, "an object with a \"kind\"")) return;
    const Node kind = node["kind"];
    if (const Field* group = field.member(kind.text())) return checkMembers(node, *group, true);
    messages_.refuse(node, "kind", kind ? "unknown-choice" : "missing",
                     "the kind of " + nameOf(field) + " is " + shown(kind) + ", but it must be a known kind." +
                         suggestion(kind.text(), memberKeys(field)));
  }

  void checkMembers(Node node, const Field& group, bool hasKind) {
    if (!expect(node, group, Type::object, "an object")) return;
    std::uint64_t seen = 0;
    for (const Node member : node) {
      if (extras_ == Extras::ignore && member.is(Type::null)) continue;
      if (const Field* field = group.member(member.key())) {
        seen |= std::uint64_t{1} << (field - group.members.data());
        check(member, *field);
      } else if (extras_ == Extras::refuse && !(hasKind && member.key() == "kind")) {
        messages_.refuse(member, "", "unknown-field",
                         quote(member.key()) + " is not a field here." + suggestion(member.key(), memberKeys(group)));
      }
    }
    for (const Field& field : group.members) {
      if (field.required && (seen & 1) == 0) {
        messages_.refuse(node, field.key, "missing", nameOf(field) + " (" + std::string(field.key) + ") is missing.");
      }
      seen >>= 1;
    }
  }

  void checkList(Node node, const Field& field) {
    if (!expect(node, field, Type::list, "a list")) return;
    const std::size_t size = node.size();
    if (size > field.most) {
      return messages_.refuse(
          node, "", "too-large",
          nameOf(field) + ": there are " + format(size) + ", but the most allowed is " + format(field.most) + ".");
    }
    if (size < field.fewest) {
      messages_.refuse(
          node, "", "too-few",
          nameOf(field) + ": there are " + format(size) + ", but there must be at least " + format(field.fewest) + ".");
    }
    const Field& each = field.members.front();
    for (const Node element : node) {
      if (each.required || !element.is(Type::null)) check(element, each);
    }
  }

  Messages& messages_;
  Extras extras_;
};

}  // namespace

void validate(Node node, const Field& field, Messages& messages, Extras extras) {
  Validator(messages, extras).check(node, field);
}

std::string suggestion(std::string_view typed, const std::vector<std::string_view>& known) {
  typed = typed.substr(0, 64);
  const auto nearest = std::min_element(known.begin(), known.end(), [&](std::string_view a, std::string_view b) {
    return editDistance(typed, a) < editDistance(typed, b);
  });
  if (nearest == known.end()) return "";
  if (2 * editDistance(typed, *nearest) <= nearest->size()) return " Did you mean " + quote(*nearest) + "?";
  std::string all;
  for (const std::string_view name : known) all += (all.empty() ? "" : ", ") + std::string(name);
  return (typed.empty() ? "" : " The nearest is " + quote(*nearest) + ".") + " Known: " + all + ".";
}

std::string shown(Node node) {
  switch (node.type()) {
    case Type::number:
      return std::isnan(node.number()) ? "not a number" : format(node.number());
    case Type::text:
      return quote(node.text());
    case Type::boolean:
      return node.number() != 0 ? "true" : "false";
    case Type::list:
      return "a list";
    case Type::object:
      return "an object";
    case Type::null:
      return "empty";
    case Type::absent:
      return "missing";
    default:
      return "not plain data";
  }
}

}  // namespace lotwise
