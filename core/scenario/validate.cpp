#include "scenario/validate.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numeric>

#include "scenario/forms.hpp"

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
  Validator(Messages& messages, Extras extras, const Cell& within)
      : messages_(messages), extras_(extras), within_(within) {}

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
        return check(node, formOf(node, field));
      case FieldType::list:
        return checkList(node, field);
      case FieldType::map:
        return checkMap(node, field);
      case FieldType::object:
        return static_cast<void>(expect(node, field, Type::object, "an object"));
    }
  }

 private:
  void refuse(Node node, std::string_view key, std::string_view code, const std::string& text) {
    messages_.refuse(node, key, code, text, within_);
  }

  void mustBe(Node node, const Field& field, std::string_view code, const std::string& rule) {
    refuse(node, "", code, field.inSentence() + " is " + shown(node) + ", but it must be " + rule);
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
    refuse(node, "kind", kind ? "unknown-choice" : "missing", unknownKindText(field, kind));
  }

  void checkMembers(Node node, const Field& group, bool hasKind) {
    if (!expect(node, group, Type::object, "an object")) return;
    std::uint64_t seen = 0;
    for (const Node member : node) {
      if (extras_ == Extras::ignore && member.is(Type::null)) continue;
      if (const Field* field = group.member(member.key())) {
        seen |= std::uint64_t{1} << (field - group.members.data());
        if (!field->columnar) check(member, *field);
      } else if (extras_ == Extras::refuse && !(hasKind && member.key() == "kind")) {
        refuse(member, "", "unknown-field", unknownFieldText(group, member.key()));
      }
    }
    for (const Field& field : group.members) {
      if (field.required && (seen & 1) == 0) refuse(node, field.key, "missing", missingText(field));
      if (!field.alternative.empty() && (seen & 1) != 0 && node[field.alternative]) {
        refuse(node, field.key, "conflict", eitherText(group, field) + ", not both.");
      }
      seen >>= 1;
    }
  }

  /** A list of numbers that was copied in whole. Only an item's field can be one. */
  void checkBlock(Node node, const Field& field) {
    const std::span<const double> numbers = node.block();
    if (!checkCount(node, field, numbers.size(), messages_, within_)) return;
    const Field& each = field.members.front();
    for (std::size_t index = 0; index < numbers.size(); ++index) {
      if (allowsAllIn({numbers[index], numbers[index]}, each)) continue;
      const Entry entry{numbers[index], 0, Type::number};
      const Node element(node.document(), &entry);
      const std::string path = std::string(within_.path) + "." + std::to_string(index);
      validate(element, each, messages_, extras_, {within_.table, within_.row, path, element});
    }
  }

  void checkList(Node node, const Field& field) {
    if (node.is(Type::block)) return checkBlock(node, field);
    if (!expect(node, field, Type::list, "a list")) return;
    if (!checkCount(node, field, node.size(), messages_, within_)) return;
    const Field& each = field.members.front();
    for (const Node element : node) {
      if (each.required || !element.is(Type::null)) check(element, each);
    }
  }

  void checkMap(Node node, const Field& field) {
    if (!expect(node, field, Type::object, "an object")) return;
    for (const Node member : node) check(member, field.members.front());
  }

  Messages& messages_;
  Extras extras_;
  const Cell& within_;
};

}  // namespace

void validate(Node node, const Field& field, Messages& messages, Extras extras, const Cell& within) {
  Validator(messages, extras, within).check(node, field);
}

bool allowsAllIn(Range values, const Field& field) {
  return field.type == FieldType::number && inRange(values.low, field) && inRange(values.high, field) &&
         values.low >= -kLargest && values.high <= kLargest;
}

bool checkCount(Node node, const Field& list, std::size_t count, Messages& messages, const Cell& within) {
  const auto refuse = [&](std::string_view code, const char* rule, std::size_t bound) {
    const std::string text = list.inSentence() + ": there are " + format(count) + ", but " + rule + format(bound) + ".";
    messages.refuse(node, "", code, text, within);
  };
  if (count > list.most) refuse("too-large", "the most allowed is ", list.most);
  if (count < list.fewest) refuse("too-few", "there must be at least ", list.fewest);
  return count <= list.most;
}

std::string missingText(const Field& field) {
  return field.inSentence() + " (" + std::string(field.key) + ") is missing.";
}

std::string eitherText(const Field& group, const Field& second) {
  return "give either " + group.member(second.alternative)->inSentence() + " or " + second.inSentence();
}

std::string unknownFieldText(const Field& group, std::string_view key) {
  return quote(key) + " is not a field here." + suggestion(key, memberKeys(group));
}

std::string unknownKindText(const Field& variant, Node kind) {
  return "the kind of " + variant.inSentence() + " is " + shown(kind) + ", but it must be a known kind." +
         suggestion(kind.text(), memberKeys(variant));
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
    case Type::block:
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
