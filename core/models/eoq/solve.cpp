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

/**
 * An item with demand needs a lot above 0, and so some of each limit that it draws on. That proves that no plan fits
 * where the other items' least lots leave nothing, which the search would take for room within its rounding.
 */
bool refuteFilledLimit(const Scenario& scenario, const Lots& lots, Messages& messages) {
  const std::vector<Item>& items = scenario.items;
  if (std::none_of(items.begin(), items.end(), [](const Item& i) { return i.rule != shared::LotRule{}; })) return false;
  const shared::Limits limits = shared::stockLimits(scenario.capacity);
  for (std::size_t k = 0; k < allocate::kLimits; ++k) {
    if (!limits.reported(k)) continue;
    double taken = 0;
    std::optional<std::size_t> squeezed;
    for (std::size_t index = 0; index < items.size(); ++index) {
      const double least = lots.leastUse(index, k);
      if (items[index].rule.bounds.low > 0 || items[index].rule.grid) {
        taken += least;
      } else if (least > 0) {
        squeezed = squeezed.value_or(index);
      }
    }
    // A sum of decimal amounts may fall short of the limit that it equals, by its rounding.
    if (!squeezed || taken == 0 || std::abs(taken - limits.capacity[k]) > 1e-10 * taken ||
        taken < limits.capacity[k] * (1 - 4e-16 * std::sqrt(items.size()))) {
      continue;
    }
    messages.add(Level::error, "limit-too-tight", "limits." + std::string(limits.names[k]),
                 "The other items' smallest lots use up this limit of " + format(limits.capacity[k]) +
                     ", which leaves nothing for item " + format(*squeezed + 1) + ".");
    return true;
  }
  return false;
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
  Lots lots(scenario.items, stockless);
  if (refuteFilledLimit(scenario, lots, messages)) return {Status::infeasible};
  const allocate::Allocation allocation =
      allocate::allocate(lots, scenario.capacity, {.shadowPrices = !lots.counted()});
  if (!allocation.exists()) return shared::noPlan(lots, limits, allocation.bound, messages);

  Plan plan;
  for (const allocate::Choice& choice : allocation.choices) plan.push_back({choice.position, choice.companion});
  Answer answer = report(scenario, plan);
  shared::addAllocation(answer, "cost", lots, limits, allocation, lots.counted(), messages);
  // The first sliver of stock saves in proportion to its square root, so the rate of gain is infinite.
  if (stockless && allocation.magnitude > 0) answer.body["limits"]["averageStock"]["shadowPrice"] = nullptr;
  return answer;
}

Answer Parts::evaluate(const Scenario& scenario, const Plan& plan, Messages& messages) {
  allocate::PerLimit use{};
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const Item& item = scenario.items[index];
    allocate::addTo(use, item.useOf(plan[index]));
    if (item.demand > 0) shared::warnOfLot(index, plan[index].quantity, item.rule, messages);
  }
  Answer answer = report(scenario, plan);
  shared::addEvaluation(answer, shared::stockLimits(scenario.capacity), use, messages);
  return answer;
}

}  // namespace lotwise::eoq
