// Branch and bound, best bound first. Where every item is concave, the first relaxation is already the answer.
#pragma once

#include "allocate/allocate.hpp"

namespace lotwise::allocate {

Allocation branchAndBound(Items& items, const PerLimit& capacity, const Options& options);

}  // namespace lotwise::allocate
