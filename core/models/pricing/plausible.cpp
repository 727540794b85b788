#include "models/pricing/plausible.hpp"

#include "models/shared/report.hpp"

namespace lotwise::pricing {
namespace {

constexpr std::string_view kImplausible = "implausible-plan";
// A price below this share of what one unit would cost to buy.
constexpr double kVanishingPrice = 0.01;
constexpr double kVastDemand = 1e15;
constexpr double kVanishingLot = 1e-6;

/** The limit that weighs most on this offer; none if no limit has a price. */
std::optional<std::size_t> tightestLimit(const allocate::PerLimit& use, const allocate::PerLimit& prices) {
  std::optional<std::size_t> tightest;
  for (std::size_t k = 0; k < allocate::kLimits; ++k) {
    if (prices[k] * use[k] > (tightest ? prices[*tightest] * use[*tightest] : 0)) tightest = k;
  }
  return tightest;
}

void warnOfOffer(std::size_t index, const Item& item, const Offer& offer, Messages& messages) {
  const std::string figures = "a price of " + format(offer.paid) + " and a demand of " + format(offer.demand);
  if (item.costExponent > 0 && offer.paid < kVanishingPrice * item.costScale) {
    messages.aboutItem(Level::warning, kImplausible, index, "unitCost.exponent",
                       "the price runs toward zero, to " + figures + ", because a cost exponent of " +
                           format(item.costExponent) + " lets the unit cost fall almost as fast. Check that exponent.");
  } else {
    messages.aboutItem(Level::warning, kImplausible, index, "demand.elasticity",
                       "an elasticity of " + format(item.curve.elasticity) + " leads to " + figures +
                           ", far beyond where a demand curve can be trusted.");
  }
}

}  // namespace

void warnIfImplausible(const Scenario& scenario, const Plan& plan, const allocate::Plan& allocation,
                       Messages& messages) {
  if (plan.terms.rule == Case::above && allocation.value < 0) {
    messages.add(Level::warning, kImplausible, "priceBreak.case",
                 "This plan loses " + format(-allocation.value) +
                     ", only because revenue must be above the break level of " + format(plan.terms.level) +
                     ". Stocking nothing would lose nothing: allow the case below.");
  }
  std::array<bool, allocate::kLimits> blamed{};
  for (std::size_t index = 0; index < plan.offers.size(); ++index) {
    const Item& item = scenario.items[index];
    const Offer& offer = plan.offers[index];
    if (!offer.stocked()) continue;
    const std::optional<std::size_t> limit =
        offer.quantity < kVanishingLot ? tightestLimit(allocation.choices[index].use, allocation.prices) : std::nullopt;
    if (limit && !std::exchange(blamed[*limit], true)) {
      messages.add(
          Level::warning, kImplausible,
          *limit == kRevenue ? "priceBreak.level" : "limits." + std::string(shared::stockLimits({}).names[*limit]),
          "This limit is so tight that item " + format(index + 1) + " is bought in lots of " + format(offer.quantity) +
              " and sold at " + format(offer.paid) + ". Check the limit and its units.");
    }
    const bool runsAway =
        offer.demand > kVastDemand || (item.costExponent > 0 && offer.paid < kVanishingPrice * item.costScale);
    if (item.curve.isPower() && (runsAway || (offer.quantity < kVanishingLot && !limit)))
      warnOfOffer(index, item, offer, messages);
  }
}

}  // namespace lotwise::pricing
