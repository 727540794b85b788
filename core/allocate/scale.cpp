#include "allocate/scale.hpp"

#include "allocate/infeasible.hpp"

namespace lotwise::allocate {
namespace {

constexpr double kFarExcess = 100;
constexpr double kLongestLeap = 1e16;
constexpr int kMostLeaps = 60;
constexpr int kLeapsBeforeDoubt = 3;

// A price this many times the usual scale should relieve a limit, if that scale means anything.
constexpr double kProbeFactor = 1e3;

bool farOver(const Problem& problem, const Pass& pass, std::size_t limit) {
  return problem.capacity[limit] > 0 && pass.use[limit] > kFarExcess * problem.capacity[limit];
}

/**
 * Whether an exceeded limit needs a price far above the scale of the plan's values. That happens when the plan without
 * the limit costs next to nothing, as when nothing but a service target calls for stock.
 */
bool needsFarHigherPrice(Problem& problem, const Ranges& ranges, Effort effort, const Pass& pass, std::size_t limit) {
  const double excess = pass.use[limit] - problem.capacity[limit];
  if (!(excess > 0 && problem.capacity[limit] > 0) || pass.prices[limit] > 0) return false;
  PerLimit prices = pass.prices;
  prices[limit] = kProbeFactor * problem.priceScale(limit, pass);
  if (pass.sensitivity[limit][limit] * prices[limit] > excess && pass.use[limit] < 1.5 * problem.capacity[limit])
    return false;
  return problem.pass(prices, ranges, pass.choices, effort).use[limit] > problem.capacity[limit] + excess / 2;
}

/** Use falls as its own price rises. So the price takes ever longer leaps, and is then bisected in the logarithm. */
bool scalePrice(Problem& problem, const Ranges& ranges, const Target& target, std::size_t limit, Pass& current) {
  const Effort effort = target.effort;
  PerLimit prices = current.prices;
  Range bracket{prices[limit], kInfinity};
  double price = std::max(4 * bracket.low, problem.priceScale(limit, current));
  const double halfRelieved = std::min(2.0, (1 + current.use[limit] / problem.capacity[limit]) / 2);
  double leap = 4;
  // Use may fall so steeply that a price within a factor of two still leaves the limit far exceeded.
  double closeEnough = 1 + 1e-6;
  for (int count = 0; count < kMostLeaps && bracket.high > closeEnough * bracket.low; ++count) {
    prices[limit] = price;
    Pass trial = problem.pass(prices, ranges, current.choices, effort);
    const bool usable = trial.exists() && std::isfinite(trial.dual);
    const double share = trial.use[limit] / problem.capacity[limit];
    (usable && share > 1 ? bracket.low : bracket.high) = price;
    if (usable && share > 1 && share <= kFarExcess) closeEnough = 2;
    // While the limit is exceeded the bound is falling, even where rounding hides it.
    if (usable && (share > 1 ? current.use[limit] > problem.capacity[limit] || trial.dual < current.dual
                             : trial.dual < current.dual)) {
      current = std::move(trial);
    }
    if (usable && share > 0.5 && share < halfRelieved) break;
    if (current.dual <= target.cutoff) break;
    if (count == kLeapsBeforeDoubt && bracket.high == kInfinity) {
      PerLimit alone{};
      alone[limit] = 1;
      if (nothingFits(problem, ranges, alone)) return false;
    }
    leap = std::min(leap * leap, kLongestLeap);
    price = bracket.high == kInfinity ? price * leap
            : bracket.low == 0        ? price / leap
                                      : std::sqrt(bracket.low) * std::sqrt(bracket.high);
  }
  return true;
}

}  // namespace

bool scalePrices(Problem& problem, const Ranges& ranges, const Target& target, Pass& current) {
  for (std::size_t limit = 0; limit < kLimits && current.dual > target.cutoff; ++limit) {
    const bool needed =
        farOver(problem, current, limit) || needsFarHigherPrice(problem, ranges, target.effort, current, limit);
    if (needed && !scalePrice(problem, ranges, target, limit, current)) return false;
  }
  return true;
}

}  // namespace lotwise::allocate
