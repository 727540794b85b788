// How much weight the other items get beside an item's own sales. Each weight is the one with which the earlier part
// of the history best foretold the later part.
#pragma once

#include "forecast/backtest.hpp"

namespace lotwise::forecast {

/** The number of sales that the typical item's level is worth, judged on the history's last quarter. */
double priorSalesFor(const std::vector<const CleanHistory*>& peers, const LevelSettings& settings);

/** One item's dispersion before and after a cut in its history, and that of like items. */
struct DispersionSplit {
  Dispersion earlier;
  Dispersion later;
  double usual;
};

/** The number of errors that like items' dispersion is worth. */
double priorErrorsFor(const std::vector<DispersionSplit>& splits);

}  // namespace lotwise::forecast
