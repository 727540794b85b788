#include "models/shared/outputs.hpp"

#include "models/shared/fields.hpp"

namespace lotwise::output {
namespace {

Field always(Field made) {
  made.required = true;
  made.fallback = {};
  return made;
}

}  // namespace

Field amount(Text key, Text label, Text unit, Text help) { return field::number(key, label, help).in(unit); }
Field money(Text key, Text label, Text help) { return amount(key, label, "{currency}", help); }
Field share(Text key, Text label, Text help) { return amount(key, label, "share", help); }
Field flag(Text key, Text label, Text help) { return always(field::boolean(key, label, help)); }
Field words(Text key, Text label, Text help) { return always(field::text(key, label, help)); }

Field oneOf(Text key, Text label, Keys values, Text help) {
  std::vector<Option> options;
  for (const Text one : values) options.push_back({one, one});
  return always(field::choice(key, label, help, std::move(options)));
}

Field listOf(Text key, Text label, Field element, Text help) {
  return field::list(key, label, help, std::move(element), 0, 0);
}

Field common(Text key, Text label, Text typeName, Text help) { return field::object(key, label, help).typed(typeName); }

Field breakdown(Text typeName, Text unit, const std::vector<Option>& parts) {
  Fields members;
  for (const Option& part : parts) members.push_back(amount(part.value, part.label, unit));
  return field::group("breakdown", "Breakdown", "Signed parts that add up to the total.", members).typed(typeName);
}

Field items(Text typeName, Fields members) {
  members.insert(members.begin(), {field::text("name", "Name", "As in the scenario."), shared::labelsField()});
  Field item = field::group("item", "Item", "", std::move(members)).typed(typeName);
  return listOf("items", "Items", std::move(item), "In input order.").as(Role::column);
}

Field limits(Keys names) {
  Fields members;
  for (const Text name : names) members.push_back(common(name, "Limit", "LimitUse", "Its use.").optional("not set"));
  return field::group("limits", "Limits", "", std::move(members));
}

Field stockLimits() { return limits({"space", "investment", "averageStock"}); }

Field residuals() {
  return common("residuals", "Residuals", "Residuals", "How nearly the optimality conditions hold.")
      .optional("for whole units or an evaluated plan");
}

Field value(Text key) { return field::number(key, key, ""); }
Field points(Text key) { return listOf(key, key, value("point")); }

Fields valuesOf(Keys keys) {
  Fields numbers;
  for (const Text key : keys) numbers.push_back(value(key));
  return numbers;
}

Fields pointsOf(Keys keys) {
  Fields lists;
  for (const Text key : keys) lists.push_back(points(key));
  return lists;
}

Fields surface() {
  return {points("x"), points("y"),
          listOf("values", "values", value("point"), "Row by row: values[j * x.length + i] belongs to x[i], y[j].")};
}

Fields joined(Fields first, const Fields& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Field curve(Text name, Picks picks, Text help, Fields data) {
  Field request =
      picks == Picks::none ? field::object("request", "", "") : field::group("request", "", "", {value("item")});
  if (picks == Picks::pair) request.members.push_back(value("other"));
  return field::group(name, name, help, {request, field::group("data", "", "", std::move(data))});
}

}  // namespace lotwise::output
