#include "models/joint/joint.hpp"
#include "models/joint/search.hpp"
#include "models/shared/report.hpp"

namespace lotwise::joint {
namespace {

Rows rowsOf(const Scenario& scenario, const Plan& plan) {
  double linesPerDelivery = 0;
  for (std::size_t index = 0; index < scenario.items.size(); ++index)
    linesPerDelivery += scenario.items[index].demand > 0 ? 1 / plan.multiples[index] : 0;

  Rows rows(scenario.items.size());
  for (std::size_t index = 0; index < scenario.items.size(); ++index) {
    const Item& item = scenario.items[index];
    const bool ordered = item.demand > 0;
    const double cycle = plan.multiples[index] * plan.basePeriod;
    const double delivery = ordered ? scenario.jointOrderCost / linesPerDelivery / cycle : 0;
    rows.startRow();
    rows.addIf(ordered, "multiple", plan.multiples[index]);
    rows.add("quantity", item.demand * cycle);
    rows.addIf(ordered, "cycleTime", cycle);
    rows.add("cost", delivery + item.costEvery(cycle));
    rows.add("costAlone", scenario.alone(item).leastCost());
    rows.addIn("breakdown", "delivery", delivery);
    rows.addIn("breakdown", "ordering", item.orderCost / cycle);
    rows.addIn("breakdown", "holding", item.holdingSlope() * cycle / 2);
  }
  return rows;
}

Answer report(const Scenario& scenario, const Plan& plan) {
  Answer answer = shared::resultOf("joint", "cost", rowsOf(scenario, plan));
  const double cost = answer.body["cost"];
  const auto savingOn = [&](double other) { return std::abs(other - cost) <= 1e-12 * cost ? 0 : other - cost; };
  answer.body["basePeriod"] = plan.basePeriod;
  answer.body["saving"] = {{"alone", savingOn(scenario.costAlone())},
                           {"together", savingOn(scenario.together().leastCost())}};
  return answer;
}

void warnOfEmptyDeliveries(const Scenario& scenario, const Plan& plan, Messages& messages) {
  for (std::size_t index = 0; index < scenario.items.size(); ++index) {
    if (scenario.items[index].demand > 0 && plan.multiples[index] == 1) return;
  }
  messages.add(Level::warning, "implausible-plan", "jointOrderCost",
               "No item is on every delivery, so this plan pays for some that bring nothing. The delivery cost, " +
                   format(scenario.jointOrderCost) + ", is so low that the items gain little by sharing.");
}

}  // namespace

Answer Parts::solve(const Scenario& scenario, Messages& messages) {
  const auto [plan, bound] = search(scenario);
  Answer answer = report(scenario, plan);
  const double cost = answer.body["cost"];
  shared::addProof(answer, "cost", std::min(bound, cost), 1 - bound / cost, messages);
  warnOfEmptyDeliveries(scenario, plan, messages);
  return answer;
}

Answer Parts::evaluate(const Scenario& scenario, const Plan& plan, Messages&) { return report(scenario, plan); }

}  // namespace lotwise::joint
