// Demand that is not steady. The outlook gives factors on its rate, and F(t) is their integral from today.
#pragma once

#include <vector>

#include "models/reorder/item.hpp"

namespace lotwise::reorder {

class Outlook {
 public:
  Outlook() = default;
  /** Each factor lasts `step`, and the last goes on. No factors mean steady demand. */
  Outlook(std::vector<double> factors, double step) : factors_(std::move(factors)), step_(step) {}

  bool steady() const { return factors_.empty(); }
  /** F(high) - F(low), summed over the span itself so that a quiet span keeps its digits. */
  double over(Range times) const;
  /** The first time at which F passes `amount`; infinity if it never does. */
  double timeToPass(double amount) const;
  /** The times before `end` at which the factor changes. */
  std::vector<double> changesBefore(double end) const;

 private:
  std::vector<double> factors_;
  double step_ = 1;
};

/**
 * The time that one order is meant to last: the review period, or for an item that is watched all the time, as long as
 * its economic lot lasts at the usual demand.
 */
double orderCycleOf(const Item& usual);

/**
 * The steady item whose demand until the delivery, and in the order cycle R after it, is the same. With
 * w = (F(L + R) - F(L)) / R, it has w times the mean and the variance, and the lead time F(L) / w.
 */
Item steadyEquivalent(Item usual, const Outlook& outlook);

}  // namespace lotwise::reorder
