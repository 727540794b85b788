// The parts of the working that follow the textbook's rule. They use its symbols: D, sigma, L, R, mu_X and sigma_X.
#pragma once

#include "models/reorder/reorder.hpp"
#include "working/sheet.hpp"

namespace lotwise::reorder {

/** Writes the plan, r and Q or S, and its service and its cost TC by the exact formulas. */
void exactSteps(working::Sheet& sheet, const Item& item, const Policy& policy);

}  // namespace lotwise::reorder
