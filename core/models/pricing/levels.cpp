#include "models/pricing/levels.hpp"

#include <deque>
#include <queue>

#include "models/pricing/level_bound.hpp"
#include "models/pricing/offers.hpp"
#include "numerics/roots.hpp"

namespace lotwise::pricing {
namespace {

/** The best profit's slope in the level, by the envelope theorem: the revenue rule's price, less the boost that is
 * lost. */
double slopeInLevel(const Scenario& scenario, const CaseResult& result) {
  const allocate::Allocation& plan = result.allocation;
  const Terms& terms = result.terms;
  if (!plan.exists()) return NAN;
  const double revenuePrice =
      terms.revenueSign() * (terms.rule == Case::below && terms.level == 0 ? 1 : plan.prices[kRevenue]);
  double perBoost = 0;
  for (std::size_t index = 0; index < plan.choices.size(); ++index) {
    const Item item = scenario.items[index].under(terms);
    const double demand = plan.choices[index].position;
    if (item.curve.isPower() || demand == 0) continue;
    // At the same demand, more boost lifts the price.
    const demand::Jet paid = item.curve.priceFor(demand);
    const double list = item.listPrice(paid.value);
    const demand::Jet listed = item.curve.demandAt(list);
    const double listRevenue =
        listed.value > 0 ? list - item.listPrice(paid.slope) * (listed.value + list * listed.slope) : 0;
    perBoost -= demand * paid.slope + revenuePrice * listRevenue;
  }
  return revenuePrice - perBoost * scenario.priceBreak.boostDecay * terms.boost;
}

class LevelSearch {
 public:
  LevelSearch(const Scenario& scenario, Case rule, double rival)
      : scenario_(scenario),
        rule_(rule),
        rival_(rival),
        allowance_(allocate::Allowance::usual(3000.0 * scenario.items.size()).forPlan),
        stepsLeft_(allowance_) {}

  CaseResult run() {
    const Range levels = scenario_.priceBreak.level;
    const Visit& lowest = visit(levels.low);
    // A higher level would be further out of reach, and no level bounds a profit that this one does not.
    if (!best_.allocation.exists()) return best_;
    const Visit& highest = visit(levels.high);
    // Where even one level has no bound, the search can only look for plans.
    bounded_ = best_.allocation.bound < kInfinity;
    push(lowest, highest, kInfinity);
    double bound = -kInfinity;
    while (!open_.empty()) {
      const Span span = open_.top();
      open_.pop();
      if (span.bound <= cutoff() || !worthSplitting(span)) {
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
    Terms terms;
    double value;
    double slope;
    allocate::PerLimit prices;
    std::vector<allocate::Cell> cells;
  };
  struct Span {
    double bound;
    const Visit* low;
    const Visit* high;

    Range levels() const { return {low->terms.level, high->terms.level}; }
    bool operator<(const Span& other) const { return bound < other.bound; }
  };

  double cutoff() const {
    const allocate::Allocation& plan = best_.allocation;
    // With nothing stocked, only rounding in the worth of the revenue rule is left to close.
    const double size = plan.magnitude > 0 ? plan.magnitude : std::min(1.0, 1e-6 * scenario_.priceBreak.level.high);
    return plan.value + 0.95 * kProvenGap * size;
  }

  bool worthSplitting(const Span& span) const {
    // A case that cannot win is only shown for comparison, and gets a small part of the allowance.
    const double reserve = span.bound < rival_ ? 0.97 * allowance_ : 0;
    return bounded_ && stepsLeft_ > reserve && span.levels().width() > 1e-12 * span.levels().high;
  }

  /**
   * A level that is well behind the best needs only a rough proof, which has far fewer cells to carry over to other
   * levels. So each level is first given little time, and more only if its gap matters.
   */
  CaseResult solved(const Terms& terms) {
    const allocate::Allocation& best = best_.allocation;
    const double gap = best.magnitude > 0 ? 0.3 * kProvenGap * best.magnitude : kInfinity;
    const double most = std::max(stepsLeft_ / 4, 1.0);
    for (double steps = best.exists() ? 2000 + 200.0 * scenario_.items.size() : most;; steps *= 8) {
      CaseResult result = solveUnder(
          scenario_, terms,
          {.allowance = std::min(steps, most), .absoluteGap = gap, .shadowPrices = false, .keepCells = true});
      const allocate::Allocation& plan = result.allocation;
      stepsLeft_ -= 100 + plan.steps;
      const bool closeEnough =
          plan.exists() && plan.bound - plan.value <= std::max(gap, 0.04 * (best.value - plan.value));
      if (closeEnough || plan.steps <= steps || steps >= most) return result;
    }
  }

  Visit& visit(double level) {
    CaseResult result = solved(scenario_.priceBreak.terms(rule_, level));
    allocate::Allocation& plan = result.allocation;
    Visit& seen = visits_.emplace_back(
        Visit{result.terms, plan.value, slopeInLevel(scenario_, result), plan.prices, std::move(plan.cells)});
    // Near the peak profits differ only by rounding, and the later level is the more exact.
    if (plan.value >= best_.allocation.value - (polishing_ ? 1e-9 * plan.magnitude : 0)) best_ = std::move(result);
    return seen;
  }

  /** Tries the cheaper bounds first, and stops at one that closes these levels. */
  double boundNear(const Visit& end, Range levels, double known) {
    if (end.cells.empty()) return known;
    LevelBound over(scenario_, rule_, levels);
    known = std::min(known, over.byPrices(end.prices));
    if (known > cutoff()) known = std::min(known, over.byCells(end.cells, end.prices, {cutoff(), known}));
    stepsLeft_ -= 10 + over.steps();
    return known;
  }

  void push(const Visit& low, const Visit& high, double bound) {
    Span span{bound, &low, &high};
    const Range levels = span.levels();
    if (rule_ == Case::above && Offers(scenario_.items, low.terms, scenario_.capacity).mostRevenue() < levels.low)
      return;
    const Range lower{levels.low, levels.middle()};
    const Range upper{levels.middle(), levels.high};
    span.bound = std::max(boundNear(low, lower, bound), boundNear(high.cells.empty() ? low : high, upper, bound));
    // Below the break, no level beats the most boost with the highest cap. That is worth a solve where the cap is idle.
    if (rule_ == Case::below && span.bound > cutoff() && low.value + low.prices[kRevenue] * levels.width() <= cutoff())
      span.bound = std::min(span.bound, solved({rule_, levels.high, low.terms.boost}).allocation.bound);
    open_.push(span);
  }

  void split(const Span& span) {
    double at = span.levels().middle();
    polishing_ = span.low->slope > 0 && span.high->slope < 0;
    if (polishing_) {
      const auto slope = [&](double level) { return visit(level).slope; };
      at = findRoot(slope, span.levels(), span.low->slope, span.high->slope, 1e-9).middle();
    }
    Visit& middle = visit(at);
    if (polishing_) middle.slope = 0;
    polishing_ = false;
    push(*span.low, middle, span.bound);
    push(middle, *span.high, span.bound);
  }

  const Scenario& scenario_;
  Case rule_;
  double rival_;
  double allowance_;
  double stepsLeft_;
  bool polishing_ = false;
  bool bounded_ = true;
  std::deque<Visit> visits_;
  std::priority_queue<Span> open_;
  CaseResult best_;
};

}  // namespace

CaseResult searchLevels(const Scenario& scenario, Case rule, double rival) {
  return LevelSearch(scenario, rule, rival).run();
}

}  // namespace lotwise::pricing
