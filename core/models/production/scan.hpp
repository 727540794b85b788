// Finds runs between which an item's profit, and the profit that a unit of stock adds, only rise or only fall.
#pragma once

#include "models/production/cycle.hpp"

namespace lotwise::production {

/** From a run of 0, in rising order, until no longer one can be of use. The profit's own peaks are not among them. */
std::vector<Run> scanRuns(Cycles& cycles);

}  // namespace lotwise::production
