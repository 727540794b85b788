// Newton steps and cutting planes change a price by a small factor at a time, and lose their digits when a limit is
// exceeded many times over. This finds such a limit's price to within a factor of two first.
#pragma once

#include "allocate/pass.hpp"

namespace lotwise::allocate {

/** Raises the price of each limit that `current` exceeds by far. Does nothing if there is none. */
void scalePrices(Problem& problem, const Ranges& ranges, Effort effort, Pass& current);

}  // namespace lotwise::allocate
