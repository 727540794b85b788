// What a result says in words: its warnings, and why there is no plan.
#pragma once

#include "models/horizon/season.hpp"
#include "scenario/answer.hpp"
#include "scenario/messages.hpp"

namespace lotwise::horizon {

/** `orders` is the result's list of them. */
void warnOfPlan(const Season& season, const Schedule& schedule, const Json& orders, Messages& messages);
Answer explainNoPlan(const Season& season, Messages& messages);
void explainGoalsOutOfReach(const Season& season, int count, Messages& messages);

/** Such as "with 9 cycles the long lead time stretches the season to 14, and demand falls to -3 at time 14". */
std::string describeStretch(const Season& season, double count, double length, double time);

}  // namespace lotwise::horizon
