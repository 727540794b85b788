// With a review period, lot rules keep the position after an order from being exactly the level S. Packs and a least
// lot leave it above S, and a largest lot can leave it below. These are the two long-run distributions.
#pragma once

#include <vector>

#include "models/reorder/item.hpp"

namespace lotwise::reorder {

/** The position is uniform from S + `low` up to S + `high`, that end left out. It is one point if the two are equal. */
struct Offset {
  Range above;
  double chance;
};

/** What packs and a least lot add to the position. */
std::vector<Offset> offsetsOf(const Item& item);

/** The part of the gap to S that a largest lot leaves unordered. */
struct Carryover {
  /** The chance that there is any, and then its mean and variance. */
  double chance = 0;
  double mean = 0;
  double variance = 0;
};

/** The largest lot must be above the mean demand in a review period. */
Carryover carryoverOf(const Item& item, double largestLot);

}  // namespace lotwise::reorder
