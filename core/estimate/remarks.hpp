#pragma once

#include "columns/column.hpp"
#include "forecast/forecast.hpp"

namespace lotwise::estimate {

/** Says what was done to the histories, and which items a buyer should look at. `names` is the items' column of them.
 */
void remarkOn(const forecast::Forecasts& forecasts, const forecast::History& history,
              std::span<const forecast::ItemFacts> facts, const Column& names, Messages& messages);

}  // namespace lotwise::estimate
