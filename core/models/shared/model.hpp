// What the engine needs from a model, and the order in which it calls those parts.
#pragma once

#include <cstdint>
#include <optional>

#include "scenario/answer.hpp"
#include "scenario/record.hpp"
#include "scenario/validate.hpp"

namespace lotwise {

struct CurveRequest {
  std::size_t item;
  std::size_t other;
  std::size_t seasons;
  std::uint64_t seed;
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
  Field fields;
  Field planFields;
  Answer (*run)(const Model&, std::string_view operation, Node input, Messages&);
};

/** The model's own fields, after those that every scenario has. */
Field scenarioFields(Fields own);
/** Reports unless the plan is well formed, with a row for each item of the scenario. */
void checkPlan(const Model& model, Node input, Messages& messages);
std::optional<CurveRequest> readCurveRequest(Node input, Messages& messages);

template <class Parts, class Scenario, class Plan>
Answer drawCurve(const Scenario& scenario, const Plan& plan, Node input, Messages& messages) {
  const std::optional<CurveRequest> request = readCurveRequest(input, messages);
  if (!request) return {};
  std::vector<std::string_view> names;
  for (const Curve<Scenario, Plan>& curve : Parts::curves()) {
    names.push_back(curve.name);
    if (curve.name != input["name"].text()) continue;
    Json data = curve.draw(scenario, plan, *request, messages);
    return data.is_null() ? Answer() : Answer::with(std::move(data));
  }
  messages.refuse(input, "name", "unknown-choice",
                  "this model has no chart " + shown(input["name"]) + "." + suggestion(input["name"].text(), names));
  return {};
}

/** `Parts` has the static functions fields, read, solve, planFields, readPlan, evaluate and curves. */
template <class Parts>
Model makeModel(std::string_view name, std::string_view title) {
  const auto run = [](const Model& model, std::string_view operation, Node input, Messages& messages) -> Answer {
    validate(input["scenario"], model.fields, messages);
    const auto scenario = Parts::read(Record(input["scenario"], model.fields, messages));
    if (messages.hasErrors()) return {};
    if (operation == "solve") return Parts::solve(scenario, messages);

    checkPlan(model, input, messages);
    if (messages.hasErrors()) return {};
    const auto plan = Parts::readPlan(scenario, Record(input["plan"], model.planFields, messages));
    if (messages.hasErrors()) return {};
    if (operation == "evaluate") return Parts::evaluate(scenario, plan, messages);
    return drawCurve<Parts>(scenario, plan, input, messages);
  };
  return {name, title, scenarioFields(Parts::fields()), field::group("plan", "The plan", "", Parts::planFields()), run};
}

}  // namespace lotwise
