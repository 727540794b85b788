// Today's order for the whole list: each item's suggestion, the buyer's own orders, and the cut to a spending cap.
#pragma once

#include "models/reorder/reorder.hpp"
#include "models/reorder/today/suggestion.hpp"

namespace lotwise::reorder {

/** Without a figure for the stock, only a fixed order is known. */
struct OrderLine {
  Suggestion suggestion;
  double order = 0;
  /** Units short after the delivery: with this order, before the cut, and with no order. */
  double shortage = 0;
  double shortageBeforeCut = 0;
  double shortageWithoutOrder = 0;
  bool cut = false;
};

struct TodaysOrder {
  std::vector<OrderLine> lines;
  double spendBeforeCut = 0;
  double fixedSpend = 0;
  /** The fixed orders alone pass the cap, so nothing else is ordered. */
  bool overCap = false;
  /** No order within the cap has a weighted shortage that is lower by more than this. */
  double shortageGap = 0;
  /** The weighted shortage that one more unit of money would save; NaN where orders are in whole units or packs. */
  double shadowPrice = 0;
};

TodaysOrder orderToday(const Scenario& scenario, const Plan& plan);

}  // namespace lotwise::reorder
