// Stock that is reviewed every R. Net stock at a time t after a review is S less the demand since, and one order's
// cycle runs from t = L to L + R. So stock and backlog are means over that time.
#pragma once

#include "models/reorder/item.hpp"

namespace lotwise::reorder {

/** What one level S brings about, and how that changes with S. */
struct Cover {
  double level = NAN;
  Outcome outcome;
  /** The derivatives in S of the peak, the stock and the share unmet; for counts, their steps up to S + 1. */
  struct Rates {
    double peak = 0;
    double stock = 0;
    double unmet = 0;
  };
  Rates first;
  Rates second;

  /** The first and second derivatives of the charges in S. */
  double slope(const Charges& c) const { return chargeOn(first, c) - c.backlog; }
  double curvature(const Charges& c) const { return chargeOn(second, c); }

 private:
  static double chargeOn(const Rates& rates, const Charges& c) {
    return c.peak * rates.peak + (c.stock + c.backlog) * rates.stock + c.unmet * rates.unmet;
  }
};

constexpr std::size_t kLongestRun = 64;

/** Fills `run` with the covers of the levels `first`, `first` + 1 and so on. Returns the work done, in steps. */
double coversFrom(const Item& item, double first, std::span<Cover> run);
Cover coverOf(const Item& item, double level);

/** The levels that meet the item's targets, up to where more stock changes nothing. */
Range levelsOpenTo(const Item& item);

}  // namespace lotwise::reorder
