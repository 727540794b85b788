#include "models/shared/model.hpp"

namespace lotwise {

namespace {

constexpr std::size_t kMostGroups = 10'000;

Field groupsField(Fields itemFields) {
  using namespace field;
  std::erase_if(itemFields, [](const Field& member) { return member.key == "labels"; });
  Fields members{text("label", "Label", "The label's name, such as Supplier."),
                 text("value", "Value", "The text that the group's items have under that label."),
                 anyPartOf(group("defaults", "For its items", "Item fields, for those that lack them.", itemFields))};
  for (Field& member : members) member.required = true;
  return list("groups", "Groups",
              "Item fields for the items that share a label's value. An item's own field wins, then the last group "
              "that gives it, then the defaults.",
              group("group", "The group", "", std::move(members)), 0, kMostGroups)
      .optional("none");
}

}  // namespace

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
      object("view", "View", "How the page shows the scenario. The engine passes over it.").optional("the first view"),
  };
  for (Field& one : own) {
    all.push_back(std::move(one));
    if (!all.back().columnar) continue;
    Fields members = all.back().members.front().members;
    std::erase_if(members, [](const Field& member) { return member.key == "name"; });
    all.push_back(anyPartOf(group("defaults", "For all items", "Item fields, for every item that lacks them.", members))
                      .optional("none"));
    all.push_back(groupsField(members));
  }
  return group("", "The scenario", "", std::move(all));
}

Input::Input(const Model& model, Node input, Messages& messages) : model_(model), input_(input), messages_(messages) {
  const Node scenario = input["scenario"];
  validate(scenario, model.fields(), messages);
  const Field* list = model.fields().member("items");
  if (!list) return;
  const ItemSource source{"items", scenario["items"], *list, static_cast<bool>(input["columns"]), Extras::refuse};
  items_ = std::make_unique<ItemTable>(source, messages);
  items_->complete(scenario["defaults"], scenario["groups"]);
}

void Input::checkPlan() {
  const Node plan = input_["plan"];
  if (!plan) return messages_.refuse(input_, "plan", "missing", "the plan is missing.");
  validate(plan, model_.planFields(), messages_, Extras::ignore);
  if (!items_ || !plan["items"] || plan["items"].is(Type::null)) return;
  const ItemSource source{"plan.items", plan["items"], *model_.planFields().member("items"), true, Extras::ignore};
  planItems_ = std::make_unique<ItemTable>(source, messages_);
  if (!messages_.hasErrors() && planItems().size() != items().size()) {
    return messages_.refuse(
        plan, "items", "conflict",
        "the plan has " + format(planItems().size()) + " items, but the scenario has " + format(items().size()) + ".");
  }
  if (planItems().size() == items().size()) planItems_->complete();
}

std::optional<CurveRequest> Input::curveRequest() const {
  using namespace field;
  const double lastItem = items_ ? items().size() - 1 : 0;
  const Field fields =
      group("request", "The request", "",
            {integer("item", "The item's index", "").atLeast(0).atMost(lastItem).byDefault(0),
             integer("other", "The other item's index", "").atLeast(0).atMost(lastItem).byDefault(lastItem),
             integer("seasons", "Seasons", "").atLeast(1).atMost(1e6).byDefault(1000),
             integer("seed", "Seed", "").atLeast(0).atMost(9e15).byDefault(1),
             number("leastValue", "The least value", "").atLeast(0).byDefault(0),
             text("method", "The method of working", "")});
  if (input_["request"]) validate(input_["request"], fields, messages_);
  if (messages_.hasErrors()) return {};
  const Record request(input_["request"], fields, messages_);
  const auto whole = [&](std::string_view key) { return static_cast<std::size_t>(request.number(key)); };
  return CurveRequest{this,
                      request["method"].text(),
                      whole("item"),
                      whole("other"),
                      whole("seasons"),
                      static_cast<std::uint64_t>(request.number("seed")),
                      request.number("leastValue")};
}

}  // namespace lotwise
