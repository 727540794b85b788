// One item over its periods, and what a row of orders costs it. Periods count from 0 here, and from 1 for users.
#pragma once

#include <algorithm>
#include <vector>

namespace lotwise::periods {

/** A quantity for each period. */
using Amounts = std::vector<double>;

/** A cost that is the same in every period, or given for each. */
struct Rate {
  double constant = 0;
  std::vector<double> varying;

  double operator[](std::size_t period) const { return varying.empty() ? constant : varying[period]; }
  double least() const { return varying.empty() ? constant : *std::min_element(varying.begin(), varying.end()); }
  Rate times(double factor) const {
    Rate scaled{constant * factor, varying};
    for (double& value : scaled.varying) value *= factor;
    return scaled;
  }
};

struct Item {
  Amounts demand;
  Rate orderCost;
  Rate holdingCost;
  Rate unitCost;
  Rate backorderCost;
  bool mayWait = false;
  double onHand = 0;
  /** What is on order already, by the period in which it arrives. It may end before the demand does. */
  Amounts receipts;
  double safetyStock = 0;
  double closingStock = 0;
  /** In whole periods. */
  double leadTime = 0;

  std::size_t periods() const { return demand.size(); }
  double receiptIn(std::size_t period) const { return period < receipts.size() ? receipts[period] : 0; }
  /** The least stock with which the period may close. */
  double floorIn(std::size_t period) const {
    return period + 1 == periods() ? std::max(safetyStock, closingStock) : safetyStock;
  }
};

struct CostParts {
  double purchase = 0;
  double ordering = 0;
  double holding = 0;
  double backorder = 0;

  double total() const { return purchase + ordering + holding + backorder; }
};

struct Ledger {
  /** At each period's close. A backlog is negative. */
  Amounts stock;
  /** What each period would lack without its own order, given the earlier ones. */
  Amounts netRequirements;
  CostParts cost;
  std::size_t orderCount = 0;
};

Ledger ledgerOf(const Item& item, const Amounts& orders);

/** What each period needs beyond the opening stock and the receipts, to close on its floor: the lot-for-lot orders. */
Amounts netDemand(const Item& item);

/** The orders, each moved a lead time earlier. Those that should have gone out already are added to the first. */
Amounts releasesOf(const Item& item, const Amounts& orders);
/** The part of the orders that should have gone out before the first period. */
double pastDueOf(const Item& item, const Amounts& orders);

/**
 * The orders when they come in just these periods, which must rise. Each lasts until the next, except where it is
 * cheaper for demand to wait for that one. Demand before the first has to wait.
 */
Amounts ordersIn(const Item& item, const std::vector<std::size_t>& periods);

/** Costs this close are a tie, so that rounding, and with it the unit of money, never decides between two plans. */
inline bool clearlyBelow(double cost, double other) { return cost < other * (1 - 1e-12); }

}  // namespace lotwise::periods
