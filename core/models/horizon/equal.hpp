// Equal cycles. The season's length ties the order delay to the stock span x, and each cost is then a quartic in x, so
// every minimum here is exact and global.
#pragma once

#include "models/horizon/spans.hpp"
#include "numerics/polynomial.hpp"

namespace lotwise::horizon {

class EqualCycles {
 public:
  EqualCycles(const Season& season, int count);

  int count() const { return count_; }
  /** The stock spans allowed. Empty when this many cycles do not fit, or would reach negative demand. */
  Range spans() const { return spans_; }
  const Quartic& cost(std::size_t index) const { return costs_[index]; }
  /** The cost at any one lead time and price. */
  Quartic costAt(const Season& season, const Corner& corner) const;
  std::vector<double> costsAt(double span) const {
    return {costs_[kLow](span), costs_[kCentre](span), costs_[kHigh](span)};
  }
  double cheapestSpan(std::size_t index) const { return costs_[index].argmin({spans_}); }
  double leastCentre() const { return spans_.empty() ? kInfinity : costs_[kCentre](cheapestSpan(kCentre)); }
  const Quartic& delay() const { return delay_; }
  Schedule scheduleAt(double span) const;

 private:
  void restrict(const Quartic& linear, bool exact, double rounding);

  int count_;
  Quartic delay_;
  Range spans_;
  std::array<Quartic, 3> costs_;
};

}  // namespace lotwise::horizon
