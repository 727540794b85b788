// Newton steps and cutting planes change a price by a small factor at a time, and lose their digits when a limit is
// exceeded many times over. This first finds the price to within a factor of two, where it may be of any size.
#pragma once

#include "allocate/relax.hpp"

namespace lotwise::allocate {

/**
 * Raises the price of each limit that `current` exceeds by far, or that ordinary prices do not relieve. False if that
 * proved that nothing fits.
 */
bool scalePrices(Problem& problem, const Ranges& ranges, const Target& target, Pass& current);

}  // namespace lotwise::allocate
