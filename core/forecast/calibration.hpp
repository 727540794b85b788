// Errors are never quite the shape that the model assumes. So the variances take a common factor: the one under which
// past forecasts would have expected just the shortage that came, at stock levels meant to fill 95% of demand.
#pragma once

#include <array>

#include "forecast/backtest.hpp"

namespace lotwise::forecast {

class Calibration {
 public:
  /** Adds one item's past forecasts. */
  void add(const std::vector<Trial>& trials, bool counted);
  /** For a forecast of `mean` units over the horizon. It is near 1 while there is little to go by. */
  double varianceFactor(double mean, bool counted) const;

 private:
  static constexpr std::array<double, 4> kFactors{0.25, 1, 2, 4};

  /** The shortage that came, and the shortage that was expected under each factor. */
  struct Shortages {
    double came = 0;
    std::array<double, kFactors.size()> expected{};
    double demand = 0;
    double trials = 0;
    /** The variance of the difference between the two, from its scatter over the items. */
    double chance = 0;

    void add(const Trial& trial, bool whole);
    /** The item's shortage is bounded by a multiple of the expected one, plus `slack` units. */
    void addItem(const Shortages& item, double vote, double slack);
    /** A difference counts only beyond these numbers of its standard errors. */
    double factor(double errorsToNarrow, double errorsToWiden) const;
  };

  /** Forecasts of a few whole units go wrong in other ways than those of many, so each kind has its own factor. */
  Shortages few_;
  Shortages many_;
};

}  // namespace lotwise::forecast
