#include "models/pricing/cases.hpp"

#include <queue>

#include "models/pricing/offers.hpp"
#include "numerics/roots.hpp"

namespace lotwise::pricing {
namespace {

/** Below the break, a higher level lifts the cap on revenue but weakens the boost. Branch and bound on the level. */
class LevelSearch {
 public:
  explicit LevelSearch(const Scenario& scenario)
      : scenario_(scenario), stepsLeft_(1e7 + 3000.0 * scenario.items.size()) {}

  CaseResult run() {
    const Range levels = scenario_.priceBreak.level;
    open_.push({kInfinity, levels, visit(levels.low), visit(levels.high)});
    double bound = -kInfinity;
    while (!open_.empty()) {
      const Span span = open_.top();
      open_.pop();
      if (span.bound <= cutoff() || stepsLeft_ < 0 || span.levels.width() <= 1e-12 * span.levels.high) {
        bound = std::max(bound, span.bound);
      } else {
        split(span);
      }
    }
    CaseResult result = solveUnder(scenario_, best_.terms);
    result.allocation.bound = std::max(bound, result.allocation.bound);
    return result;
  }

 private:
  struct Visit {
    double slope;
    allocate::PerLimit prices;
  };
  struct Span {
    double bound;
    Range levels;
    Visit low;
    Visit high;
    bool operator<(const Span& other) const { return bound < other.bound; }
  };

  Terms termsAt(double level) const { return scenario_.priceBreak.terms(Case::below, level); }
  double cutoff() const { return best_.allocation.value + 0.9 * kProvenGap * best_.allocation.magnitude; }

  CaseResult solved(const Terms& terms) {
    CaseResult result =
        solveUnder(scenario_, terms, {.allowance = std::max(stepsLeft_ / 4, 1.0), .shadowPrices = false});
    stepsLeft_ -= result.allocation.steps;
    return result;
  }

  /** The best profit's slope in the level, by the envelope theorem: the cap's price, less the boost that is lost. */
  Visit visit(double level) {
    CaseResult result = solved(termsAt(level));
    const allocate::Allocation& plan = result.allocation;
    double perBoost = 0;
    for (std::size_t index = 0; index < plan.choices.size(); ++index) {
      const demand::PriceCurve curve = scenario_.items[index].under(result.terms).curve;
      const double demand = plan.choices[index].position;
      if (!curve.isPower() && demand > 0) perBoost -= demand * curve.priceFor(demand).slope;
    }
    const double capPrice = level > 0 ? plan.prices[kRevenue] : 1;
    const Visit seen{capPrice - (1 - capPrice) * perBoost * scenario_.priceBreak.boostDecay * result.terms.boost,
                     plan.prices};
    // Near the peak profits differ only by rounding, and the later level is the more exact.
    if (plan.value >= best_.allocation.value - (polishing_ ? 1e-9 * plan.magnitude : 0)) best_ = std::move(result);
    return seen;
  }

  /** At fixed prices the Lagrangian bound is convex in the level, so it is greatest at an end. */
  double boundByPrices(Range levels, const allocate::PerLimit& prices) {
    double bound = -kInfinity;
    for (const double level : {levels.low, levels.high}) {
      Offers offers(scenario_.items, termsAt(level), scenario_.capacity);
      bound = std::max(bound, allocate::boundAt(offers, offers.capacity(), prices));
    }
    stepsLeft_ -= 100 + 4.0 * scenario_.items.size();
    return bound;
  }

  void push(Range levels, const Visit& low, const Visit& high, double bound) {
    bound = std::min({bound, boundByPrices(levels, high.prices), boundByPrices(levels, low.prices)});
    // Prices leave a gap where an item is nearly worth dropping. The most boost with the highest cap leaves none.
    if (bound > cutoff())
      bound = std::min(bound, solved({Case::below, levels.high, termsAt(levels.low).boost}).allocation.bound);
    open_.push({bound, levels, low, high});
  }

  void split(const Span& span) {
    double at = span.levels.middle();
    const bool holdsPeak = span.low.slope > 0 && span.high.slope < 0;
    if (holdsPeak) {
      polishing_ = true;
      at =
          findRoot([&](double level) { return visit(level).slope; }, span.levels, span.low.slope, span.high.slope, 1e-9)
              .middle();
    }
    Visit middle = visit(at);
    if (holdsPeak) middle.slope = 0;
    polishing_ = false;
    push({span.levels.low, at}, span.low, middle, span.bound);
    push({at, span.levels.high}, middle, span.high, span.bound);
  }

  const Scenario& scenario_;
  double stepsLeft_;
  bool polishing_ = false;
  std::priority_queue<Span> open_;
  CaseResult best_;
};

}  // namespace

CaseResult solveUnder(const Scenario& scenario, const Terms& terms, const allocate::Options& options) {
  Offers offers(scenario.items, terms, scenario.capacity);
  if (const std::optional<std::size_t> item = offers.unboundedItem()) return {terms, {}, item};
  return {terms, allocate::allocate(offers, offers.capacity(), options)};
}

CaseResult solveCase(const Scenario& scenario, Case rule) {
  const PriceBreak& priceBreak = scenario.priceBreak;
  // Above the break, the lowest level gives both the easiest floor and the most boost.
  if (rule != Case::below) return solveUnder(scenario, priceBreak.terms(rule, priceBreak.level.low));
  const bool boosted =
      priceBreak.boostScale * priceBreak.boostDecay > 0 &&
      std::any_of(scenario.items.begin(), scenario.items.end(), [](const Item& i) { return !i.curve.isPower(); });
  if (boosted && !priceBreak.level.isPoint()) return LevelSearch(scenario).run();
  return solveUnder(scenario, priceBreak.terms(rule, priceBreak.level.high));
}

}  // namespace lotwise::pricing
