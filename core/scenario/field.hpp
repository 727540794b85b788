// One entry in a model's table of inputs or results. Validation, defaults, forms, header matching, unit conversion,
// result columns, the TypeScript types and the docs all read it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "scenario/json.hpp"

namespace lotwise {

/**
 * A `variant` is an object whose `kind` picks a group. An `either` is a number or an object. A `map` has members of any
 * name, and the members of an `object` are not the engine's concern.
 */
enum class FieldType { number, integer, boolean, text, choice, group, variant, either, list, map, object };

/** How a value changes when the time unit grows by a factor f: by f, by 1 / f, or by the square root of f. */
enum class Dimension { none, rate, duration, spread };

/** Where a result's field is shown without being asked for. */
enum class Role { detail, column, decision };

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
  std::vector<Field> members;  // a list's or a map's only member is its element
  std::size_t fewest = 0;
  std::size_t most = 0;
  Dimension dimension = Dimension::none;
  /** The key of the sibling that this field replaces. Exactly one of the two must be given. */
  std::string_view alternative;
  /** Both may be left out, and the model's reader says where one is needed. */
  bool neitherAllowed = false;
  /** The name under which TypeScript exports it. */
  std::string_view typeName;
  /** A list of items, which core/columns reads and checks. */
  bool columnar = false;
  bool nullable = false;
  Role role = Role::detail;

  const Field* member(std::string_view name) const;
  /** The label as it stands inside a sentence. */
  std::string inSentence() const;

  /** The unit sets the dimension: "{time}" is a duration, "/{time}" ends a rate, and "/√{time}" a spread. */
  Field&& shown(std::string_view asSymbol, std::string_view inUnit) &&;
  Field&& in(std::string_view inUnit) &&;
  /** For a field whose unit does not tell. */
  Field&& scaling(Dimension as) &&;
  Field&& insteadOf(std::string_view other) &&;
  Field&& orNeither() &&;
  Field&& typed(std::string_view name) &&;
  Field&& orNull() &&;
  Field&& as(Role shownAs) &&;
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
Field map(std::string_view key, std::string_view label, std::string_view help, Field element);
Field object(std::string_view key, std::string_view label, std::string_view help);

}  // namespace field

/** The members of every object form that a field may take, each key once, after a variant's `kind`. */
Fields membersOfAnyForm(const Field& field);
/** The field as `defaults` may hold it: any part of it, with a variant's kinds merged. */
Field anyPartOf(Field field);

Json describe(const Field& field);

}  // namespace lotwise
