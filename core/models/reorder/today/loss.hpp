// The loss function n(y) = E(X - y)⁺ at any real level. For counts it is linear between whole numbers.
#pragma once

#include <vector>

#include "models/reorder/span.hpp"

namespace lotwise::reorder {

/** The most counts that are summed or tabulated one by one. */
constexpr double kMostCounts = 4096;

struct LossAt {
  double loss;
  /** P(X > y), which is the rate at which the loss falls. */
  double over;
  /** For counts, the chance of the whole number at or below y. */
  double density;
};

/** Demand falls outside this with a chance below about 1e-9. */
Range likelyValuesOf(const Span& demand);

/** P(X = count + 1) over P(X = count), for the two count kinds. */
inline double nextCountRatio(const Span& demand, double count) {
  return (demand.mean() + demand.lumpiness() * count) / ((1 + demand.lumpiness()) * (count + 1));
}

class Loss {
 public:
  Loss() = default;
  explicit Loss(const Span& demand) : demand_(demand) {}

  const Span& demand() const { return demand_; }
  LossAt at(double level) const;
  /** Makes these levels quick to look up. One level of a count costs about as much as a whole table does. */
  void tabulate(Range levels);
  /** For a gamma or a normal that a quadrature will ask very often: interpolates, to about 1e-8 of its spread. */
  void interpolate(Range levels);

 private:
  LossAt exactly(double level) const;
  LossAt betweenKnots(double level) const;

  Span demand_;
  /** The losses at `first_` and each whole number after it. */
  std::vector<double> table_;
  double first_ = 0;
  /** The losses at `first_` and at each `spacing_` after it. Each is worked out when it is first needed. */
  mutable std::vector<LossAt> knots_;
  double spacing_ = 0;
};

}  // namespace lotwise::reorder
