// cost = (K + Σ k/m)/T + T·Σ h·D·m/2, for a delivery every T and each item on every m-th.
#pragma once

#include <vector>

#include "numerics/range.hpp"

namespace lotwise::joint {

struct Item {
  double demand;
  /** 0 without demand, since the item is then never ordered. */
  double orderCost;
  double holdingCost;

  double holdingSlope() const { return holdingCost * demand; }
  /** The time between orders that the item would choose if deliveries were free, and what it would then cost. */
  double ownCycle() const { return orderCost > 0 ? std::sqrt(2 * orderCost / holdingSlope()) : 0; }
  double leastCost() const { return std::sqrt(2 * orderCost * holdingSlope()); }
  double costEvery(double cycle) const { return orderCost / cycle + holdingSlope() * cycle / 2; }
};

/** The best multiple for an own cycle of `ratio` base periods: the least m ≥ 1 with m(m + 1) ≥ ratio². */
inline double multipleFor(double ratio) { return std::max(1.0, std::ceil(std::sqrt(square(ratio) + 0.25) - 0.5)); }

/** With the multiples held, cost is ordering/T + holding·T/2: one EOQ problem in the base period. */
struct Family {
  double ordering = 0;
  double holding = 0;

  void add(const Item& item, double multiple) {
    ordering += item.orderCost / multiple;
    holding += item.holdingSlope() * multiple;
  }
  double costAt(double period) const { return ordering / period + holding * period / 2; }
  double bestPeriod() const { return std::sqrt(2 * ordering / holding); }
  double leastCost() const { return std::sqrt(2 * ordering * holding); }
};

struct Plan {
  double basePeriod;
  std::vector<double> multiples;
};

struct Scenario {
  double jointOrderCost;
  std::vector<Item> items;

  Family familyOf(const std::vector<double>& multiples) const;
  /** Every item on every delivery. */
  Family together() const;
  std::vector<double> bestMultiples(double basePeriod) const;
  /** With a delivery of its own each time. */
  Family alone(const Item& item) const { return {jointOrderCost + item.orderCost, item.holdingSlope()}; }
  double costAlone() const;
};

}  // namespace lotwise::joint
