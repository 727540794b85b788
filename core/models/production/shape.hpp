// What one run proves about the shorter and the longer ones. docs/proof.md has the argument.
//
// The last unit sold before the stock-out costs c = p/S + h' L/S, where S is the share of the stock at the run's end
// that survives to then, L its `lingering`, and h' the net holding cost. Profit rises with the run just while it is
// below d₀ (s - c).
#pragma once

#include "models/production/cycle.hpp"

namespace lotwise::production {

/** No longer run earns more than both this and the run itself. */
double profitCeiling(const Process& process, const StockPhase& phase);

/** Whether it is proved that, up to this run, each further unit of stock adds less profit than the last. */
bool returnsDiminish(const Process& process, const StockPhase& phase);

}  // namespace lotwise::production
