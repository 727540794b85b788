// One season, uncertain demand (Kar, Roy and Maiti). For an order Q, with leftover L and shortage S:
//   profit = p (Q - L) + salvage L - C Q - holdingCost (Q + L) / 2 - shortageCost S
// where the unit cost C falls with Q, and the price p may follow it.
#pragma once

#include "demand/distribution.hpp"
#include "models/shared/lot_rule.hpp"

namespace lotwise::newsvendor {

/** Signed, so that they add up to the profit. */
struct ProfitParts {
  double sales;
  double salvage;
  double purchase;
  double holding;
  double shortage;

  double total() const { return sales + salvage + purchase + holding + shortage; }
};

struct Item {
  double unitCost;
  double costSlope;
  double listPrice;   // the price at an order of 0
  double priceSlope;  // markup times costSlope; 0 for a fixed price
  double salvage;
  double holdingCost;
  double shortageCost;
  double space;
  shared::LotRule rule;
  /** At the list price. */
  demand::Distribution demand;
  /** Demand is inversely proportional to the price. */
  bool followsPrice;

  double costAt(double quantity) const { return unitCost - costSlope * quantity; }
  double priceAt(double quantity) const { return listPrice - priceSlope * quantity; }
  double demandScaleAt(double quantity) const { return followsPrice ? listPrice / priceAt(quantity) : 1; }

  /** Past this, a further unit would cost less than its salvage. */
  double largestOrder() const {
    if (costSlope == 0) return kInfinity;
    const double cap = (unitCost - std::max(salvage, 0.0)) / (2 * costSlope);
    // The subtraction may lose digits, and a cap of exactly 350 must allow 350.
    const double rounding = 2e-16 * unitCost / costSlope;
    if (rule.grid) return rule.grid.below(cap + rounding);
    return rule.bounds.low > cap && rule.bounds.low <= cap + rounding ? rule.bounds.low : cap;
  }

  demand::Tail tailAt(double quantity) const {
    const double scale = demandScaleAt(quantity);
    const demand::Tail tail = demand.at(quantity / scale);
    return {tail.over, tail.sales * scale, tail.shortage * scale, tail.density / scale};
  }

  ProfitParts partsFor(double quantity, double sales, double shortage) const {
    const double leftover = quantity - sales;
    return {priceAt(quantity) * sales, salvage * leftover, -costAt(quantity) * quantity,
            -holdingCost * (quantity + leftover) / 2, -shortageCost * shortage};
  }

  double profitAt(double quantity) const {
    const demand::Tail tail = tailAt(quantity);
    return partsFor(quantity, tail.sales, tail.shortage).total();
  }

  bool operator==(const Item&) const = default;
};

}  // namespace lotwise::newsvendor
