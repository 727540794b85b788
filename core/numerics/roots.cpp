#include "numerics/roots.hpp"

#include <boost/math/tools/toms748_solve.hpp>

#include "numerics/policy.hpp"

namespace lotwise {

Range findRoot(const std::function<double(double)>& f, Range bracket, double atLow, double atHigh,
               double relativeTolerance) {
  if (bracket.isPoint()) return bracket;
  const auto closeEnough = [&](double a, double b) {
    return std::abs(b - a) <= relativeTolerance * std::max(std::abs(a), std::abs(b));
  };
  std::uintmax_t iterations = 200;
  const auto [low, high] = boost::math::tools::toms748_solve(f, bracket.low, bracket.high, atLow, atHigh, closeEnough,
                                                             iterations, MathPolicy());
  return {low, high};
}

}  // namespace lotwise
