// Newton's method on the prices, by sweeps alone.
#pragma once

#include "allocate/pass.hpp"

namespace lotwise::allocate {

/**
 * The items' best choices, if those just clear the limits at prices that only they support: then no plan is better.
 * Otherwise no plan, with the prices to go on from.
 */
Pass clearDirectly(Problem& problem, const PerLimit& start);

}  // namespace lotwise::allocate
