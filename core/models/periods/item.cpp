#include "models/periods/item.hpp"

#include <cmath>
#include <limits>

namespace lotwise::periods {
namespace {

/** Net stock, which counts as on its floor when within its own rounding of it: 0.3 meets demands of 0.1 and 0.2. */
class Balance {
 public:
  explicit Balance(const Item& item) : item_(item), net_(item.onHand) {}

  /** Takes in the period's receipts and demand, and returns what the stock then lacks of its floor. */
  double open(std::size_t period) {
    floor_ = item_.floorIn(period);
    move(item_.receiptIn(period), item_.demand[period]);
    return std::max(0.0, floor_ - net_);
  }

  /** Takes in the period's order, and returns the closing stock. */
  double close(double order) {
    if (order > 0) move(order, 0);
    return net_;
  }

 private:
  void move(double arrives, double leaves) {
    rounding_ += 2 * std::numeric_limits<double>::epsilon() * (std::abs(net_) + arrives + leaves);
    net_ += arrives - leaves;
    if (std::abs(net_ - floor_) <= rounding_) net_ = floor_;
  }

  const Item& item_;
  double net_;
  double floor_ = 0;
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
  Ledger ledger{Amounts(item.periods()), Amounts(item.periods())};
  Balance balance(item);
  for (std::size_t t = 0; t < item.periods(); ++t) {
    if (orders[t] > 0) {
      ++ledger.orderCount;
      ledger.cost.ordering += item.orderCost[t];
      ledger.cost.purchase += item.unitCost[t] * orders[t];
    }
    ledger.netRequirements[t] = balance.open(t);
    const double stock = ledger.stock[t] = balance.close(orders[t]);
    if (stock > 0) ledger.cost.holding += item.holdingCost[t] * stock;
    if (stock < 0) ledger.cost.backorder -= item.backorderCost[t] * stock;
  }
  return ledger;
}

Amounts netDemand(const Item& item) {
  Amounts net(item.periods());
  Balance balance(item);
  double stock = item.onHand;
  for (std::size_t t = 0; t < net.size(); ++t) {
    // Stock that is on its floor meets nothing. Taking the demand as it stands then keeps all its digits.
    const bool onFloor = stock == item.floorIn(t) && item.receiptIn(t) == 0;
    const double lacking = balance.open(t);
    net[t] = onFloor ? item.demand[t] : lacking;
    stock = balance.close(net[t]);
  }
  return net;
}

Amounts releasesOf(const Item& item, const Amounts& orders) {
  Amounts releases(orders.size());
  for (std::size_t t = 0; t < orders.size(); ++t)
    releases[static_cast<std::size_t>(std::max(0.0, t - item.leadTime))] += orders[t];
  return releases;
}

double pastDueOf(const Item& item, const Amounts& orders) {
  double late = 0;
  for (std::size_t t = 0; t < orders.size() && t < item.leadTime; ++t) late += orders[t];
  return late;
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
