// A word for the way that an item's sales move. A pattern must be both beyond chance and large enough to matter.
#pragma once

#include <string_view>

#include "forecast/seasons.hpp"

namespace lotwise::forecast {

/** "steady", "rising", "falling" or "seasonal". Weekdays count as a season only if they do not even out in the cover.
 */
std::string_view patternOf(const CleanHistory& item, const SeasonalIndex& index, bool coversWeek);

}  // namespace lotwise::forecast
