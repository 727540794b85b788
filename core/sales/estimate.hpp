#pragma once

#include "scenario/answer.hpp"
#include "scenario/messages.hpp"

namespace lotwise::sales {

/**
 * Each item's `demand` for the reorder model, from `input.sales`. `input.exposure` is the typical lead time plus review
 * period, in the scenario's time unit.
 */
Answer estimate(Node input, Messages& messages);

}  // namespace lotwise::sales
