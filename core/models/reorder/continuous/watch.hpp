// An item that is watched all the time, at given prices, and its best reorder point for one lot.
// The distribution function F of every kind is log-concave. So the cost's slope in r, over F(r + Q), only rises: for
// one lot there is one minimum, and the targets only bound it from below.
#pragma once

#include <optional>

#include "models/reorder/continuous/window.hpp"
#include "models/reorder/level_cache.hpp"

namespace lotwise::reorder {

/** What does not change with the prices. */
struct Watched {
  /** `memory` is the number of bytes that the item may use to remember the levels that it has tried. */
  explicit Watched(const Item& of, double memory = 0);

  Window windowAt(double point, double quantity);

  const Item* item;
  Span lead;
  /** From the least that the cycle service and the item allow, to where more stock changes nothing. */
  Range points;
  Range lots;
  /** From this lot on, the lowest point meets the fill rate, and the cost has a kink. */
  double fillingLot = 0;
  /** Where the next search for a point starts. */
  double lastPoint;
  /** The work done so far. */
  double steps = 0;

 private:
  std::optional<LevelCache<Chances>> counts_;
};

/**
 * What keeps a reorder point where it is, and so how it moves as the lot grows: nothing but its own cost, the fill rate
 * target, a bound on the point r (the window's bottom), or a bound on r + Q (the window's top).
 */
enum class Hold { nothing, fillRate, bottom, top };

/** A lot with its best reorder point. */
struct Placed {
  Window window;
  Hold hold;
};

/** A watched item, with the limits' prices added to its own costs. */
struct PricedItem {
  PricedItem(Watched& of, const allocate::PerLimit& prices) : watched(of), charges(item.chargesAt(prices)) {}

  Watched& watched;
  const Item& item = *watched.item;
  const Span& lead = watched.lead;
  Charges charges;

  double costOf(const Window& window) const { return charges.of(window.outcome(item.demand.mean)); }
  double firstLot() const {
    return std::sqrt(2 * item.orderCost * item.demand.mean / (charges.stock + 2 * charges.peak));
  }
  /** No lot outside this range can cost less than `cost`. */
  Range lotsWithin(double cost) const;
  /**
   * Whether the cost has one minimum in the lot. Without a price on the peak it is convex in 1/Q, being the value of a
   * linear programme over the position's density. A price tilts that programme, which the backorder cost can outweigh.
   */
  bool hasOneMinimum() const {
    return charges.peak <= charges.backlog || (charges.unmet == 0 && item.minFillRate == 0);
  }

  /** The best real point in `points`, for demand that is not counted. Its fill rate may fall short at the top. */
  Placed place(double quantity, Range points, bool mindFillRate);
  /** The sensitivity of the item's use to the prices when the reorder point moves and the lot is held. */
  allocate::PerLimit sensitivityViaPoint(const Placed& placed) const;

 private:
  Placed placeForCertain(double quantity, Range points, bool mindFillRate) const;
};

}  // namespace lotwise::reorder
