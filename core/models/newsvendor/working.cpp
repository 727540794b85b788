#include "models/newsvendor/working.hpp"

#include "models/newsvendor/net_profit.hpp"
#include "models/newsvendor/orders.hpp"
#include "models/shared/competition.hpp"

namespace lotwise::newsvendor {

/** Limits with a tolerance all count as stretched by the greatest share that the plan takes of any. */
allocate::PerLimit limitPrices(const Scenario& scenario, const Plan& plan) {
  const shared::Limits& limits = scenario.limits;
  if (limits.capacity == allocate::kNoLimits) return {};
  allocate::PerLimit use{};
  for (std::size_t item = 0; item < plan.size(); ++item) allocate::addTo(use, useOf(scenario.items[item], plan[item]));
  double stretch = 0;
  for (const Limit k : {kSpace, kBudget}) {
    if (limits.tolerance[k] > 0) stretch = Range{stretch, 1}.clamp((use[k] - limits.capacity[k]) / limits.tolerance[k]);
  }
  const std::vector<Item> items = shared::divisible(scenario.items);
  Orders orders(items);
  return allocate::allocate(orders, limits.stretched(stretch)).prices;
}

Json working(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& /*messages*/) {
  const Item& item = scenario.items[request.item];
  const double quantity = plan[request.item];
  const allocate::PerLimit prices = limitPrices(scenario, plan);
  const double charge = prices[kSpace] * item.space + prices[kBudget] * item.costAt(2 * quantity);
  const double tooFew = item.listPrice - item.unitCost + item.shortageCost - item.holdingCost / 2 - charge;
  const double tooMany = item.unitCost - item.salvage + item.holdingCost + charge;
  const double ratio = tooFew > 0 ? tooFew / (tooFew + tooMany) : 0;
  const double ideal = ratio > 0 ? item.demand.exceededWith(1 - ratio) : 0;
  const NetProfit unpriced(item, 0, 0);
  const double spread = item.demand.second();
  const bool normal = item.demand.kind() == demand::Distribution::Kind::normal && spread > 0 && ideal > 0;
  return {{"spacePrice", prices[kSpace]},
          {"budgetPrice", prices[kBudget]},
          {"charge", charge},
          {"marginalProfit", unpriced.slope(unpriced.sample(quantity))},
          {"tooFew", tooFew},
          {"tooMany", tooMany},
          {"ratio", ratio},
          {"z", orNull(normal, (ideal - item.demand.first()) / spread)},
          {"ideal", ideal}};
}

Json competition(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& /*messages*/) {
  const std::vector<Item> items = shared::divisible(scenario.items);
  Orders orders(items);
  return shared::competition(orders, scenario.limits, limitPrices(scenario, plan), request.item,
                             [&](std::size_t item) { return useOf(items[item], plan[item]); });
}

}  // namespace lotwise::newsvendor
