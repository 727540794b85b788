// The break level as a decision. A higher one weakens the boost, and either lifts the cap on revenue or raises its
// floor. Even above the break that may pay: with less boost, less is sold at a loss.
#pragma once

#include "models/pricing/cases.hpp"

namespace lotwise::pricing {

/** Branch and bound on the level. */
CaseResult searchLevels(const Scenario& scenario, Case rule, double rival);

}  // namespace lotwise::pricing
