// A field as JavaScript sees it (wasm/src/types/fields.ts).

#include <array>
#include <nlohmann/json.hpp>

#include "scenario/field.hpp"

namespace lotwise {

Json describe(const Field& field) {
  static constexpr std::array kTypes{"number",  "integer", "boolean", "text", "choice", "group",
                                     "variant", "either",  "list",    "map",  "object"};
  static constexpr std::array kDimensions{"", "rate", "duration", "spread"};
  Json out{{"key", field.key},
           {"type", kTypes[static_cast<std::size_t>(field.type)]},
           {"label", field.label},
           {"help", field.help},
           {"required", field.required}};
  if (!field.symbol.empty()) out["symbol"] = field.symbol;
  if (!field.unit.empty()) out["unit"] = field.unit;
  if (field.dimension != Dimension::none) out["dimension"] = kDimensions[static_cast<std::size_t>(field.dimension)];
  if (!field.alternative.empty()) out["insteadOf"] = field.alternative;
  if (field.neitherAllowed) out["orNeither"] = true;
  if (!field.typeName.empty()) out["typeName"] = field.typeName;
  if (field.nullable) out["nullable"] = true;
  if (field.role != Role::detail) out["role"] = field.role == Role::decision ? "decision" : "column";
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
  if (!field.options.empty() && !field.required && field.key != "kind") out["default"] = field.options.front().value;
  if (field.type == FieldType::list) {
    out["element"] = describe(field.members.front());
    out["minItems"] = field.fewest;
    if (field.most > 0) out["maxItems"] = field.most;
  } else if (field.type == FieldType::map) {
    out["element"] = describe(field.members.front());
  } else {
    for (const Field& member : field.members) out["fields"].push_back(describe(member));
  }
  return out;
}

}  // namespace lotwise
