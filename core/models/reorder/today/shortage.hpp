// The units s(q) that an order q leaves unmet in the review period after it arrives, from a position p:
//   demand waits:    n_{L+R}(p + q) - n_L(p + q)
//   demand is lost:  E n_R((p - X_L)⁺ + q), or n_R((p + q)⁺) for p < 0
// In both, what one more unit saves first rises with q and then falls, so s is convex from some order on.
#pragma once

#include "models/reorder/item.hpp"
#include "models/reorder/today/leftover.hpp"
#include "models/reorder/today/loss.hpp"

namespace lotwise::reorder {

struct ShortageAt {
  double units = 0;
  /** -s'(q) and s''(q). */
  double saving = 0;
  double bend = 0;
  /** From this order on, each unit saves no more than the one before. */
  bool convex = true;
};

class Shortage {
 public:
  /** For an item with no demand. */
  Shortage() = default;
  static Shortage waiting(const Item& item, double position);
  /** Orders up to `largestOrder` are quick to look up. */
  static Shortage lost(const Item& item, double position, double largestOrder);
  /** Without a review period, the next order is placed once `cycleDemand` more has been sold. */
  static Shortage watched(const Item& item, double position, double cycleDemand);

  ShortageAt at(double order) const { return leftovers_.empty() ? whenWaiting(order) : whenLost(order); }
  double position() const { return position_; }
  bool convexEverywhere() const { return !leftovers_.empty() && position_ >= 0; }
  /** For a search that will ask for many orders up to this one. */
  void prepare(double largestOrder);
  /** The change in the order over which the saving changes. */
  double scale() const { return late_.demand().certain() ? late_.demand().mean() + lateShift_ : late_.demand().sd(); }
  /** The same near one order. It shrinks toward an empty shelf, where a gamma's density may be infinite. */
  double scaleAt(double order) const;

 private:
  ShortageAt whenWaiting(double order) const;
  ShortageAt whenLost(double order) const;

  double position_ = 0;
  /** Waiting demand: until this delivery, and until the next. Lost demand has only `late_`, for the time between. */
  Loss early_;
  Loss late_;
  /** Demand that is certain, and comes on top of `late_`. */
  double lateShift_ = 0;
  std::vector<Leftover> leftovers_;
};

}  // namespace lotwise::reorder
