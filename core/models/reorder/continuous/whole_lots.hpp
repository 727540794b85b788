// The best lot of a watched item that comes in packs or whole units. Whole reorder points make the cost jagged in the
// lot, so the search follows the cost with a real point, which is smooth and never higher, until that rules out the
// rest.
#pragma once

#include "models/reorder/continuous/watch.hpp"

namespace lotwise::reorder {

/** With `global` false, the minimum downhill of `near` will do. */
allocate::Response bestWholeLot(PricedItem priced, Range positions, double near, bool global);

}  // namespace lotwise::reorder
