#include "models/pricing/working.hpp"

#include "models/pricing/cases.hpp"
#include "models/pricing/offers.hpp"
#include "models/shared/competition.hpp"
#include "models/shared/fields.hpp"

namespace lotwise::pricing {

Json working(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  const Offer& offer = plan.offers[request.item];
  if (!offer.stocked() || !(offer.demand > 0)) {
    messages.aboutItem(Level::error, "nothing-to-draw", request.item, "", "no price makes it pay, so it is left out.");
    return {};
  }
  const Item item = scenario.items[request.item].under(plan.terms);
  const allocate::PerLimit prices = solveUnder(scenario, plan.terms).allocation.prices;
  const double unitCost = item.unitCostAt(offer.demand);
  // Slopes are in the demand served.
  const double priceSlope = item.curve.priceFor(offer.demand).slope;
  const double list = item.listPrice(offer.paid);
  const demand::Jet atList = item.curve.demandAt(list);
  const double revenueSlope = (atList.value + list * atList.slope) * item.listPrice(priceSlope);
  const double investmentSlope = -item.costExponent * unitCost * offer.quantity / offer.demand;
  const double purchase = (1 - item.costExponent) * unitCost;
  const double ordering = item.orderCost / offer.quantity;
  const double limits =
      prices[shared::kInvestment] * investmentSlope + prices[kRevenue] * plan.terms.revenueSign() * revenueSlope;
  return {{"spacePrice", prices[shared::kSpace]},
          {"investmentPrice", prices[shared::kInvestment]},
          {"stockPrice", prices[shared::kAverageStock]},
          {"charged", item.holdingCost + 2 * prices[shared::kSpace] * item.space +
                          2 * prices[shared::kInvestment] * unitCost + prices[shared::kAverageStock]},
          {"priceCut", -offer.demand * priceSlope},
          {"marginalRevenue", offer.paid + offer.demand * priceSlope},
          {"marginalPurchase", purchase},
          {"marginalOrdering", ordering},
          {"marginalLimits", limits},
          {"marginalCost", purchase + ordering + limits}};
}

Json competition(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  Offers offers(scenario.items, plan.terms, scenario.capacity);
  if (offers.unboundedItem()) {
    messages.add(Level::error, "nothing-to-draw", "", "Profit can grow without end, so the limits have no price.");
    return {};
  }
  return shared::competition(
      offers, shared::stockLimits(scenario.capacity), solveUnder(scenario, plan.terms).allocation.prices, request.item,
      [&](std::size_t item) { return scenario.items[item].useOf(plan.offers[item], plan.terms); });
}

}  // namespace lotwise::pricing
