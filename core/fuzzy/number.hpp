#pragma once

#include "numerics/range.hpp"

namespace lotwise::fuzzy {

/** A vague quantity. A known one is an interval with equal ends. */
struct Number {
  enum class Kind { interval, triangular, parabolic };

  Kind kind = Kind::interval;
  Range support;
  double mode = 0;

  double membership(double x) const {
    if (!support.contains(x)) return 0;
    if (kind == Kind::interval || x == mode) return 1;
    const double out = (x - mode) / ((x < mode ? support.low : support.high) - mode);
    return kind == Kind::triangular ? 1 - out : 1 - out * out;
  }

  /** Grzegorzewski's nearest interval: each end is the mean of that end of the alpha-cuts. */
  Range nearestInterval() const {
    if (kind == Kind::interval) return support;
    const double out = kind == Kind::triangular ? 1.0 / 2 : 2.0 / 3;
    return {mode + out * (support.low - mode), mode + out * (support.high - mode)};
  }
};

}  // namespace lotwise::fuzzy
