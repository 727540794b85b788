#pragma once

#include "models/periods/heuristics.hpp"
#include "models/periods/record_steps.hpp"

namespace lotwise::periods {

/** Writes a textbook rule's own steps, as far as its orders Q_t. */
void ruleSteps(working::Sheet& sheet, const RecordSteps& record, const Heuristic& heuristic, const Item& item,
               const Amounts& net);

}  // namespace lotwise::periods
