// The optimality conditions, checked from a plan and its prices alone, whatever found them.
#pragma once

#include "allocate/allocate.hpp"

namespace lotwise::allocate {

/** All are relative, and 0 at an exact optimum. */
struct Residuals {
  /** The largest excess over a limit. */
  double feasibility = 0;
  /** The worth of the slack in limits that have a price. */
  double complementarity = 0;
  /** The fastest that an item's net value rises as its position moves within its piece, by differences. */
  double stationarity = 0;
};

/** Stationarity is checked on up to 200 items, evenly spread. */
Residuals residualsOf(Items& items, const PerLimit& capacity, const Plan& plan);

}  // namespace lotwise::allocate
