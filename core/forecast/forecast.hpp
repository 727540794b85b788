// Demand for the time ahead, from many items' sales. docs/forecasting.md explains the method. The steps are: clean the
// history, find the seasons, follow the level, and measure the errors in a rolling backtest.
#pragma once

#include <string_view>

#include "forecast/history.hpp"

namespace lotwise::forecast {

struct ItemForecast {
  /** The distribution that suits it: "normal", "gamma", "negative-binomial" or "poisson". */
  std::string_view kind = "poisson";
  /** For one period with an outlook factor of 1. Over the item's cover, the variances add up to that of the error. */
  double mean = 0;
  double variance = 0;
  /** A factor on the mean for each period ahead, of which the last goes on. Empty where demand ahead is steady. */
  Series outlook;
  /** The periods that the forecast reaches: a quarter, or the item's cover if that is longer. */
  std::size_t periods = 0;
  State state = State::selling;
  /** "steady", "rising", "falling" or "seasonal". */
  std::string_view pattern = "steady";
  std::vector<Adjustment> adjustments;
  /** Whether it rests on another item's sales. */
  bool borrowed = false;
  /** The period in which it was first on offer, and the one after its last sale. */
  std::size_t launch = 0;
  std::size_t silentFrom = 0;
};

/** What the backtest chose, for the median item. */
struct Settings {
  /** The age, in periods, at which sales count half. */
  double halfLife = 0;
  /** The number of sales that the typical item's level is worth as a prior. */
  double levelPriorWeight = 0;
  /** The number of errors that like items' dispersion is worth as a prior. */
  double dispersionPriorWeight = 0;
  /** The calibration's factor on the variance. */
  double varianceFactor = 1;
};

struct Forecasts {
  std::vector<ItemForecast> items;
  /** The periods in which the whole shop was shut. */
  std::vector<std::size_t> shut;
  /** Whether every sale is a whole number. */
  bool counted = true;
  Settings settings;
};

/** Uses only the first `length` periods of the history. The order of the items changes nothing. */
Forecasts forecast(const History& history, std::size_t length, std::span<const ItemFacts> facts,
                   std::span<const Correction> corrections = {});

}  // namespace lotwise::forecast
