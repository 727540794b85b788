#include "scenario/record.hpp"

#include "scenario/forms.hpp"

namespace lotwise {
namespace {

const Field kUnknown{FieldType::group};

const Field& resolve(Node node, const Field& field) {
  if (field.type == FieldType::either) return resolve(node, formOf(node, field));
  if (field.type != FieldType::variant) return field;
  const Field* group = field.member(node["kind"].text());
  return group ? *group : kUnknown;
}

double numberIn(Node node) { return node.is(Type::number) && std::isfinite(node.number()) ? node.number() : NAN; }

}  // namespace

Record::Record(Node node, const Field& field, Messages& messages, const Cell& within)
    : node_(node), field_(&resolve(node, field)), messages_(&messages), within_(within) {}

Record Record::operator[](std::string_view key) const {
  const Field* member = field_->member(key);
  return {node_[key], member ? *member : kUnknown, *messages_, within_};
}

std::vector<Record> Record::elements() const {
  std::vector<Record> list;
  const std::size_t size = node_.size();
  if (!node_.is(Type::list) || size > field_->most) return list;
  list.reserve(size);
  for (const Node element : node_) list.emplace_back(element, field_->members.front(), *messages_, within_);
  return list;
}

double Record::number() const { return *this ? numberIn(node_) : field_->fallback.value_or(NAN); }

double Record::number(std::string_view key) const {
  const Node member = node_[key];
  return member.is(Type::number) ? numberIn(member) : (*this)[key].number();
}

double Record::numberOr(std::string_view key, double whenAbsent) const {
  const Node member = node_[key];
  return member && !member.is(Type::null) ? numberIn(member) : whenAbsent;
}

std::vector<double> Record::numbers() const {
  if (node_.is(Type::block)) return {node_.block().begin(), node_.block().end()};
  if (!node_.is(Type::list)) return {};
  std::vector<double> list;
  for (const Node element : node_) list.push_back(numberIn(element));
  return list;
}

bool Record::flag(std::string_view key, bool whenAbsent) const {
  const Node member = node_[key];
  return member.is(Type::boolean) ? member.number() != 0 : whenAbsent;
}

std::size_t Record::optionIndex(std::string_view key) const {
  const Node member = node_[key];
  const Field* field = member ? field_->member(key) : nullptr;
  for (std::size_t index = 0; field && index < field->options.size(); ++index) {
    if (field->options[index].value == member.text()) return index;
  }
  return 0;
}

std::string Record::labelOf(std::string_view key) const { return (*this)[key].field_->inSentence(); }

void Record::refuse(std::string_view key, const std::string& text, std::string_view code) const {
  if (isObject() || (node_ && key.empty())) messages_->refuse(node_, key, code, text, within_);
}

void Record::mustBe(std::string_view key, const std::string& rule) const {
  refuse(key, labelOf(key) + " is " + format(number(key)) + ", but it must be " + rule + ".");
}

void Record::needsOrder(std::string_view low, std::string_view high) const {
  if (node_[high] && number(high) < number(low)) mustBe(high, "at least " + labelOf(low) + ", " + format(number(low)));
}

}  // namespace lotwise
