// The standing figures of a reviewed item when its orders follow the lot rules. As in the rule itself, demand waits.
#pragma once

#include "models/reorder/reorder.hpp"

namespace lotwise::reorder {

double largestLotOf(const Item& item);
/** The largest lot cannot keep up with demand, so the backlog grows without end. */
bool neverCatchesUp(const Item& item);

/** `standing` is the outcome without the lot rules. An item that is watched all the time has them in it already. */
Outcome outcomeWithLots(const Item& item, const Policy& policy, const Outcome& standing);

/** Warns of each target and limit that the plan meets by its own figures, and misses with the lot rules. */
void warnOfLots(const Scenario& scenario, const std::vector<Outcome>& standing, const std::vector<Outcome>& withLots,
                Messages& messages);

allocate::PerLimit totalUseOf(const Scenario& scenario, const std::vector<Outcome>& outcomes);

}  // namespace lotwise::reorder
