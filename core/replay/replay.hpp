#pragma once

#include "models/shared/model.hpp"
#include "scenario/progress.hpp"

namespace lotwise::replay {

/**
 * Orders as a buyer would have over the last `call.periods` periods of `call.sales`, each time from the sales until
 * then. Two rivals run beside the plan. `call.options` may give `every` and `corrections`.
 */
Answer replay(const Model& reorder, Node call, Messages& messages, const Progress& progress);

}  // namespace lotwise::replay
