// The arithmetic of yearly seasons, for one item or the sum of a group. Days are summed to weeks, so a "block" here is
// a week, or one period where the periods are longer. The last block ends with the history.
#pragma once

#include "forecast/clean.hpp"

namespace lotwise::forecast {

/** Sales by block, beside what they would have been at the item's level of that time, with no further season. */
struct Blocks {
  Series sold;
  Series expected;
  /** The first block in which the item was on offer. */
  std::size_t launch = 0;
};

/** An item's blocks, at a level of 1. */
Blocks blocksOf(const CleanHistory& item, const Series& weekdays);

/** The same, at the item's mean over the year around each block, and under a yearly index that is already known. */
Blocks atYearlyLevel(Blocks blocks, std::size_t blocksInYear, Sold season = {});

/**
 * For each of `count` blocks, sold over expected at the same time of the earlier years, averaged over `reach` blocks to
 * each side. The first year takes its own. `priorWeight`, in units sold, pulls the ratio toward 1.
 */
Series ratiosOfEarlierYears(const Blocks& blocks, std::size_t blocksInYear, std::size_t count, std::size_t reach,
                            double priorWeight);

/** A regression through the origin of each block's departure from 1 on the departure that the earlier years foretold.
 */
struct Repetition {
  /** The slope: 1 if the season came again in full, and 0 if not at all. */
  double slope = 0;
  /** One over the slope's variance. 0 with no second year. */
  double precision = 0;

  /** The slope, weighed against a prior one, and kept between 0 and 1. */
  double credibility(double prior) const;
};

Repetition repetitionOf(const Blocks& blocks, const Series& ratios, std::size_t blocksInYear);

}  // namespace lotwise::forecast
