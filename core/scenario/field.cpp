#include "scenario/field.hpp"

#include <array>
#include <nlohmann/json.hpp>

#include "scenario/keys.hpp"

namespace lotwise {

const Field* Field::member(std::string_view name) const {
  for (const Field& candidate : members) {
    if (sameKey(candidate.key, name)) return &candidate;
  }
  return nullptr;
}

Field&& Field::shown(std::string_view asSymbol, std::string_view inUnit) && {
  symbol = asSymbol;
  unit = inUnit;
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

}  // namespace field

Json describe(const Field& field) {
  static constexpr std::array kTypes{"number", "integer", "boolean", "text", "choice",
                                     "group",  "variant", "either",  "list"};
  Json out{{"key", field.key},
           {"type", kTypes[static_cast<std::size_t>(field.type)]},
           {"label", field.label},
           {"help", field.help},
           {"required", field.required}};
  if (!field.symbol.empty()) out["symbol"] = field.symbol;
  if (!field.unit.empty()) out["unit"] = field.unit;
  if (!field.absent.empty()) out["absent"] = field.absent;
  if (field.fallback) out["default"] = field.type == FieldType::boolean ? Json(false) : Json(*field.fallback);
  if (field.example) out["example"] = *field.example;
  if (field.lowest) out[field.lowest->exclusive ? "exclusiveMinimum" : "minimum"] = field.lowest->value;
  if (field.highest) out[field.highest->exclusive ? "exclusiveMaximum" : "maximum"] = field.highest->value;
  for (std::string_view rest = field.synonyms; !rest.empty();) {
    const std::size_t comma = std::min(rest.find(','), rest.size());
    out["synonyms"].push_back(rest.substr(0, comma));
    rest.remove_prefix(std::min(comma + 2, rest.size()));
  }
  for (const Option& option : field.options) {
    out["choices"].push_back({{"value", option.value}, {"label", option.label}});
  }
  if (!field.options.empty()) out["default"] = field.options.front().value;
  if (field.type == FieldType::list) {
    out["element"] = describe(field.members.front());
    out["minItems"] = field.fewest;
    out["maxItems"] = field.most;
  } else {
    for (const Field& member : field.members) out["fields"].push_back(describe(member));
  }
  return out;
}

}  // namespace lotwise
