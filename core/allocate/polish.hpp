// A local optimum for items that prices cannot place, because their net value is flat or curves upward there.
// NLopt's variables are those few positions and the prices, which steer every other item. So the dense problem stays
// tiny, and each evaluation is one pass.
#pragma once

#include "allocate/blend.hpp"

namespace lotwise::allocate {

/** No plan if none that fits was found. */
Plan polish(Problem& problem, const Blend& blend, const Pass& centre);

}  // namespace lotwise::allocate
