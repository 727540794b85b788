// Proofs that no plan fits. At prices that overwhelm every value, each item takes its least priced use. If the sum
// still exceeds the worth of the capacities, then every plan exceeds some limit (Farkas).
#pragma once

#include "allocate/pass.hpp"

namespace lotwise::allocate {

/** Whether prices in proportion to `weights` prove it for the plans within `ranges`. */
bool nothingFits(Problem& problem, const Ranges& ranges, const PerLimit& weights);

/** Whether some of the limits prove it, each weighted by the share of it that is used. */
bool limitsTooTight(Problem& problem);

}  // namespace lotwise::allocate
