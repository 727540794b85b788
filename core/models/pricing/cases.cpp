#include "models/pricing/cases.hpp"

#include "models/pricing/levels.hpp"
#include "models/pricing/offers.hpp"

namespace lotwise::pricing {

CaseResult solveUnder(const Scenario& scenario, const Terms& terms, const allocate::Options& options) {
  Offers offers(scenario.items, terms, scenario.capacity);
  if (const std::optional<std::size_t> item = offers.unboundedItem()) return {terms, {}, item};
  if (terms.rule == Case::above && offers.mostRevenue() < terms.level * (1 - 1e-10)) return {terms, {{}, -kInfinity}};
  allocate::Allocation allocation = allocate::allocate(offers, offers.capacity(), options);
  allocation.bound = offers.widened(allocation);
  return {terms, std::move(allocation)};
}

CaseResult solveCase(const Scenario& scenario, Case rule) {
  const PriceBreak& priceBreak = scenario.priceBreak;
  const bool boosted =
      priceBreak.boostScale * priceBreak.boostDecay > 0 &&
      std::any_of(scenario.items.begin(), scenario.items.end(), [](const Item& i) { return !i.curve.isPower(); });
  if (boosted && !priceBreak.level.isPoint()) return searchLevels(scenario, rule);
  // With demand the same at every level, the one that makes the revenue rule easiest is best.
  return solveUnder(scenario,
                    priceBreak.terms(rule, rule == Case::below ? priceBreak.level.high : priceBreak.level.low));
}

}  // namespace lotwise::pricing
