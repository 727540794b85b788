#include "models/shared/model.hpp"

namespace lotwise {

Field scenarioFields(Fields own) {
  using namespace field;
  Field model = text("model", "Model", "Which of the models the scenario is for.");
  model.required = true;
  Fields all{
      integer("version", "Format version", "The version of the scenario format.").atLeast(1).atMost(1),
      model,
      text("name", "Name", "A title for the scenario."),
      text("notes", "Notes", "Anything that a reader should know."),
      group("units", "Units", "Words for display only. All rates must use one time unit.",
            {text("currency", "Currency", "A sign or code, such as $ or EUR."),
             text("time", "Time unit", "Such as week or year."),
             text("space", "Space unit", "Such as square foot or pallet.")})
          .optional("plain numbers"),
  };
  std::move(own.begin(), own.end(), std::back_inserter(all));
  return group("", "The scenario", "", std::move(all));
}

void checkPlan(const Model& model, Node input, Messages& messages) {
  const Node plan = input["plan"];
  if (!plan) return messages.refuse(input, "plan", "missing", "the plan is missing.");
  validate(plan, model.planFields, messages, Extras::ignore);
  const std::size_t items = input["scenario"]["items"].size();
  if (messages.hasErrors() || items == 0 || plan["items"].size() == items) return;
  messages.refuse(
      plan, "items", "conflict",
      "the plan has " + format(plan["items"].size()) + " items, but the scenario has " + format(items) + ".");
}

std::optional<CurveRequest> readCurveRequest(Node input, Messages& messages) {
  using namespace field;
  const double lastItem = std::max<std::size_t>(input["scenario"]["items"].size(), 1) - 1;
  const Field fields =
      group("request", "The request", "",
            {integer("item", "The item's index", "").atLeast(0).atMost(lastItem).byDefault(0),
             integer("other", "The other item's index", "").atLeast(0).atMost(lastItem).byDefault(lastItem),
             integer("seasons", "Seasons", "").atLeast(1).atMost(1e6).byDefault(1000),
             integer("seed", "Seed", "").atLeast(0).atMost(9e15).byDefault(1)});
  if (input["request"]) validate(input["request"], fields, messages);
  if (messages.hasErrors()) return {};
  const Record request(input["request"], fields, messages);
  const auto whole = [&](std::string_view key) { return static_cast<std::size_t>(request.number(key)); };
  return CurveRequest{whole("item"), whole("other"), whole("seasons"),
                      static_cast<std::uint64_t>(request.number("seed"))};
}

}  // namespace lotwise
