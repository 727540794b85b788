#pragma once

#include "forecast/forecast.hpp"

namespace lotwise::estimate {

/** An item's `demand` for one time unit, and its `outlook`, whose step is one period of the sales. */
struct Demand {
  std::string_view kind;
  double mean;
  /** NaN for a Poisson, which has none of its own. */
  double sd;
  std::vector<double> outlook;
};

/** `chosenKind`, unless it is empty, takes the place of the forecast's. The figures are rounded, as people edit them.
 */
Demand demandOf(const forecast::ItemForecast& forecast, double period, std::string_view chosenKind = {});

/** The units that were recorded in the year before period `end`. */
double soldLastYear(const forecast::History& history, std::size_t item, std::size_t end);

}  // namespace lotwise::estimate
