#include "scenario/field.hpp"

#include <cctype>

#include "scenario/keys.hpp"

namespace lotwise {

const Field* Field::member(std::string_view name) const {
  for (const Field& candidate : members) {
    if (sameKey(candidate.key, name)) return &candidate;
  }
  return nullptr;
}

std::string Field::inSentence() const {
  std::string name(label);
  if (!name.empty()) name[0] = static_cast<char>(std::tolower(static_cast<unsigned char>(name[0])));
  return name;
}

Field&& Field::shown(std::string_view asSymbol, std::string_view inUnit) && {
  symbol = asSymbol;
  return std::move(*this).in(inUnit);
}

Field&& Field::in(std::string_view inUnit) && {
  unit = inUnit;
  return std::move(*this).scaling(unit.ends_with("/{time}")    ? Dimension::rate
                                  : unit.ends_with("/√{time}") ? Dimension::spread
                                  : unit.ends_with("{time}")   ? Dimension::duration
                                                               : Dimension::none);
}

Field&& Field::scaling(Dimension as) && {
  dimension = as;
  return std::move(*this);
}

Field&& Field::insteadOf(std::string_view other) && {
  alternative = other;
  return std::move(*this);
}

Field&& Field::orNeither() && {
  neitherAllowed = true;
  return std::move(*this);
}

Field&& Field::typed(std::string_view name) && {
  typeName = name;
  return std::move(*this);
}

Field&& Field::orNull() && {
  nullable = true;
  return std::move(*this);
}

Field&& Field::as(Role shownAs) && {
  role = shownAs;
  return std::move(*this);
}

Field&& Field::alsoCalled(std::string_view names) && {
  synonyms = names;
  return std::move(*this);
}

Field&& Field::like(double value) && {
  example = value;
  return std::move(*this);
}

Field&& Field::byDefault(double value) && {
  fallback = value;
  required = false;
  return std::move(*this);
}

Field&& Field::optional(std::string_view whenAbsent) && {
  absent = whenAbsent;
  required = false;
  return std::move(*this);
}

Field&& Field::atLeast(double value) && {
  lowest = {value, false};
  return std::move(*this);
}

Field&& Field::above(double value) && {
  lowest = {value, true};
  return std::move(*this);
}

Field&& Field::atMost(double value) && {
  highest = {value, false};
  return std::move(*this);
}

Field&& Field::below(double value) && {
  highest = {value, true};
  return std::move(*this);
}

namespace field {
namespace {

Field holding(Field container, Fields members) {
  container.members = std::move(members);
  return container;
}

}  // namespace

using Text = std::string_view;

Field number(Text key, Text label, Text help) { return {FieldType::number, key, label, help}; }
Field integer(Text key, Text label, Text help) { return {FieldType::integer, key, label, help}; }
Field boolean(Text key, Text label, Text help) { return Field{FieldType::boolean, key, label, help}.byDefault(0); }
Field text(Text key, Text label, Text help) { return Field{FieldType::text, key, label, help}.optional(""); }

Field choice(Text key, Text label, Text help, std::vector<Option> options) {
  Field made = Field{FieldType::choice, key, label, help}.optional("");
  made.options = std::move(options);
  return made;
}

Field group(Text key, Text label, Text help, Fields members) {
  return holding({FieldType::group, key, label, help}, std::move(members));
}

Field variant(Text key, Text label, Text help, Fields kinds) {
  return holding({FieldType::variant, key, label, help}, std::move(kinds));
}

Field either(Field plain, Field object) {
  Field made = plain;
  made.type = FieldType::either;
  return holding(std::move(made), {std::move(plain), std::move(object)});
}

Field list(Text key, Text label, Text help, Field element, std::size_t fewest, std::size_t most) {
  Field made = holding({FieldType::list, key, label, help}, {std::move(element)});
  made.fewest = fewest;
  made.most = most;
  return made;
}

Field map(Text key, Text label, Text help, Field element) {
  return holding({FieldType::map, key, label, help}, {std::move(element)});
}

Field object(Text key, Text label, Text help) { return {FieldType::object, key, label, help}; }

}  // namespace field

Fields membersOfAnyForm(const Field& field) {
  if (field.type == FieldType::either) return membersOfAnyForm(field.members[1]);
  if (field.type == FieldType::group) return field.members;
  if (field.type != FieldType::variant) return {};
  Field merged = field::group("", "", "", {field::choice("kind", "Kind", "Which of its forms it takes.", {})});
  for (const Field& kind : field.members) {
    merged.members.front().options.push_back({kind.key, kind.label});
    for (const Field& member : kind.members) {
      if (!merged.member(member.key)) merged.members.push_back(member);
    }
  }
  return merged.members;
}

Field anyPartOf(Field field) {
  field.required = false;
  if (field.type == FieldType::list || field.type == FieldType::map) return field;
  if (field.type == FieldType::variant) {
    field.members = membersOfAnyForm(field);
    field.type = FieldType::group;
  }
  field.typeName = {};
  for (Field& member : field.members) member = anyPartOf(std::move(member));
  return field;
}

}  // namespace lotwise
