// Steady demand D (Kaur, chapter 1). For a lot Q priced V(Q), with the share x of demand met from stock:
//   cost = D (V + K) / Q + h swing x² / 2 + b swing (1 - x)² / 2,   swing = Q (1 - D / P)
#pragma once

#include <vector>

#include "allocate/items.hpp"
#include "models/shared/lot_rule.hpp"

namespace lotwise::eoq {

/** From `from` up to the next tier, a lot's price is `base + unitCost * Q`. `base` is 0 for all-units discounts. */
struct Tier {
  double from;
  double unitCost;
  double base;

  double lotPrice(double quantity) const { return base + unitCost * quantity; }
  bool operator==(const Tier&) const = default;
};

struct CostParts {
  double purchase = 0;
  double ordering = 0;
  double holding = 0;
  double backorder = 0;

  double total() const { return purchase + ordering + holding + backorder; }
};

struct Lot {
  double quantity;
  double inStock;  // x
};

struct Item {
  double demand;
  double orderCost;
  double holdingCost;    // 0 with a rate
  double holdingRate;    // 0 with a cost
  double backorderCost;  // 0 where backorders are not allowed
  double swingShare;     // 1 - D / P
  double leadTime;
  double space;
  shared::LotRule rule;
  double listCost;
  /** In rising order of `from`. */
  std::vector<Tier> breaks;

  Tier tier(std::size_t index) const { return index == 0 ? Tier{0, listCost, 0} : breaks[index - 1]; }

  std::size_t tierIndexAt(double quantity) const {
    return std::partition_point(breaks.begin(), breaks.end(), [&](const Tier& t) { return t.from <= quantity; }) -
           breaks.begin();
  }

  Range tierRange(std::size_t index) const {
    return {tier(index).from, index < breaks.size() ? justBelow(breaks[index].from) : kInfinity};
  }

  double holdingAt(const Tier& priced, double quantity) const {
    return holdingCost + holdingRate * (priced.unitCost + priced.base / quantity);
  }

  /** The lot with the share in stock that costs least when no limit binds. */
  Lot cheapest(double quantity) const {
    if (backorderCost == 0 || quantity == 0) return {quantity, 1};
    return {quantity, backorderCost / (backorderCost + holdingAt(tier(tierIndexAt(quantity)), quantity))};
  }

  CostParts partsOf(const Lot& lot, const Tier& priced) const {
    if (lot.quantity == 0) return {};
    const double orders = demand / lot.quantity;
    const double swing = swingShare * lot.quantity;
    return {orders * priced.lotPrice(lot.quantity), orders * orderCost,
            holdingAt(priced, lot.quantity) * swing * square(lot.inStock) / 2,
            backorderCost * swing * square(1 - lot.inStock) / 2};
  }

  allocate::PerLimit useOf(const Lot& lot, const Tier& priced) const {
    const double peak = swingShare * lot.quantity * lot.inStock;
    return {space * peak, priced.lotPrice(lot.quantity), peak * lot.inStock / 2};
  }

  CostParts partsOf(const Lot& lot) const { return partsOf(lot, tier(tierIndexAt(lot.quantity))); }
  allocate::PerLimit useOf(const Lot& lot) const { return useOf(lot, tier(tierIndexAt(lot.quantity))); }

  bool operator==(const Item&) const = default;
};

}  // namespace lotwise::eoq
