// Stock that is reviewed every R. Net stock at a time t after a review is S less the demand since, and one order's
// cycle runs from t = L to L + R. So stock and backlog are means over that time.
#pragma once

#include "models/reorder/item.hpp"

namespace lotwise::reorder {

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

  double slope(const Charges& c) const { return chargeOn(first, c) - c.backlog; }
  double bend(const Charges& c) const { return chargeOn(second, c); }

 private:
  static double chargeOn(const Rates& rates, const Charges& c) {
    return c.peak * rates.peak + (c.stock + c.backlog) * rates.stock + c.unmet * rates.unmet;
  }
};

Cover coverOf(const Item& item, double level);

/** The levels that meet the item's targets, up to where more stock changes nothing. */
Range levelsOpenTo(const Item& item);

}  // namespace lotwise::reorder
