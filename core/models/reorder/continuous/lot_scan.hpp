// Looks for further minima of the cost in the lot, where it is not known to have just one. A second minimum arises when
// a larger lot makes stock not worth its space, and the fill rate collapses. That can happen within a hair's breadth,
// so the lots are sampled closely in the fill rate as well as in their size.
#pragma once

#include "numerics/range.hpp"

namespace lotwise::reorder {

struct LotSample {
  double lot;
  double cost;
  double slope;
  double fillRate;
  bool atLowestPoint;
};

/** Whether the cost may turn between two samples in a way that their slopes do not show, and by enough to matter. */
inline bool mayHideMinimum(const LotSample& low, const LotSample& high, double leastCost) {
  const double width = high.lot - low.lot;
  const double steepest = std::max(std::abs(low.slope), std::abs(high.slope));
  if (width < 2e-3 * low.lot || std::min(low.cost, high.cost) - 2 * steepest * width > leastCost) return false;
  // The slopes at a parabola's ends add up to twice its mean slope. A cubic can turn once they add up to three times
  // it.
  const bool flattens =
      low.slope * high.slope >= 0 && std::abs(low.slope + high.slope) * width > 2.4 * std::abs(high.cost - low.cost);
  return flattens || low.atLowestPoint != high.atLowestPoint;
}

/**
 * Scans between two samples. `search` keeps the best lot that it has seen, and provides:
 * - `leastCost()`, the cost of that lot;
 * - `lotBetween(cell)`, an allowed lot well inside a range of lots, or else one of its ends;
 * - `sample(lot)`;
 * - `refine(cell)`, which finds the minimum in a range that holds one.
 */
template <class Search>
void scanBetween(Search& search, const LotSample& low, const LotSample& high) {
  constexpr double kWidestRatio = 1.4;
  constexpr double kWidestFillRateStep = 0.12;
  // The cost of a whole cycle, Q × cost, never falls as the lot grows.
  if (!(low.cost * low.lot < search.leastCost() * high.lot * (1 - 1e-10))) return;
  const Range cell{low.lot, high.lot};
  const double middle = search.lotBetween(cell);
  if (!(middle > cell.low && middle < cell.high)) return;
  if (cell.high > kWidestRatio * cell.low || std::abs(high.fillRate - low.fillRate) > kWidestFillRateStep ||
      mayHideMinimum(low, high, search.leastCost())) {
    const LotSample between = search.sample(middle);
    scanBetween(search, low, between);
    scanBetween(search, between, high);
  } else if ((low.slope < 0 || high.cost < low.cost) && (high.slope > 0 || high.cost > low.cost)) {
    search.refine(cell);
  }
}

/** Scans `lots` on both sides of a minimum that is known. */
template <class Search>
void scanLots(Search& search, Range lots, LotSample known) {
  if (known.lot > lots.low && known.lot < lots.high) known.slope = 0;
  if (lots.low < known.lot) scanBetween(search, search.sample(lots.low), known);
  if (lots.high > known.lot) scanBetween(search, known, search.sample(lots.high));
}

}  // namespace lotwise::reorder
