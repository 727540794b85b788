// What the engine needs from a model, and the order in which it calls those parts.
#pragma once

#include <cstdint>
#include <optional>

#include "columns/item_table.hpp"
#include "models/shared/outputs.hpp"
#include "scenario/answer.hpp"

namespace lotwise {

class Input;

struct CurveRequest {
  /** The scenario as it was given, for the working. */
  const Input* input;
  /** The one method of working that is wanted, or empty for all. */
  std::string_view method;
  std::size_t item;
  std::size_t other;
  std::size_t seasons;
  std::uint64_t seed;
  double leastValue;
};

template <class Scenario, class Plan>
struct Curve {
  std::string_view name;
  /** Null, with a message, when there is nothing to draw. */
  Json (*draw)(const Scenario&, const Plan&, const CurveRequest&, Messages&);
};

struct Model {
  std::string_view name;
  std::string_view title;
  /** Built at first use, so that the first plan does not wait for every model's tables. */
  const Field& (*fields)();
  const Field& (*planFields)();
  Outputs (*outputs)();
  Answer (*run)(const Model&, std::string_view operation, Node input, Messages&);
};

/** The model's own fields, after those that every scenario has. */
Field scenarioFields(Fields own);

/** A call's input, checked against the model's tables a part at a time. */
class Input {
 public:
  Input(const Model& model, Node input, Messages& messages);
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;
  ~Input() { messages_.nameItemsBy({}); }

  Record scenario() const { return {input_["scenario"], model_.fields(), messages_}; }
  Record plan() const { return {input_["plan"], model_.planFields(), messages_}; }
  /** Only for a model with items. */
  const Column& items() const { return items_->columns(); }
  const Column& planItems() const { return planItems_->columns(); }

  /** Reports unless the plan is well formed, with a row for each item of the scenario. */
  void checkPlan();
  std::optional<CurveRequest> curveRequest() const;

 private:
  const Model& model_;
  Node input_;
  Messages& messages_;
  std::unique_ptr<ItemTable> items_;
  std::unique_ptr<ItemTable> planItems_;
};

template <class Parts, class Scenario, class Plan>
Answer drawCurve(const Scenario& scenario, const Plan& plan, Node name, const CurveRequest& request,
                 Messages& messages) {
  std::vector<std::string_view> names;
  for (const Curve<Scenario, Plan>& curve : Parts::curves()) {
    names.push_back(curve.name);
    if (curve.name != name.text()) continue;
    Json data = curve.draw(scenario, plan, request, messages);
    return data.is_null() ? Answer() : Answer::with(std::move(data));
  }
  messages.refuse({}, "name", "unknown-choice",
                  "this model has no chart " + shown(name) + "." + suggestion(name.text(), names));
  return {};
}

/** `Parts` has the static functions fields, outputs, read, solve, planFields, readPlan, evaluate and curves. */
template <class Parts>
Model makeModel(std::string_view name, std::string_view title) {
  const auto run = [](const Model& model, std::string_view operation, Node call, Messages& messages) -> Answer {
    Input input(model, call, messages);
    const auto scenario = Parts::read(input);
    if (messages.hasErrors()) return {};
    if (operation == "solve") return Parts::solve(scenario, messages);

    input.checkPlan();
    if (messages.hasErrors()) return {};
    const auto plan = Parts::readPlan(scenario, input);
    if (messages.hasErrors()) return {};
    if (operation == "evaluate") return Parts::evaluate(scenario, plan, messages);
    const std::optional<CurveRequest> request = input.curveRequest();
    return request ? drawCurve<Parts>(scenario, plan, call["name"], *request, messages) : Answer();
  };
  const auto fields = []() -> const Field& {
    static const Field table = scenarioFields(Parts::fields());
    return table;
  };
  const auto planFields = []() -> const Field& {
    static const Field table = field::group("plan", "The plan", "", Parts::planFields());
    return table;
  };
  return {name, title, fields, planFields, Parts::outputs, run};
}

}  // namespace lotwise
