// Demand from sales records. Every fit comes with a `demand` that a scenario can take as it is.
#pragma once

#include "scenario/answer.hpp"
#include "scenario/record.hpp"

namespace lotwise::fitting {

Answer fit(Node request, Messages& messages);

/** Each returns null, with a message, when the records cannot be fitted. A gap in them reads as NaN. */
Json fitHistory(const Record& request, Messages& messages);
Json fitPrices(const Record& request, Messages& messages);
Json fitTrend(const Record& request, Messages& messages);

}  // namespace lotwise::fitting
