#include "models/reorder/policies.hpp"
#include "models/reorder/remarks.hpp"

namespace lotwise::reorder {
namespace {

void addRow(Rows& rows, const Item& item, const Policy& policy, const Outcome& outcome, double position) {
  const CostParts parts = item.partsOf(outcome);
  const bool counted = !std::isnan(position);
  const double order = counted ? item.orderAt(policy, position) : 0;
  rows.startRow();
  rows.addIf(!item.periodic(), "reorderPoint", policy.level);
  rows.addIf(!item.periodic(), "quantity", policy.quantity);
  rows.addIf(item.periodic(), "orderUpTo", policy.level);
  rows.addIf(counted, "orderNow", order);
  rows.addIf(counted, "orderValue", order * item.unitCost);
  rows.addIf(counted && item.packSize > 0, "orderPacks", std::round(order / item.packSize * 1e6) / 1e6);
  rows.addIf(counted, "stockPosition", position);
  const double needed = item.demand.mean * item.leadTime;
  rows.addIf(counted, "leadTimeShortfall", needed - position > 1e-12 * needed ? needed - position : 0);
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
};

Valued value(const Scenario& scenario, const Plan& plan, Messages& messages) {
  Valued valued;
  valued.outcomes.reserve(plan.size());
  Rows rows(plan.size());
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const Item& item = scenario.items[index];
    const Outcome& outcome = valued.outcomes.emplace_back(item.outcomeOf(plan[index]));
    addRow(rows, item, plan[index], outcome, scenario.positions[index]);
    allocate::addTo(valued.use, item.useOf(outcome));
  }
  warnOfPlan(scenario, plan, valued.outcomes, messages);
  valued.answer = shared::resultOf("reorder", "cost", std::move(rows));
  valued.answer.body["overallFillRate"] = scenario.fillRateOf(valued.use);
  valued.answer.body["stockValue"] = valued.use[kStockValue];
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

Answer Parts::solve(const Scenario& scenario, Messages& messages) {
  Policies policies(scenario.items);
  const bool whole = policies.discrete();
  const allocate::Allocation allocation =
      allocate::allocate(policies, scenario.limits.capacity, {.shadowPrices = !whole});
  if (!allocation.exists()) {
    Answer none = shared::noPlan(policies, scenario.limits, allocation.bound, messages);
    messages.add(Level::info, "targets-need-stock", scenario.minOverallFillRate ? "minOverallFillRate" : "limits",
                 "Service targets call for safety stock, which counts against the limits. Lower targets need less.");
    return none;
  }

  Plan plan;
  plan.reserve(scenario.items.size());
  for (const allocate::Choice& choice : allocation.choices) plan.push_back(policies.policyOf(plan.size(), choice));
  Answer answer = value(scenario, plan, messages).answer;
  shared::addAllocation(answer, "cost", policies, scenario.limits, allocation, whole, messages);
  if (scenario.minOverallFillRate) {
    answer.body["overallTarget"] = overallTarget(scenario, allocation.use, whole ? nullptr : &allocation.prices);
  }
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
  return std::move(valued.answer);
}

}  // namespace lotwise::reorder
