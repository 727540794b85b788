// An item's profit net of the limits' prices, with the derivatives and the interval bounds that its search needs.
// With T = P(X > Q), M = E[X; X <= Q], A = p + shortageCost - salvage + holdingCost / 2 and p' = -priceSlope:
//   slope = T (A + p' Q) + salvage - holdingCost - marginal cost and space + (a term in M for the moving price)
#pragma once

#include "models/newsvendor/item.hpp"

namespace lotwise::newsvendor {

struct Sample {
  double quantity = NAN;
  demand::Tail tail;
};

class NetProfit {
 public:
  NetProfit(const Item& item, double spacePrice, double budgetPrice)
      : item_(item),
        spaceCost_(spacePrice * item.space),
        budgetPrice_(budgetPrice),
        stake_(item.shortageCost - item.salvage + item.holdingCost / 2) {}

  const Item& item() const { return item_; }
  Sample sample(double quantity) const { return {quantity, item_.tailAt(quantity)}; }

  double profit(const Sample& at) const { return item_.partsFor(at.quantity, at.tail.sales, at.tail.shortage).total(); }
  double charge(double quantity) const { return (spaceCost_ + budgetPrice_ * item_.costAt(quantity)) * quantity; }
  double value(const Sample& at) const { return profit(at) - charge(at.quantity); }

  /** From the right, where demand is discrete. */
  double slope(const Sample& at) const {
    return at.tail.over * saleWorth(at.quantity) - unitBurden(at.quantity) + movingPrice(at) + lostToGrowth(at);
  }

  double curvature(const Sample& at) const {
    const double bend = item_.followsPrice ? 2 * square(growth(at.quantity)) *
                                                 (stake_ * partialMean(at) - item_.shortageCost * mean(at))
                                           : 0;
    return -at.tail.density * square(drift(at.quantity)) * (item_.priceAt(at.quantity) + stake_) -
           2 * item_.priceSlope * at.tail.over + bend + costBend();
  }

  /** With no cost slope, the slope is zero where demand exceeds the order with this chance. */
  double criticalChance() const { return saleWorth(0) > 0 ? unitBurden(0) / saleWorth(0) : kInfinity; }

  /** Where to start a climb: the critical quantile of a skewed bell with demand's mean and spread. */
  double firstGuess() const {
    const double chance = Range{0.002, 0.98}.clamp(criticalChance());
    // A rough normal quantile, with Wilson and Hilferty's cube for the skew.
    const double z = (0.5 - chance) / std::sqrt(std::sqrt(chance * (1 - chance))) * 1.8;
    const double skew = std::min(item_.demand.sd() / item_.demand.mean(), 1.5) / 3;
    const double root = std::max(0.2, 1 - skew * skew + z * skew);
    return item_.demand.mean() * root * root * root;
  }

  /** Bounds on the slope between two samples. Every factor in it is monotone in the quantity. */
  Range slopeBetween(const Sample& low, const Sample& high) const {
    const double most = saleWorth(low.quantity);
    const double least = saleWorth(high.quantity);
    const auto [movingLeast, movingMost] = std::minmax({movingPrice(low), movingPrice(high)});
    return {least * (least > 0 ? high : low).tail.over - unitBurden(low.quantity) + movingLeast + lostToGrowth(high),
            most * (most > 0 ? low : high).tail.over - unitBurden(high.quantity) + movingMost + lostToGrowth(low)};
  }

  /** Whether the curvature is surely negative between two samples. Each density has one peak, so is least at an end. */
  bool concaveBetween(const Sample& low, const Sample& high) const {
    const double worth = item_.priceAt(high.quantity) + stake_;
    const double spreading = item_.demandScaleAt(low.quantity) / item_.demandScaleAt(high.quantity);
    const double density = std::min(low.tail.density * spreading, high.tail.density);
    const double bend = 2 * square(growth(high.quantity)) * std::max(stake_, 0.0) * partialMean(high);
    return worth > 0 &&
           density * square(drift(high.quantity)) * worth + 2 * item_.priceSlope * high.tail.over > bend + costBend();
  }

 private:
  static double partialMean(const Sample& at) { return at.tail.sales - at.quantity * at.tail.over; }
  static double mean(const Sample& at) { return at.tail.sales + at.tail.shortage; }

  /** The relative rate at which demand grows with the order, through the price. */
  double growth(double quantity) const { return item_.followsPrice ? item_.priceSlope / item_.priceAt(quantity) : 0; }
  /** How fast the order gains on demand. */
  double drift(double quantity) const { return 1 - quantity * growth(quantity); }
  /** What a further unit gains by being sold, and not left over. */
  double saleWorth(double quantity) const { return item_.priceAt(2 * quantity) + stake_; }
  /** What a further unit loses if it is left over. */
  double unitBurden(double quantity) const {
    return (1 + budgetPrice_) * item_.costAt(2 * quantity) + spaceCost_ + item_.holdingCost - item_.salvage;
  }
  double movingPrice(const Sample& at) const {
    return (item_.followsPrice ? stake_ * growth(at.quantity) : -item_.priceSlope) * partialMean(at);
  }
  double lostToGrowth(const Sample& at) const { return -item_.shortageCost * mean(at) * growth(at.quantity); }
  double costBend() const { return 2 * item_.costSlope * (1 + budgetPrice_); }

  const Item& item_;
  double spaceCost_;
  double budgetPrice_;
  double stake_;  // A - p
};

}  // namespace lotwise::newsvendor
