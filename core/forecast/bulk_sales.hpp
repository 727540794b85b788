// One-off bulk sales. A large sale is one-off if it dwarfs the item's other sales, few are like it, and it is not part
// of a season.
#pragma once

#include "forecast/history.hpp"

namespace lotwise::forecast {

/** The periods of each item's one-off sales. */
std::vector<std::vector<std::size_t>> bulkSales(const std::vector<Sold>& items, const Calendar& calendar);

}  // namespace lotwise::forecast
