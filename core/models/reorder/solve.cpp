#include "models/reorder/lots/with_lots.hpp"
#include "models/reorder/policies.hpp"
#include "models/reorder/remarks.hpp"
#include "models/reorder/today/report.hpp"

namespace lotwise::reorder {
namespace {

void addDecisions(Rows& rows, const Item& item, const Policy& policy) {
  rows.addIf(!item.periodic(), "reorderPoint", policy.level);
  rows.addIf(!item.periodic(), "quantity", policy.quantity);
  rows.addIf(item.periodic(), "orderUpTo", policy.level);
}

void addStandingFigures(Rows& rows, const Item& item, const Policy& policy, const Outcome& outcome) {
  const CostParts parts = item.partsOf(outcome);
  rows.add("cost", parts.total());
  rows.add("fillRate", 1 - outcome.unmet);
  rows.add("cycleService", outcome.cycleService);
  rows.add("safetyStock", policy.level - item.demand.mean * item.exposure());
  rows.add("averageStock", outcome.stock);
  rows.add("averageBacklog", outcome.backlog);
  rows.add("peakStock", outcome.peak);
  rows.add("stockValue", item.unitCost * outcome.stock);
  rows.add("orderRate", outcome.orders);
  rows.addIn("breakdown", "ordering", parts.ordering);
  rows.addIn("breakdown", "holding", parts.holding);
  rows.addIn("breakdown", "backorder", parts.backorder);
  rows.addIn("breakdown", "shortage", parts.shortage);
}

struct Valued {
  Answer answer;
  std::vector<Outcome> outcomes;
  allocate::PerLimit use{};
  TodaysOrder today;
};

Valued value(const Scenario& scenario, const Plan& plan, Messages& messages) {
  Valued valued;
  std::vector<Outcome> withLots;
  valued.outcomes.reserve(plan.size());
  withLots.reserve(plan.size());
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const Item& item = scenario.items[index];
    withLots.push_back(outcomeWithLots(item, plan[index], valued.outcomes.emplace_back(item.outcomeOf(plan[index]))));
  }
  valued.use = totalUseOf(scenario, valued.outcomes);
  valued.today = orderToday(scenario, plan);
  Rows rows(plan.size());
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const Item& item = scenario.items[index];
    rows.startRow();
    addDecisions(rows, item, plan[index]);
    addOrderLine(rows, item, plan[index], scenario.situations[index], valued.today.lines[index]);
    addStandingFigures(rows, item, plan[index], valued.outcomes[index]);
    rows.add("fillRateWithLots", 1 - withLots[index].unmet);
    rows.add("averageStockWithLots", withLots[index].stock);
  }
  warnOfPlan(scenario, plan, valued.outcomes, messages);
  warnOfLots(scenario, valued.outcomes, withLots, messages);
  valued.answer = shared::resultOf("reorder", "cost", std::move(rows));
  valued.answer.body["overallFillRate"] = scenario.fillRateOf(valued.use);
  valued.answer.body["stockValue"] = valued.use[kStockValue];
  const allocate::PerLimit useWithLots = totalUseOf(scenario, withLots);
  valued.answer.body["overallFillRateWithLots"] = scenario.fillRateOf(useWithLots);
  valued.answer.body["stockValueWithLots"] = useWithLots[kStockValue];
  return valued;
}

Json overallTarget(const Scenario& scenario, const allocate::PerLimit& use, const allocate::PerLimit* prices) {
  const double target = scenario.minOverallFillRate.value_or(0);
  const double price = prices && target < 1 ? (*prices)[kUnmetDemand] * scenario.weightedDemand : NAN;
  return {{"target", target},
          {"binding", std::abs(scenario.fillRateOf(use) - target) <= 1e-8},
          {"shadowPrice", orNull(std::isfinite(price), price)}};
}

}  // namespace

Plan planOf(const Policies& policies, const std::vector<allocate::Choice>& choices) {
  Plan plan;
  plan.reserve(choices.size());
  for (const allocate::Choice& choice : choices) plan.push_back(policies.policyOf(plan.size(), choice));
  return plan;
}

Answer Parts::solve(const Scenario& scenario, Messages& messages) {
  Policies policies(scenario.items);
  const bool whole = policies.discrete();
  const allocate::Allocation allocation =
      allocate::allocate(policies, scenario.limits.capacity, {.shadowPrices = !whole});
  if (!allocation.exists()) {
    Answer none = shared::noPlan(policies, scenario.limits, allocation.bound, messages);
    std::string advice =
        "Service targets call for safety stock, which counts against the limits. Lower targets need less.";
    if (const std::optional<double> fillRate = fillRateThatFits(scenario)) {
      none.body["fillRateThatFits"] = *fillRate;
      advice += " A fill rate of " + percent(*fillRate) + ", as the only target of every item, would fit.";
    }
    messages.add(Level::info, "targets-need-stock", scenario.minOverallFillRate ? "minOverallFillRate" : "limits",
                 advice);
    return none;
  }

  const Plan plan = planOf(policies, allocation.choices);
  Valued valued = value(scenario, plan, messages);
  Answer answer = std::move(valued.answer);
  shared::addAllocation(answer, "cost", policies, scenario.limits, allocation, whole, messages);
  if (scenario.minOverallFillRate) {
    answer.body["overallTarget"] = overallTarget(scenario, allocation.use, whole ? nullptr : &allocation.prices);
  }
  addToday(answer, scenario, valued.today, messages);
  return answer;
}

Answer Parts::evaluate(const Scenario& scenario, const Plan& plan, Messages& messages) {
  Valued valued = value(scenario, plan, messages);
  warnOfBreaches(scenario, plan, valued.outcomes, messages);
  shared::addEvaluation(valued.answer, scenario.limits, valued.use, messages);
  if (const std::optional<double> target = scenario.minOverallFillRate) {
    valued.answer.body["overallTarget"] = overallTarget(scenario, valued.use, nullptr);
    const double reached = scenario.fillRateOf(valued.use);
    if (*target > 0 && reached < *target - 1e-9) {
      messages.add(
          Level::warning, "target-missed", "minOverallFillRate",
          "This plan's overall fill rate is " + percent(reached) + ", below the target of " + percent(*target) + ".");
    }
  }
  addToday(valued.answer, scenario, valued.today, messages);
  return std::move(valued.answer);
}

}  // namespace lotwise::reorder
