#include "models/eoq/working.hpp"

#include "models/eoq/lots.hpp"
#include "models/shared/competition.hpp"
#include "models/shared/fields.hpp"

namespace lotwise::eoq {
namespace {

/** The best lot if one tier's price held for every lot, with no rule on lots. */
double idealLot(Item item, const Tier& tier, const allocate::PerLimit& prices) {
  item.breaks = {{0, tier.unitCost, tier.base}};
  item.rule = {};
  const std::vector<Item> alone{std::move(item)};
  Lots lots(alone);
  return lots.best(0, prices, lots.domain(0), NAN).position;
}

}  // namespace

allocate::PerLimit limitPrices(const Scenario& scenario) {
  if (scenario.capacity == allocate::kNoLimits) return {};
  const std::vector<Item> items = shared::divisible(scenario.items);
  Lots lots(items);
  return allocate::allocate(lots, scenario.capacity).prices;
}

Json working(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  const Item& item = scenario.items[request.item];
  if (item.demand == 0) {
    messages.aboutItem(Level::error, "nothing-to-draw", request.item, "demand", "it has no demand.");
    return {};
  }
  const allocate::PerLimit prices = limitPrices(scenario);
  const std::vector<Item> alone{item};
  Lots lots(alone);
  Json candidates = Json::array();
  for (std::size_t index = 0; index <= item.breaks.size(); ++index) {
    const Tier tier = item.tier(index);
    const Range open = lots.domain(0).within(item.tierRange(index));
    const allocate::Response best = open.empty() ? allocate::Response{} : lots.best(0, prices, open, NAN);
    if (!best.exists()) continue;
    const bool chosen = index == item.tierIndexAt(plan[request.item].quantity);
    const Lot lot = chosen ? plan[request.item] : Lot{best.position, best.companion};
    const CostParts parts = item.partsOf(lot, tier);
    const double ideal = idealLot(item, tier, prices);
    candidates.push_back({{"chosen", chosen},
                          {"from", tier.from},
                          {"unitCost", tier.unitCost},
                          {"premium", tier.base},
                          {"holding", item.holdingCost + item.holdingRate * tier.unitCost},
                          {"charged", 2 * item.demand * (item.orderCost + tier.base) / square(ideal)},
                          {"ideal", ideal},
                          {"quantity", lot.quantity},
                          {"inStock", lot.inStock},
                          {"purchase", parts.purchase},
                          {"ordering", parts.ordering},
                          {"carrying", parts.holding + parts.backorder},
                          {"cost", parts.total()},
                          {"withLimits", parts.total() + allocate::dot(prices, item.useOf(lot, tier))}});
  }
  return {{"spacePrice", prices[shared::kSpace]},        {"investmentPrice", prices[shared::kInvestment]},
          {"stockPrice", prices[shared::kAverageStock]}, {"swingShare", item.swingShare},
          {"leadDemand", item.demand * item.leadTime},   {"candidates", candidates}};
}

Json competition(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& /*messages*/) {
  const std::vector<Item> items = shared::divisible(scenario.items);
  Lots lots(items);
  return shared::competition(lots, shared::stockLimits(scenario.capacity), limitPrices(scenario), request.item,
                             [&](std::size_t item) { return items[item].useOf(plan[item]); });
}

}  // namespace lotwise::eoq
