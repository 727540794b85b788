#pragma once

#include "models/reorder/reorder.hpp"

namespace lotwise::reorder {

/** Warns where the formulas flatter a plan, or where nobody would carry it out. */
void warnOfPlan(const Scenario& scenario, const Plan& plan, const std::vector<Outcome>& outcomes, Messages& messages);

/** For a plan that the user chose: a warning for each target and rule that it breaks. */
void warnOfBreaches(const Scenario& scenario, const Plan& plan, const std::vector<Outcome>& outcomes,
                    Messages& messages);

/** A share in per cent, to two decimals at most. */
std::string percent(double share);

}  // namespace lotwise::reorder
