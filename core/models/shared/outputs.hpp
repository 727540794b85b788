// The results' half of a model's table, and the parts that it is written with.
#pragma once

#include "scenario/field.hpp"

namespace lotwise {

struct Outputs {
  /** The path of the total, which starts with "profit" or "cost". */
  std::string_view total;
  /** Beside `model`, `status`, `messages` and `proof`. The list with the role `column` is the plan's table. */
  Fields result;
  /** One group for each chart, from `output::curve`. */
  Fields curves;
  /** Rules that bind as limits do: each one's name, and the path of its shadow price. */
  std::vector<std::pair<std::string_view, std::string_view>> rules;
};

namespace output {

using Text = std::string_view;
using Keys = std::initializer_list<Text>;

Field amount(Text key, Text label, Text unit, Text help = "");
Field money(Text key, Text label, Text help = "");
Field share(Text key, Text label, Text help = "");
Field flag(Text key, Text label, Text help = "");
Field words(Text key, Text label, Text help = "");
Field oneOf(Text key, Text label, Keys values, Text help = "");
Field listOf(Text key, Text label, Field element, Text help = "");
/** Stands for a type in wasm/src/types/result.ts. */
Field common(Text key, Text label, Text typeName, Text help = "");

/** Parts that add up to a total. */
Field breakdown(Text typeName, Text unit, const std::vector<Option>& parts);
/** The result's items, each with its name and labels before `members`. */
Field items(Text typeName, Fields members);
Field limits(Keys names);
Field stockLimits();
Field residuals();

/** A number, and lists of numbers, in a chart's data. */
Field value(Text key);
Field points(Text key);
Fields valuesOf(Keys keys);
Fields pointsOf(Keys keys);
/** Values on a regular grid. */
Fields surface();
Fields joined(Fields first, const Fields& second);

/** How many items the caller chooses for a chart. */
enum class Picks { none, item, pair };
Field curve(Text name, Picks picks, Text help, Fields data);

}  // namespace output
}  // namespace lotwise
