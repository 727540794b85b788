// The best level S of an item with a review period. Let F be the distribution function of the lead time's demand. The
// cost's slope in S, divided by F(S), only rises, because a longer span's distribution function over F does. So the
// cost has one minimum. The exception is normal demand that can be negative: there the quotient may fall at first, and
// the lowest level is a second minimum.
#pragma once

#include "models/reorder/level_cache.hpp"
#include "models/reorder/periodic/cover.hpp"
#include "models/reorder/search.hpp"

namespace lotwise::reorder {

class Levels {
 public:
  /** `memory` is the number of bytes that the item may use to remember the levels that it has tried. */
  Levels(const Item& item, double memory);

  Range domain() const { return {lowestPosition_, open_.high}; }
  /** The response's companion is the level. */
  allocate::Response best(const allocate::PerLimit& prices, Range range, double near);
  /** The work done so far. */
  double steps() const { return steps_; }

 private:
  Cover at(double position);
  /** The cost's slope over F(S), which has the slope's sign and does not vanish where stock is rare. */
  Slope scaledSlope(const Cover& cover, const Charges& charges) const;
  /** The position of the minimum that lies downhill of `start`. */
  double descend(const Charges& charges, Range range, double start);
  /** A level past the hump that follows the lowest level, or NaN if the cost only rises. */
  double findDip(const Charges& charges, Range range);
  double bestPosition(const Charges& charges, Range range, double near);

  const Item* item_;
  /** The demand over the lead time and a review period. */
  Span exposed_;
  /** The levels that meet the item's targets. */
  Range open_;
  /** The lead time's demand is never below this. */
  double leastLeadDemand_;
  /**
   * Without a backorder cost, all the levels that never have stock cost the same. The search sees them as this one
   * position, the highest of them, and it stands for the lowest.
   */
  double lowestPosition_;
  Cover lowest_;
  Cover latest_;
  LevelCache<Cover> wholeLevels_;
  double steps_ = 0;
};

}  // namespace lotwise::reorder
