// Unequal cycles. A grid finds the best shape of schedule, and Newton steps refine it. There is no bound.
#pragma once

#include "models/horizon/season.hpp"

namespace lotwise::horizon {

/** The number of cycles is searched too, unless the scenario fixes it. Empty only if no schedule exists. */
Schedule bestFreeSchedule(const Season& season);

}  // namespace lotwise::horizon
