// The forecast's settings come from the user's own history. It is cut at three earlier dates, and the settings win
// under which the sales that followed each cut were the most likely.
#pragma once

#include "sales/forecast.hpp"

namespace lotwise::sales {

Settings tune(const std::vector<Track>& tracks, double exposure);

}  // namespace lotwise::sales
