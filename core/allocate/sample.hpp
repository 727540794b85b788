#pragma once

#include "allocate/pass.hpp"

namespace lotwise::allocate {

/** Prices to start from: those of an evenly spread sample of the items, with its share of each limit. 0 for few items.
 */
PerLimit samplePrices(const Problem& problem);

}  // namespace lotwise::allocate
