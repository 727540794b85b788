// An exact search for discrete items. At the best prices, any plan falls short of the bound by the sum of its items'
// losses against their own best choices, plus the worth of its slack. So a plan within T of the bound departs from
// those choices only by changes that lose less than T together, and there are few such sets. T grows until one fits.
#pragma once

#include "allocate/pass.hpp"

namespace lotwise::allocate {

struct Exchange {
  /** A plan better than the incumbent, if one was found. */
  Plan plan;
  double bound;
};

/** Stops once the bound is within `tolerance` of a plan, or at `stepLimit`. */
Exchange searchExchanges(Problem& problem, const Plan& root, double incumbent, double tolerance, double stepLimit);

}  // namespace lotwise::allocate
