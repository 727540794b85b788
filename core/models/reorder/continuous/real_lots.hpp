// The best lot of a watched item that may be ordered in any quantity: Newton steps in ln Q, each with its best point.
#pragma once

#include "models/reorder/continuous/watch.hpp"

namespace lotwise::reorder {

/** With `global` false, the minimum downhill of `near` will do. */
allocate::Response bestRealLot(PricedItem priced, Range lots, double near, bool global);

}  // namespace lotwise::reorder
