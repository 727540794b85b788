#include "fuzzy/goal.hpp"

#include "numerics/range.hpp"

namespace lotwise::fuzzy {
namespace {

// Values this close, relative, are the same value.
constexpr double kRounding = 1e-10;

}  // namespace

double Goal::grade(double value) const {
  const double miss = sense == Sense::more ? best - value : value - best;
  if (best == worst) return miss <= 10 * kRounding * std::abs(best) ? 1 : -kInfinity;
  const double y = std::max(0.0, miss / std::abs(worst - best));
  if (y >= 1 || shape == Shape::linear || (shape == Shape::exponential && steepness == 0)) return 1 - y;
  if (shape == Shape::quadratic) return 1 - y * y;
  return 1 - std::expm1(-steepness * y) / std::expm1(-steepness);
}

double Goal::membership(double value) const { return std::max(0.0, grade(value)); }

double Goal::levelFor(double satisfaction) const {
  double y = 1 - satisfaction;
  if (satisfaction > 0 && shape == Shape::quadratic) y = std::sqrt(y);
  if (satisfaction > 0 && shape == Shape::exponential && steepness != 0) {
    y = std::min(1.0, -std::log1p(y * std::expm1(-steepness)) / steepness);
  }
  return best + y * (worst - best);
}

Goal goalFrom(const Payoff& payoff, std::size_t column, Sense sense) {
  Range seen{kInfinity, -kInfinity};
  for (const std::vector<double>& row : payoff)
    seen = {std::min(seen.low, row[column]), std::max(seen.high, row[column])};
  Goal goal = sense == Sense::more ? Goal{sense, seen.high, seen.low} : Goal{sense, seen.low, seen.high};
  if (seen.width() <= kRounding * std::abs(goal.best)) goal.best = goal.worst;
  return goal;
}

}  // namespace lotwise::fuzzy
