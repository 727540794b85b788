#include "models/eoq/cycle.hpp"
#include "models/eoq/eoq.hpp"
#include "models/eoq/lots.hpp"
#include "models/shared/fields.hpp"
#include "models/shared/report.hpp"

namespace lotwise::eoq {
namespace {

void addRow(Rows& rows, const Item& item, const Lot& lot) {
  const std::size_t tierIndex = item.tierIndexAt(lot.quantity);
  const Tier tier = item.tier(tierIndex);
  const CostParts parts = item.partsOf(lot, tier);
  const Cycle cycle = cycleOf(item, lot);
  rows.startRow();
  rows.add("quantity", lot.quantity);
  rows.add("cost", parts.total());
  rows.addIf(item.demand > 0, "cycleTime", cycle.length);
  rows.add("peakStock", cycle.peakStock);
  rows.add("maxBacklog", cycle.maxBacklog);
  rows.add("reorderPoint", cycle.reorderPoint);
  rows.add("ordersOutstanding", cycle.ordersOutstanding);
  rows.add("priceTier", tierIndex);
  rows.add("unitCost", tier.unitCost + (tier.base > 0 ? tier.base / lot.quantity : 0));
  rows.addIn("breakdown", "purchase", parts.purchase);
  rows.addIn("breakdown", "ordering", parts.ordering);
  rows.addIn("breakdown", "holding", parts.holding);
  rows.addIn("breakdown", "backorder", parts.backorder);
}

Answer report(const Scenario& scenario, const Plan& plan) {
  Rows rows(plan.size());
  for (std::size_t index = 0; index < plan.size(); ++index) addRow(rows, scenario.items[index], plan[index]);
  return shared::resultOf("eoq", "cost", std::move(rows));
}

}  // namespace

Answer Parts::solve(const Scenario& scenario, Messages& messages) {
  const bool stockless = scenario.capacity[shared::kAverageStock] == 0;
  const shared::Limits limits = shared::stockLimits(scenario.capacity);
  Lots lots(scenario.items, scenario.wholeUnits, stockless);
  const allocate::Allocation allocation =
      allocate::allocate(lots, scenario.capacity, {.shadowPrices = !scenario.wholeUnits});
  if (!allocation.exists()) return shared::noPlan(lots, limits, allocation.bound, messages);

  Plan plan;
  for (const allocate::Choice& choice : allocation.choices) plan.push_back({choice.position, choice.companion});
  Answer answer = report(scenario, plan);
  shared::addAllocation(answer, "cost", lots, limits, allocation, scenario.wholeUnits, messages);
  // The first sliver of stock saves in proportion to its square root, so the rate of gain is infinite.
  if (stockless && allocation.magnitude > 0) answer.body["limits"]["averageStock"]["shadowPrice"] = nullptr;
  return answer;
}

Answer Parts::evaluate(const Scenario& scenario, const Plan& plan, Messages& messages) {
  allocate::PerLimit use{};
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const Item& item = scenario.items[index];
    allocate::addTo(use, item.useOf(plan[index]));
    if (item.demand > 0) shared::warnOfLot(index, plan[index].quantity, item.bounds, scenario.wholeUnits, messages);
  }
  Answer answer = report(scenario, plan);
  shared::addEvaluation(answer, shared::stockLimits(scenario.capacity), use, messages);
  return answer;
}

}  // namespace lotwise::eoq
