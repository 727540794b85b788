// Which counts of cycles are allowed, and how they are compared. The lead time enters the season once a cycle, so more
// cycles move its end further. With falling demand that alone would lower the centre cost.
#pragma once

#include "models/horizon/equal.hpp"

namespace lotwise::horizon {

/** The season's length at the long lead time, whatever the schedule. */
double longestSeason(const Season& season, double count);
/** A time up to `until` at which demand is below zero by more than rounding, if there is one. */
std::optional<double> negativeDemandBy(const Season& season, double until);
/** The greatest count whose longest season keeps clear of negative demand. It may be 0. */
int mostCycles(const Season& season);

/** The larger of the centre cost and the cost at the middle lead time. */
double judgedCost(const Season& season, const Schedule& schedule);
/** No schedule with this many cycles or more is judged to cost less. */
double costFloor(const Season& season, int count);

/** The count that the scenario fixes, or else the one judged least. Its spans are empty if no count has a plan. */
EqualCycles bestEqualCycles(const Season& season);

}  // namespace lotwise::horizon
