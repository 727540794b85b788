// Why the plan is what it is: the numbers of the working, and the items' competition for the limits.
#pragma once

#include "models/pricing/pricing.hpp"

namespace lotwise::pricing {

Json working(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages);
Json steps(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages);
Json competition(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages);

}  // namespace lotwise::pricing
