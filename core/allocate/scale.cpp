#include "allocate/scale.hpp"

namespace lotwise::allocate {
namespace {

constexpr double kFarExcess = 100;
constexpr double kLongestLeap = 1e16;
constexpr int kMostLeaps = 60;

bool farOver(const Problem& problem, const Pass& pass, std::size_t limit) {
  return problem.capacity[limit] > 0 && pass.use[limit] > kFarExcess * problem.capacity[limit];
}

/** Use falls as its own price rises. So the price takes ever longer leaps, and is then bisected in the logarithm. */
void scalePrice(Problem& problem, const Ranges& ranges, Effort effort, std::size_t limit, Pass& current) {
  PerLimit prices = current.prices;
  Range bracket{prices[limit], kInfinity};
  double price = std::max(4 * bracket.low, problem.priceScale(limit, current));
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
    if (usable && share > 0.5 && share < 2) return;
    leap = std::min(leap * leap, kLongestLeap);
    price = bracket.high == kInfinity ? price * leap
            : bracket.low == 0        ? price / leap
                                      : std::sqrt(bracket.low) * std::sqrt(bracket.high);
  }
}

}  // namespace

void scalePrices(Problem& problem, const Ranges& ranges, Effort effort, Pass& current) {
  for (std::size_t limit = 0; limit < kLimits; ++limit) {
    if (farOver(problem, current, limit)) scalePrice(problem, ranges, effort, limit, current);
  }
}

}  // namespace lotwise::allocate
