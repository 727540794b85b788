#pragma once

#include <functional>

#include "numerics/range.hpp"

namespace lotwise {

/** A root of `f`, whose values at the ends of `bracket` are given and differ in sign. The result is a tight bracket. */
Range findRoot(const std::function<double(double)>& f, Range bracket, double atLow, double atHigh,
               double relativeTolerance = 1e-14);

struct Sloped {
  double value;
  double slope;
};

/**
 * Where `f` falls through zero in `bracket`, by Newton steps from `start`, with bisection when a step leaves the
 * bracket. `f` must be positive at the low end and negative at the high end; neither is evaluated.
 */
template <class Function>
double fallingRoot(const Function& f, Range bracket, double start, double relativeStep = 1e-9) {
  double x = start > bracket.low && start < bracket.high ? start : bracket.middle();
  for (int iteration = 0; iteration < 200; ++iteration) {
    const Sloped here = f(x);
    (here.value > 0 ? bracket.low : bracket.high) = x;
    const double step = -here.value / here.slope;
    if (here.slope < 0 && std::abs(step) <= relativeStep * std::abs(x)) return bracket.clamp(x + step);
    x += step;
    if (!(x > bracket.low && x < bracket.high)) {
      const bool wide = bracket.low > 0 && bracket.high > 4 * bracket.low;
      x = wide ? std::sqrt(bracket.low) * std::sqrt(bracket.high) : bracket.middle();
      if (bracket.width() <= 1e-15 * std::abs(x)) break;
    }
  }
  return x;
}

}  // namespace lotwise
