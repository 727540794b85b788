#pragma once

#include "models/horizon/spans.hpp"
#include "working/sheet.hpp"

namespace lotwise::horizon {

/** A longer season has only the sums of its spans. */
constexpr std::size_t kMostTabledCycles = 12;

/**
 * Writes the season's spans and its cost TC#, at the lead time L# and the unit cost C#. Cycle j has the stock span x_j
 * and the order delay w_j. `suffix` is the sheet's index.
 */
void spanSteps(working::Sheet& sheet, const Season& season, const Schedule& schedule, const Corner& corner,
               const std::string& suffix);

}  // namespace lotwise::horizon
