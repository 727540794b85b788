// The first step: from recorded sales to the demand that they show.
#pragma once

#include "forecast/silences.hpp"

namespace lotwise::forecast {

struct CleanHistory {
  /** With a gap for each period that says nothing about demand. */
  Series sales;
  /** The first period in which the item was on offer. */
  std::size_t launch = 0;
  /** The period after its last sale. */
  std::size_t silentFrom = 0;
  /** `outOfSeason` is provisional, until the seasonal index confirms it. */
  State state = State::selling;
  std::vector<Adjustment> adjustments;
  /** Whether every recorded sale is a whole number. */
  bool counted = true;
  /** Whether some of these sales are another item's. */
  bool borrowed = false;
  /** The number of periods that are no gap, their mean, their `dispersionOf`, and the share of them with a sale. */
  double recorded = 0;
  double mean = 0;
  double dispersion = 1;
  double frequency = 0;

  bool hasDemand() const { return state != State::dead && state != State::noFigures; }
};

/** Cleans the first `length` periods of every item. */
std::vector<CleanHistory> clean(const History& history, std::size_t length, const std::vector<std::size_t>& shut,
                                std::span<const ItemFacts> facts, std::span<const Correction> corrections);

}  // namespace lotwise::forecast
