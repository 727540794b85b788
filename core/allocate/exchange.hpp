// An exact search for discrete items. At the best prices, any plan falls short of the bound by the sum of its items'
// losses against their own best choices, plus the worth of its slack. So a plan within T of the bound departs from
// those choices only by changes that lose less than T together, and there are few such sets. T grows until one fits.
#pragma once

#include "allocate/changes.hpp"

namespace lotwise::allocate {

class ExchangeSearch {
 public:
  /** Searches the plans within `ranges`, around the items' best choices at the prices of `start`. */
  ExchangeSearch(Problem& problem, const Ranges& ranges, const Plan& start);
  ExchangeSearch(const ExchangeSearch&) = delete;
  ExchangeSearch& operator=(const ExchangeSearch&) = delete;

  /** No plan within the ranges is worth more. */
  double bound() const { return bound_; }
  /** Whether a larger T would take too much memory, or reach no further plans. */
  bool stuck() const { return stuck_; }

  /**
   * Raises T until the bound is within `tolerance` of a plan, or the problem's steps pass `steps.low`. It breaks off at
   * `steps.high`. Returns a plan that is better than `incumbent`, if it found one.
   */
  Plan advance(double incumbent, double tolerance, Range steps);

 private:
  Problem& problem_;
  Pass base_;
  ChangeList changes_;
  double bound_;
  bool stuck_ = false;
  double threshold_ = 0;
  double growth_ = 2;
  double lastRoundSteps_ = kInfinity;
};

}  // namespace lotwise::allocate
