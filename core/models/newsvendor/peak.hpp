// The best order for one item at given prices.
#pragma once

#include "models/newsvendor/net_profit.hpp"

namespace lotwise::newsvendor {

struct Peak {
  double quantity;
  double profit;
  /** Negative at a smooth peak; 0 at a bound or a kink. */
  double curvature = 0;
};

/** After a Newton step of this relative size the parabola is exact to rounding, and the step needs no sample. */
constexpr double kExactStep = 2e-6;

/**
 * Climbs to a local peak in `range` by Newton steps from `last`, which it leaves at the last point sampled. A sample
 * does not depend on the prices, so the first step of the next climb is free. Demand must be continuous.
 */
Peak climb(const NetProfit& net, Range range, Sample& last, double lastStep = kExactStep);

/** The best order in `range` for any item, given a local peak or just a guess. With a grid, all three lie on it. */
Peak globalPeak(const NetProfit& net, Range range, const Peak& known, const Sample& beside);

}  // namespace lotwise::newsvendor
