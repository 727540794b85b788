// Whether a steady mean fits an item's sales. A pattern must be both beyond chance and large enough to matter.
#pragma once

#include "sales/history.hpp"

namespace lotwise::sales {

/** "steady", "rising", "falling" or "seasonal". */
std::string_view patternOf(Sold sold, const std::vector<double>& cycles);

}  // namespace lotwise::sales
