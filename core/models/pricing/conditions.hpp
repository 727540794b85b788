// The optimality conditions in the thesis's own variables, list price and lot, worked out apart from the solver.
#pragma once

#include "models/pricing/pricing.hpp"

namespace lotwise::pricing {

Json conditionsOf(const Scenario& scenario, const Plan& plan, const allocate::PerLimit& prices);

}  // namespace lotwise::pricing
