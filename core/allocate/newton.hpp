// Newton's method on the prices. It converges in a few passes wherever use responds smoothly, and gives up otherwise.
#pragma once

#include <optional>

#include "allocate/pass.hpp"

namespace lotwise::allocate {

/** The largest relative excess over a limit, or slack in one that has a price. */
double imbalance(const Problem& problem, const Pass& pass);

/** Minimises the bound's quadratic model over prices of at least 0, by trying each of the 16 sets of priced limits. */
std::optional<PerLimit> newtonStep(const Problem& problem, const Pass& pass);

/** Whether a pass fits the limits and uses up each one that has a price: then it is the best plan in its ranges. */
bool clears(const Problem& problem, const Pass& pass);

/** Improves `current` until it clears the limits, or falls below `cutoff`, or stalls. Returns the last step's size. */
PerLimit newtonPrices(Problem& problem, const Ranges& ranges, Effort effort, double cutoff, Pass& current);

/** Whether `sensitivity`, on the limits that `plan` uses up, has full rank, so that only one set of prices supports it.
 */
bool pinsPrices(const Problem& problem, const Plan& plan, const Matrix& sensitivity);

}  // namespace lotwise::allocate
