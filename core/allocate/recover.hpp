#pragma once

#include "allocate/blend.hpp"

namespace lotwise::allocate {

/** A locally best plan near a relaxation, free of the bounds that branching set. It may give up below `cutoff`. */
Plan recover(Problem& problem, const Relaxation& relaxation, const Blend& blend, double cutoff);

/** Replaces the prices of a plan at a kink by the rate of gain as each limit, alone, grows. */
void findShadowPrices(Problem& problem, Plan& plan);

}  // namespace lotwise::allocate
