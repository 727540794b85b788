// Today's order in a result: its columns, its totals and its warnings.
#pragma once

#include "models/reorder/today/order.hpp"

namespace lotwise::reorder {

Fields orderLineOutputs();
Field todayOutputs();
Field aheadCurve();
Field topUpCurve();

void addOrderLine(Rows& rows, const Item& item, const Policy& policy, const Situation& situation,
                  const OrderLine& line);

/** Adds `today` and `limits.spend`. The status of a solved plan then answers for the cut's proof too. */
void addToday(Answer& answer, const Scenario& scenario, const TodaysOrder& today, Messages& messages);

/** One pack or the least lot is never too much, since no less can be bought. */
bool isAboveYearSales(const Item& item, const Situation& situation, double order);

void warnOfOrders(const Scenario& scenario, const TodaysOrder& today, Messages& messages);

}  // namespace lotwise::reorder
