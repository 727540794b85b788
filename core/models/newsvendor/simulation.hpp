#pragma once

#include "models/newsvendor/newsvendor.hpp"

namespace lotwise::newsvendor {

/** Plays the plan through seeded seasons, with the items' demands independent. */
Json simulate(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages);

}  // namespace lotwise::newsvendor
