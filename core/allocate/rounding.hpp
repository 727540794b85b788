// Finds a good plan of discrete items near a relaxation, so that the exact searches start from a small gap.
#pragma once

#include "allocate/pass.hpp"

namespace lotwise::allocate {

/** Moves items of `start` to their best neighbouring choices until it fits and wastes little. None if that fails. */
Plan roundToFit(Problem& problem, const Plan& centre, const Plan& start);

}  // namespace lotwise::allocate
