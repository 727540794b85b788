// Branch and bound, best bound first. Where every item is concave, the first relaxation is already the answer.
#pragma once

#include "allocate/allocate.hpp"

namespace lotwise::allocate {

/** A little inside the gap that `optimal` promises. */
constexpr double kPromisedGap = 0.9e-6;

Allocation branchAndBound(Items& items, const PerLimit& capacity, const Options& options);

}  // namespace lotwise::allocate
