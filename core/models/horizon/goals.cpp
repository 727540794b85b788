#include "models/horizon/goals.hpp"

#include "fuzzy/compromise.hpp"

namespace lotwise::horizon {

CostGoals::CostGoals(const Season& season, const EqualCycles& cycles) : cycles_(cycles), priority_(season.priority) {
  for (const CostIndex index : {kLow, kCentre, kHigh}) payoff_.push_back(cycles.costsAt(cycles.cheapestSpan(index)));
  for (const CostIndex index : {kLow, kCentre, kHigh}) {
    const GoalSetting& typed = season.goals[index];
    const fuzzy::Goal derived = fuzzy::goalFrom(payoff_, index, fuzzy::Sense::less);
    // An end that was typed holds; the derived end gives way to it.
    const double best = typed.best.value_or(std::min(derived.best, typed.worst.value_or(kInfinity)));
    goals_.push_back(
        {fuzzy::Sense::less, best, typed.worst.value_or(std::max(derived.worst, best)), typed.shape, typed.steepness});
  }
}

RangeSet CostGoals::spansWithin(const std::vector<double>& ceilings) const {
  RangeSet spans{cycles_.spans()};
  for (std::size_t index = 0; index < ceilings.size(); ++index) {
    spans = intersect(spans, cycles_.cost(index).atMost(ceilings[index], cycles_.spans()));
  }
  return spans;
}

RangeSet CostGoals::spansReaching(double satisfaction) const {
  std::vector<double> ceilings;
  for (const fuzzy::Goal& goal : goals_) {
    // A ceiling at a cost's own minimum must survive rounding.
    ceilings.push_back(goal.levelFor(satisfaction) + (goal.best == goal.worst ? 1e-13 : 1e-15) * std::abs(goal.best));
  }
  return spansWithin(ceilings);
}

Compromise CostGoals::settle() const {
  const auto attempt = [&](double level) { return fuzzy::Trial{spansReaching(level).empty() ? -kInfinity : 0}; };
  const Range level = fuzzy::greatestSatisfaction(attempt, {0, 1}, 1e-12);
  const double reached = level.low >= 0 ? level.low : fuzzy::nearestSatisfaction(attempt);
  const RangeSet spans = reached > -kInfinity ? spansReaching(reached) : RangeSet{cycles_.spans()};
  return {cycles_.cost(priority_).argmin(spans), level};
}

double CostGoals::paretoSlack(const std::vector<double>& costs) const {
  const RangeSet spans = spansWithin(costs);
  if (spans.empty()) return 0;
  // The three add up to three times the centre.
  const Quartic& centre = cycles_.cost(kCentre);
  return std::max(0.0, 3 * (costs[kCentre] - centre(centre.argmin(spans))));
}

}  // namespace lotwise::horizon
