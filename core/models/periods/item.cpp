#include "models/periods/item.hpp"

#include <cmath>
#include <limits>

namespace lotwise::periods {
namespace {

/** Net stock, which is 0 when within its own rounding of 0: 0.3 in stock meets demands of 0.1 and 0.2. */
class Balance {
 public:
  explicit Balance(double opening) : net_(opening) {}

  double net() const { return net_; }

  double close(double arrives, double demand) {
    rounding_ += 2 * std::numeric_limits<double>::epsilon() * (std::abs(net_) + arrives + demand);
    net_ += arrives - demand;
    if (std::abs(net_) <= rounding_) net_ = 0;
    return net_;
  }

 private:
  double net_;
  double rounding_ = 0;
};

/** The first period whose demand is cheaper to leave waiting for the order in `next` than to hold from `order`. */
std::size_t firstToWait(const Item& item, std::size_t order, std::size_t next) {
  if (!item.mayWait) return next;
  Amounts held{item.unitCost[order]};
  for (std::size_t t = order; t + 1 < next; ++t) held.push_back(held.back() + item.holdingCost[t]);
  std::size_t first = next;
  for (double waited = item.unitCost[next]; first > order + 1; --first) {
    waited += item.backorderCost[first - 1];
    if (!clearlyBelow(waited, held[first - 1 - order])) break;
  }
  return first;
}

}  // namespace

Ledger ledgerOf(const Item& item, const Amounts& orders) {
  Ledger ledger{Amounts(item.periods())};
  Balance balance(item.onHand);
  for (std::size_t t = 0; t < item.periods(); ++t) {
    if (orders[t] > 0) {
      ++ledger.orderCount;
      ledger.cost.ordering += item.orderCost[t];
      ledger.cost.purchase += item.unitCost[t] * orders[t];
    }
    const double stock = ledger.stock[t] = balance.close(orders[t], item.demand[t]);
    if (stock > 0) ledger.cost.holding += item.holdingCost[t] * stock;
    if (stock < 0) ledger.cost.backorder -= item.backorderCost[t] * stock;
  }
  return ledger;
}

Amounts netDemand(const Item& item) {
  Amounts net = item.demand;
  Balance balance(item.onHand);
  for (std::size_t t = 0; t < net.size() && balance.net() > 0; ++t) net[t] = std::max(0.0, -balance.close(0, net[t]));
  return net;
}

Amounts ordersIn(const Item& item, const std::vector<std::size_t>& periods) {
  const Amounts net = netDemand(item);
  Amounts orders(net.size());
  std::size_t served = 0;
  for (std::size_t k = 0; k < periods.size(); ++k) {
    const std::size_t end = k + 1 < periods.size() ? firstToWait(item, periods[k], periods[k + 1]) : net.size();
    for (; served < end; ++served) orders[periods[k]] += net[served];
  }
  return orders;
}

}  // namespace lotwise::periods
