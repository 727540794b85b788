#pragma once

#include "allocate/allocate.hpp"
#include "models/pricing/pricing.hpp"

namespace lotwise::pricing {

/** Warns of a plan that is best by the equations but that nobody would carry out, and names the input behind it. */
void warnIfImplausible(const Scenario& scenario, const Plan& plan, const allocate::Plan& allocation,
                       Messages& messages);

}  // namespace lotwise::pricing
