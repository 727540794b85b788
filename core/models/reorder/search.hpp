// The two searches along one decision, for a real number and for a whole one. Both start near the answer.
#pragma once

#include "numerics/range.hpp"

namespace lotwise::reorder {

struct Slope {
  double value;
  /** The derivative of `value`. */
  double rate;
  /** The distance over which `rate` can be trusted. */
  double scale;

  /** Newton's step, or an endless one in the right direction where the function is not rising. */
  double step() const { return rate > 0 && std::isfinite(value) ? -value / rate : value > 0 ? -kInfinity : kInfinity; }
};

struct Crossing {
  double at;
  /** False at an end of the range, and where the function jumps through zero. */
  bool smooth;
};

/**
 * Where `f` rises through zero, or the end of `range` that its sign points to. Newton's steps are taken while they
 * shrink; otherwise the search leaps, by `reach` at first, and then bisects. The last call of `f` is at the result.
 */
template <class Function>
Crossing crossing(const Function& f, Range range, double start, double reach) {
  constexpr int kMostSteps = 300;
  Range bracket{-kInfinity, kInfinity};
  const double finest = 1e-14 * reach;
  double x = range.clamp(start);
  double lastStep = kInfinity;
  for (int count = 0; count < kMostSteps; ++count) {
    const Slope here = f(x);
    const bool past = here.value > 0;
    if (x == (past ? range.low : range.high)) return {x, false};
    (past ? bracket.high : bracket.low) = x;
    double step = here.step();
    if (std::abs(step) <= 1e-13 * here.scale) return {x, true};
    if (std::abs(step) <= 1e-7 * here.scale && range.contains(x + step)) {
      f(x + step);
      return {x + step, true};
    }
    if (bracket.width() <= std::max(finest, 1e-15 * std::abs(x))) break;
    const bool shrinking = std::abs(step) < 0.7 * std::abs(lastStep);
    if (bracket.width() < kInfinity) {
      if (!shrinking || !bracket.contains(x + step)) step = bracket.middle() - x;
    } else if (!shrinking || std::abs(step) > reach) {
      step = past ? -reach : reach;
      reach *= 3;
    }
    lastStep = step;
    x = range.clamp(x + step);
  }
  if (bracket.high < kInfinity) x = bracket.high;
  f(x);
  return {x, false};
}

/**
 * The least whole number in `range` from which `holds` is true; the range's top if there is none. The search leaps away
 * from `start`, by `reach` at first, and then bisects.
 */
template <class Predicate>
double firstWhere(const Predicate& holds, Range range, double start, double reach = 1) {
  // Above 2^53, neighbouring numbers are more than 1 apart.
  const auto unitAt = [](double size) { return std::abs(size) < 1e15 ? 1 : std::floor(1e-15 * std::abs(size)); };
  Range bracket{range.low - unitAt(range.low), range.high + unitAt(range.high)};
  double x = range.clamp(std::round(start));
  for (double leap = std::max(unitAt(x), std::floor(reach)); x > bracket.low && x < bracket.high; leap *= 2) {
    const bool past = holds(x);
    (past ? bracket.high : bracket.low) = x;
    const bool enclosed = bracket.low >= range.low && bracket.high <= range.high;
    x = enclosed ? std::floor(bracket.middle()) : range.clamp(past ? x - leap : x + leap);
  }
  return range.clamp(bracket.high);
}

}  // namespace lotwise::reorder
