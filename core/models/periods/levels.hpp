// The best orders where demand may wait for a scheduled receipt. Netting the receipts off is then wrong, because it
// would buy for demand that a later receipt could meet.
//
// Let G(t) be the demand up to period t, less the opening stock and the receipts until then, and X(t) the sum of the
// orders until then. Net stock is X(t) − G(t). Costs are concave in the orders, so some best plan has a period with no
// stock and no backlog between any two orders. X therefore only takes the value 0 or one of the G(t), and a dynamic
// programme over those levels is exact. It takes periods × levels steps.
#pragma once

#include "models/periods/item.hpp"

namespace lotwise::periods {

struct BestOrders {
  Amounts orders;
  /** No plan costs less. */
  double bound;
};

/** Whether demand may wait, and a receipt is larger than its period's demand after the stock has run out. */
bool receiptsCanClearBacklog(const Item& item);

/** By Wagner and Whitin's programme wherever that is exact, and otherwise by levels. `net` is the `netDemand`. */
BestOrders bestOrders(const Item& item, const Amounts& net);

/** The cheapest orders in these periods alone, for an item whose demand may wait. There must be at least one. */
Amounts ordersByLevelsIn(Item item, const std::vector<std::size_t>& periods);

}  // namespace lotwise::periods
