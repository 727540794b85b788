#include "allocate/infeasible.hpp"

namespace lotwise::allocate {

bool nothingFits(Problem& problem, const Ranges& ranges, const PerLimit& weights) {
  const double heaviest = *std::max_element(weights.begin(), weights.end());
  if (!(heaviest > 0)) return false;
  const PerLimit shares = scaled(weights, 1 / heaviest);
  const auto excessAt = [&](double price) {
    const Pass least = problem.pass(scaled(shares, price), ranges, {}, Effort::global);
    return least.exists() ? -dot(shares, problem.slack(least.use)) : NAN;
  };
  double worth = 0;
  for (std::size_t k = 0; k < kLimits; ++k) worth += shares[k] > 0 ? shares[k] * std::abs(problem.capacity[k]) : 0;
  const double excess = excessAt(1e200);
  // An excess that still gives way may yet vanish, though a use that only shrinks never reaches a limit of 0.
  return excess > 1e-14 * worth && (worth == 0 || excess > 0.5 * excessAt(1e160));
}

bool limitsTooTight(Problem& problem) {
  for (unsigned chosen = 1; chosen < 1U << kLimits; ++chosen) {
    PerLimit weights{};
    bool allLimited = true;
    for (std::size_t k = 0; k < kLimits; ++k) {
      if ((chosen >> k & 1U) == 0) continue;
      allLimited = allLimited && problem.limited(k);
      weights[k] = 1 / problem.sizeOf(k, {});
    }
    if (allLimited && nothingFits(problem, problem.domains(), weights)) return true;
  }
  return false;
}

}  // namespace lotwise::allocate
