// Polynomials up to degree four, with their exact minima and level sets on an interval.
#pragma once

#include <array>
#include <vector>

#include "numerics/range.hpp"

namespace lotwise {

/** Disjoint intervals, in rising order. */
using RangeSet = std::vector<Range>;

RangeSet intersect(const RangeSet& first, const RangeSet& second);

class Quartic {
 public:
  /** Implicit, so that a formula written for numbers also builds its polynomial. */
  Quartic(double constant = 0, double slope = 0) : terms_{constant, slope} {}

  double operator()(double x) const;
  Quartic derivative() const;

  friend Quartic operator+(Quartic a, const Quartic& b);
  friend Quartic operator-(const Quartic& a, const Quartic& b) { return a + b * -1; }
  /** Terms past degree four are dropped. */
  friend Quartic operator*(const Quartic& a, const Quartic& b);

  /** Where the sign changes, in rising order. */
  std::vector<double> roots(Range range) const;
  /** The lowest point of a set that is not empty; the first, on a tie. */
  double argmin(const RangeSet& set) const;
  RangeSet atMost(double level, Range range) const;

 private:
  static constexpr std::size_t kTerms = 5;
  std::array<double, kTerms> terms_{};
};

}  // namespace lotwise
