// Each item's mean and variance for the time ahead. Recent periods count more, and thin evidence leans on the other
// items. The variance also carries the error of the mean, which does not average out over a lead time.
#pragma once

#include "sales/history.hpp"

namespace lotwise::sales {

struct Settings {
  /** The age, in periods, at which sales count half. */
  double halfLife;
  /** How many sales' worth of evidence the typical item's mean is given. */
  double lean;
  /** How many selling periods' worth of evidence the other items' lumpiness is given. */
  double lumpLean;
  /** A factor on the variance. */
  double widening;
  /** Whether the periods before an item's first sale are left out, as a time when it was not yet on offer. */
  bool fromFirstSale;
};

struct Forecast {
  double mean;
  double variance;
};

/** An item's sales, and the least that its variance over its mean may be: 1 for a count. */
struct Track {
  explicit Track(Sold all);

  Sold sold;
  bool counted;
  double grain;
};

/** From the first `length` periods, for demand summed over `exposure` periods. The figures are for one period. */
std::vector<Forecast> forecast(const std::vector<Track>& tracks, std::size_t length, double exposure,
                               const Settings& settings);

}  // namespace lotwise::sales
