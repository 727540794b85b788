// Uncertain demand that goes on. With N orders in a time unit, average stock I, average backlog B, and the share A of
// demand not met from stock:
//   cost = K N + h I + b B + π D A
#pragma once

#include "allocate/items.hpp"
#include "models/reorder/span.hpp"
#include "models/shared/lot_rule.hpp"

namespace lotwise::reorder {

/** The overall fill rate is a limit too: on the weighted demand that is not met from stock. */
enum Limit : std::size_t { kSpace, kStockValue, kUnmetDemand };

struct Policy {
  /** The reorder point r, or with a review period the level S to order up to. */
  double level;
  /** 0 with a review period. */
  double quantity;
};

/** What a policy brings about in the long run. */
struct Outcome {
  double orders = 0;   // N
  double stock = 0;    // I
  double backlog = 0;  // B
  double unmet = 0;    // A
  double peak = 0;
  double cycleService = 1;
};

struct CostParts {
  double ordering;
  double holding;
  double backorder;
  double shortage;

  double total() const { return ordering + holding + backorder + shortage; }
};

/** What each part of an outcome costs, with the limits priced in. */
struct Charges {
  double order;
  double stock;    // H
  double backlog;  // b
  double unmet;    // P
  double peak;     // s

  double of(const Outcome& o) const {
    return order * o.orders + stock * o.stock + backlog * o.backlog + unmet * o.unmet + peak * o.peak;
  }
  /** Without this, the targets alone set the level. */
  bool mindsShortage() const { return backlog > 0 || unmet > 0; }
};

struct Item {
  Demand demand;
  double leadTime;
  /** 0 when stock is watched all the time. */
  double reviewPeriod;
  double orderCost;
  /** May be 0 where a reviewed item's own target alone sets its level. */
  double holdingCost;
  double unitCost;
  double backorderCost;
  double shortageCost;
  /** A target of 0 asks for nothing. */
  double minFillRate;
  double minCycleService;
  double minReorderPoint;
  double space;
  double weight;
  /** The level and the quantity are whole numbers. */
  bool whole;
  shared::LotRule rule;
  /** As given, or 0. The rule has the step that whole units make of it. */
  double packSize;

  bool idle() const { return demand.mean == 0; }
  bool periodic() const { return reviewPeriod > 0; }
  /** The time that the level must see the item through. */
  double exposure() const { return leadTime + reviewPeriod; }
  /** From one review to the next. The lead time's spread has no part in it. */
  Span demandInReview() const { return Demand{demand.kind, demand.mean, demand.variance, 0}.over(reviewPeriod); }
  double economicLot() const { return holdingCost > 0 ? std::sqrt(2 * orderCost * demand.mean / holdingCost) : 0; }
  bool fills(double unmet) const { return minFillRate == 0 || unmet <= (1 - minFillRate) + 1e-13; }

  CostParts partsOf(const Outcome& o) const {
    return {orderCost * o.orders, holdingCost * o.stock, backorderCost * o.backlog,
            shortageCost * demand.mean * o.unmet};
  }
  allocate::PerLimit useOf(double peak, double stock, double unmet) const {
    return {space * peak, unitCost * stock, weight * demand.mean * unmet};
  }
  allocate::PerLimit useOf(const Outcome& o) const { return useOf(o.peak, o.stock, o.unmet); }
  Charges chargesAt(const allocate::PerLimit& prices) const {
    return {orderCost, holdingCost + prices[kStockValue] * unitCost, backorderCost,
            (shortageCost + prices[kUnmetDemand] * weight) * demand.mean, prices[kSpace] * space};
  }
  allocate::Response responseOf(double position, double level, const Outcome& o) const {
    return {{position, level, -partsOf(o).total(), useOf(o)}};
  }

  Outcome outcomeOf(const Policy& policy) const;

  bool operator==(const Item&) const = default;
};

}  // namespace lotwise::reorder
