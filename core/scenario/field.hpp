// One entry in a model's table of fields. Validation, defaults, forms, header matching and the docs all read it.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "scenario/json.hpp"

namespace lotwise {

/** A `variant` is an object whose `kind` picks a group. An `either` is a number or an object. */
enum class FieldType { number, integer, boolean, text, choice, group, variant, either, list };

struct Option {
  std::string_view value;
  std::string_view label;
};

struct Bound {
  double value;
  bool exclusive;
};

struct Field {
  FieldType type;
  std::string_view key;
  std::string_view label;
  std::string_view help;
  std::string_view symbol;
  std::string_view unit;
  std::string_view absent;
  std::string_view synonyms;  // separated by commas
  bool required = true;
  std::optional<double> fallback;  // a boolean's is 0 or 1; a choice's is its first option
  std::optional<double> example;
  std::optional<Bound> lowest;
  std::optional<Bound> highest;
  std::vector<Option> options;
  std::vector<Field> members;  // a list's only member is its element
  std::size_t fewest = 0;
  std::size_t most = 0;

  const Field* member(std::string_view name) const;

  Field&& shown(std::string_view asSymbol, std::string_view inUnit) &&;
  Field&& alsoCalled(std::string_view names) &&;
  Field&& like(double value) &&;
  Field&& byDefault(double value) &&;
  Field&& optional(std::string_view whenAbsent) &&;
  Field&& atLeast(double value) &&;
  Field&& above(double value) &&;
  Field&& atMost(double value) &&;
  Field&& below(double value) &&;
};

using Fields = std::vector<Field>;

namespace field {

Field number(std::string_view key, std::string_view label, std::string_view help);
Field integer(std::string_view key, std::string_view label, std::string_view help);
Field boolean(std::string_view key, std::string_view label, std::string_view help);
Field text(std::string_view key, std::string_view label, std::string_view help);
Field choice(std::string_view key, std::string_view label, std::string_view help, std::vector<Option> options);
Field group(std::string_view key, std::string_view label, std::string_view help, Fields members);
Field variant(std::string_view key, std::string_view label, std::string_view help, Fields kinds);
/** Takes its name and wording from `plain`. */
Field either(Field plain, Field object);
Field list(std::string_view key, std::string_view label, std::string_view help, Field element, std::size_t fewest,
           std::size_t most);

}  // namespace field

Json describe(const Field& field);

}  // namespace lotwise
