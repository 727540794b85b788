#include "models/pricing/cases.hpp"

#include "models/pricing/levels.hpp"
#include "models/pricing/offers.hpp"

namespace lotwise::pricing {
namespace {

// Longer lists start from the prices of a sample.
constexpr std::size_t kMostGuessed = 700;

/**
 * A floor on revenue with a tiny limit forces a loss far beyond the revenue. Both prices must then rise together by as
 * much, which a search from 0 would not live to do. The safe plan shows the size of that loss.
 */
allocate::PerLimit pricesOfForcedLoss(Offers& offers, double level) {
  allocate::Choice total{.value = 0};
  for (const allocate::Choice& choice : offers.safePlan()) {
    total.value += choice.value;
    allocate::addTo(total.use, choice.use);
  }
  allocate::PerLimit prices{};
  if (!(total.value < -1e9 * level)) return prices;
  for (std::size_t k = 0; k < kRevenue; ++k) {
    if (total.use[k] > 0.5 * offers.capacity()[k]) prices[k] = -total.value / total.use[k];
  }
  prices[kRevenue] = -2 * total.value / level;
  return prices;
}

}  // namespace

CaseResult solveUnder(const Scenario& scenario, const Terms& terms, allocate::Options options) {
  Offers offers(scenario.items, terms, scenario.capacity);
  if (const std::optional<std::size_t> item = offers.unboundedItem()) return {terms, {}, item};
  if (terms.rule == Case::above && offers.mostRevenue() < terms.level * (1 - 1e-10)) return {terms, {{}, -kInfinity}};
  if (terms.rule == Case::above && offers.size() <= kMostGuessed)
    options.startPrices = pricesOfForcedLoss(offers, terms.level);
  allocate::Allocation allocation = allocate::allocate(offers, offers.capacity(), options);
  allocation.bound = offers.widened(allocation);
  return {terms, std::move(allocation)};
}

CaseResult solveCase(const Scenario& scenario, Case rule, double rival) {
  const PriceBreak& priceBreak = scenario.priceBreak;
  const bool boosted =
      priceBreak.boostScale * priceBreak.boostDecay > 0 &&
      std::any_of(scenario.items.begin(), scenario.items.end(), [](const Item& i) { return !i.curve.isPower(); });
  if (boosted && !priceBreak.level.isPoint()) return searchLevels(scenario, rule, rival);
  // With demand the same at every level, the one that makes the revenue rule easiest is best.
  return solveUnder(scenario,
                    priceBreak.terms(rule, rule == Case::below ? priceBreak.level.high : priceBreak.level.low));
}

}  // namespace lotwise::pricing
