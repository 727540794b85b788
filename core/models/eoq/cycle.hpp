// One cycle of net stock, which starts when supply does.
#pragma once

#include "models/eoq/item.hpp"

namespace lotwise::eoq {

struct Cycle {
  double length;
  double supplyTime;
  double peakStock;
  double maxBacklog;
  double ordersOutstanding;
  /** How long before a cycle's start an order is placed: the lead time less whole cycles. */
  double orderAhead;
  double reorderPoint;
};

inline Cycle cycleOf(const Item& item, const Lot& lot) {
  if (item.demand == 0) return {};
  const double swing = item.swingShare * lot.quantity;
  Cycle cycle{lot.quantity / item.demand, 0, swing * lot.inStock, swing * (1 - lot.inStock)};
  cycle.supplyTime = (1 - item.swingShare) * cycle.length;
  // A lead time of exactly so many cycles must not round down to nearly one more cycle of stock.
  cycle.ordersOutstanding = std::floor(item.leadTime / cycle.length * (1 + 1e-12));
  cycle.orderAhead = std::max(0.0, item.leadTime - cycle.ordersOutstanding * cycle.length);
  const double sinceStart = cycle.length - cycle.orderAhead;
  const bool duringSupply = sinceStart < cycle.supplyTime;
  cycle.reorderPoint =
      (duringSupply ? swing * sinceStart / cycle.supplyTime : item.demand * cycle.orderAhead) - cycle.maxBacklog;
  return cycle;
}

}  // namespace lotwise::eoq
