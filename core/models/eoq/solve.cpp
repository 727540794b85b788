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

/** What the least lots make of one limit. The search cannot tell, since it takes its own rounding for room. */
struct Filling {
  /** They leave nothing of it. */
  bool full;
  /** An item that has no least lot, but needs some of the limit for any lot above 0. */
  std::optional<std::size_t> squeezed;
};

Filling fillingOf(const Scenario& scenario, std::size_t limit) {
  const Lots lots(scenario.items);
  double taken = 0;
  std::optional<std::size_t> squeezed;
  for (std::size_t index = 0; index < lots.size(); ++index) {
    const double least = lots.leastUse(index, limit);
    if (scenario.items[index].rule.bounds.low > 0 || scenario.items[index].rule.grid) {
      taken += least;
    } else if (least > 0) {
      squeezed = squeezed.value_or(index);
    }
  }
  // A sum of decimal amounts may fall short of the limit that it equals, by its rounding.
  const double capacity = scenario.capacity[limit];
  const Range equal{capacity * (1 - 4e-16 * std::sqrt(lots.size())), capacity * (1 + 1e-10)};
  return {equal.contains(taken), squeezed};
}

/** Where the least lots fill the space, takes back the slivers of stock that the search's rounding let in. */
void clearSlivers(const std::vector<Item>& items, allocate::Allocation& allocation) {
  for (std::size_t index = 0; index < items.size(); ++index) {
    if (items[index].backorderCost == 0 || items[index].space == 0) continue;
    allocate::Choice& choice = allocation.choices[index];
    const Lot bare{choice.position, 0};
    const allocate::Choice cleared{bare.quantity, 0, -items[index].partsOf(bare).total(), items[index].useOf(bare)};
    allocation.value += cleared.value - choice.value;
    for (std::size_t k = 0; k < allocate::kLimits; ++k) allocation.use[k] += cleared.use[k] - choice.use[k];
    choice = cleared;
  }
}

Answer report(const Scenario& scenario, const Plan& plan) {
  Rows rows(plan.size());
  for (std::size_t index = 0; index < plan.size(); ++index) addRow(rows, scenario.items[index], plan[index]);
  return shared::resultOf("eoq", "cost", std::move(rows));
}

}  // namespace

Answer Parts::solve(const Scenario& scenario, Messages& messages) {
  const shared::Limits limits = shared::stockLimits(scenario.capacity);
  std::array<bool, allocate::kLimits> filled{};
  filled[shared::kAverageStock] = scenario.capacity[shared::kAverageStock] == 0;
  for (std::size_t k = 0; scenario.hasLeastLots && k < allocate::kLimits; ++k) {
    if (!limits.reported(k) || limits.capacity[k] == 0) continue;
    const auto [full, squeezed] = fillingOf(scenario, k);
    filled[k] = full;
    if (!full || !squeezed) continue;
    messages.add(Level::error, "limit-too-tight", "limits." + std::string(limits.names[k]),
                 "The other items' smallest lots use up this limit of " + format(limits.capacity[k]) +
                     ", which leaves nothing for item " + format(*squeezed + 1) + ".");
    return {Status::infeasible};
  }
  const auto mayWait = [](const Item& item) { return item.backorderCost > 0 && item.demand > 0; };
  const bool stockless =
      filled[shared::kAverageStock] && std::any_of(scenario.items.begin(), scenario.items.end(), mayWait);
  Lots lots(scenario.items, stockless);
  allocate::Allocation allocation = allocate::allocate(lots, scenario.capacity, {.shadowPrices = !lots.counted()});
  if (!allocation.exists()) return shared::noPlan(lots, limits, allocation.bound, messages);
  if (filled[shared::kSpace]) clearSlivers(scenario.items, allocation);

  Plan plan;
  plan.reserve(lots.size());
  for (const allocate::Choice& choice : allocation.choices) plan.push_back({choice.position, choice.companion});
  Answer answer = report(scenario, plan);
  shared::addAllocation(answer, "cost", lots, limits, allocation, lots.counted(), messages);
  // The first sliver of stock saves in proportion to its square root, so the rate of gain is infinite.
  if (stockless) answer.body["limits"]["averageStock"]["shadowPrice"] = nullptr;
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
