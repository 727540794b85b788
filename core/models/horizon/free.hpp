// Unequal cycles, by NLopt's SLSQP from the best equal ones. The result is a local optimum, with no bound.
#pragma once

#include "models/horizon/season.hpp"

namespace lotwise::horizon {

/** Beyond this many cycles, only this many are free, and the rest are interpolated between them. */
constexpr int kMostFreeCycles = 40;

/** Empty if no schedule was found. The number of cycles is searched too, unless the scenario fixes it. */
Schedule bestFreeSchedule(const Season& season);

}  // namespace lotwise::horizon
