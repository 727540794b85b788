// What is known of one item today, beside its standing rule.
#pragma once

#include "models/reorder/today/outlook.hpp"

namespace lotwise::reorder {

/** In the order of the table. */
enum class UnmetDemand { waits, lost };

struct OpenOrder {
  double quantity;
  /** Negative when it is overdue. */
  double dueIn;
};

/** Times here are real ones, and not those of the item's steady equivalent. */
struct Situation {
  /** Before the outlook's factors, and without the lead time's spread. */
  Demand usualDemand{};
  Outlook outlook;
  double leadTime = 0;
  /** The time that one order is meant to last. */
  double cycle = 0;
  /** On hand, plus what is on order without a date, less what is committed. NaN if the stock is not given. */
  double available = NAN;
  std::vector<OpenOrder> openOrders;
  bool stopped = false;
  /** NaN where these are not given. */
  double fixedOrder = NAN;
  double soldLastYear = NAN;

  bool counted() const { return !std::isnan(available); }
  bool fixed() const { return !std::isnan(fixedOrder); }
  double demandOver(Range times) const { return usualDemand.mean * outlook.over(times); }

  /** It comes after the time that today's order must cover, so it is no part of the position. */
  bool isLate(const OpenOrder& order) const { return order.dueIn > (1 + 1e-12) * (leadTime + cycle); }
  double position() const;
  double overdueQuantity() const;
  double lateQuantity() const;
  /** The open orders by the time of their arrival. Those that are overdue arrive now. */
  std::vector<OpenOrder> arrivals() const;
  /** When mean demand first finds no stock, if nothing is ordered today; infinity if it never does. */
  double runsOutIn() const;
};

}  // namespace lotwise::reorder
