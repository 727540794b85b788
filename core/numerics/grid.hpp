#pragma once

#include "numerics/range.hpp"

namespace lotwise {

/** The quantities that may be ordered: the multiples of a step, or with a step of 0, any. */
class Grid {
 public:
  Grid() = default;
  /** A step of 0.7 is held as 7/10, so that three steps are exactly the 2.1 that a user would type. */
  explicit Grid(double step) : numerator_(step) {
    for (double scale = 1; scale <= 1e9 && numerator_ != std::floor(numerator_); scale *= 10) {
      if (std::round(step * scale) / scale != step) continue;
      numerator_ = std::round(step * scale);
      denominator_ = scale;
    }
  }

  explicit operator bool() const { return numerator_ > 0; }
  double step() const { return at(1); }
  bool operator==(const Grid&) const = default;

  /** The greatest multiple at or below `x`, and the least at or above it. */
  double below(double x) const {
    if (!*this) return x;
    const double count = std::round(x * denominator_ / numerator_);
    return at(count) <= x ? at(count) : std::min(at(count - 1), x);
  }
  double above(double x) const { return -below(-x); }
  Range inside(Range range) const { return {above(range.low), below(range.high)}; }
  /** The same for bounds that were computed, and may have missed a multiple by rounding. */
  Range admittedBy(Range range) const { return inside({snapped(range.low), snapped(range.high)}); }
  bool holds(double x) const { return below(snapped(x)) == snapped(x); }

 private:
  double at(double count) const { return count * numerator_ / denominator_; }
  double snapped(double x) const {
    if (!*this) return x;
    const double nearest = at(std::round(x * denominator_ / numerator_));
    return std::abs(nearest - x) <= 1e-12 * x ? nearest : x;
  }

  double numerator_ = 0;
  double denominator_ = 1;
};

}  // namespace lotwise
