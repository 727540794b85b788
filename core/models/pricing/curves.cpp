#include "models/pricing/cases.hpp"
#include "models/pricing/working.hpp"
#include "scenario/series.hpp"

namespace lotwise::pricing {
namespace {

/** The plan's offer; for an item that is not stocked, a plausible one to centre a chart on. */
Offer centreOf(const Item& item, const Offer& planned) {
  if (planned.stocked() && planned.demand > 0) return planned;
  const demand::PriceCurve& curve = item.curve;
  const double markup = curve.elasticity / (curve.elasticity - 1);
  const double paid = curve.isPower() ? markup * (item.costScale > 0 ? item.costScale : 1) : curve.topRevenuePrice();
  const double demand = curve.demandAt(paid).value;
  return {paid, demand, std::sqrt(2 * item.orderCost * demand / item.holdingCost)};
}

Json demandCurve(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& /*messages*/) {
  const Item item = scenario.items[request.item].under(plan.terms);
  const double paid = centreOf(item, plan.offers[request.item]).paid;
  const Range shown = item.curve.isPower() ? Range{0.5 * paid, 2.5 * paid} : Range{0, item.curve.priceFor(0).value};
  Series series{"price", "demand", "revenue"};
  for (const double price : pointsThrough(shown, {paid})) {
    const double demand = item.curve.demandAt(price).value;
    series.add({price, demand, price * demand});
  }
  return series.take();
}

Json contours(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& /*messages*/) {
  const Item item = scenario.items[request.item].under(plan.terms);
  const Offer centre = centreOf(item, plan.offers[request.item]);
  const double price = item.listPrice(centre.paid);
  const double freeLot = std::sqrt(2 * item.orderCost * centre.demand / item.holdingCost);
  const auto [least, most] = std::minmax(freeLot, centre.quantity);
  return surface({0.7 * price, 1.3 * price}, {0.2 * least, 2.2 * most},
                 [&](double list, double lot) { return item.partsOf(item.offerAt(list, lot)).total(); });
}

Json levelCurve(const Scenario& scenario, const Plan& plan, const CurveRequest& /*request*/, Messages& messages) {
  const PriceBreak& priceBreak = scenario.priceBreak;
  if (priceBreak.rule == Case::none) {
    messages.add(Level::error, "nothing-to-draw", "priceBreak", "This scenario has no revenue price break.");
    return {};
  }
  double revenue = 0;
  for (const Offer& offer : plan.offers) revenue += offer.paid * offer.demand;
  const auto [least, most] = std::minmax(revenue, plan.terms.level);
  const Range shown = priceBreak.level.isPoint() ? Range{0.5 * least, 1.3 * most} : priceBreak.level;
  const allocate::Options quick{.allowance = 5e4 + 100.0 * scenario.items.size(), .shadowPrices = false};
  Series series{"level", "below", "above"};
  for (const double level : pointsThrough(shown, {plan.terms.level}, 33)) {
    const auto profit = [&](Case rule) { return solveUnder(scenario, priceBreak.terms(rule, level), quick).profit(); };
    series.add({level, profit(Case::below), profit(Case::above)});
  }
  return series.take();
}

}  // namespace

std::vector<Curve<Scenario, Plan>> Parts::curves() {
  return {{"demand", demandCurve}, {"contours", contours},       {"level", levelCurve},
          {"working", working},    {"competition", competition}, {"steps", steps}};
}

}  // namespace lotwise::pricing
