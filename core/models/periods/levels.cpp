#include "models/periods/levels.hpp"

#include <limits>

#include "models/periods/programme.hpp"
#include "numerics/range.hpp"

namespace lotwise::periods {
namespace {

struct Levels {
  /** The values that the sum of the orders may take, rising from 0. */
  Amounts values{0};
  /** G(t). Where it is within rounding of a level, it is that level. */
  Amounts shortfall;
};

Levels levelsOf(const Item& item) {
  Levels levels;
  long double shortfall = -item.onHand;
  double turnover = item.onHand;
  for (std::size_t t = 0; t < item.periods(); ++t) {
    shortfall += static_cast<long double>(item.demand[t]) - item.receiptIn(t);
    turnover += item.demand[t] + item.receiptIn(t);
    const double exact = static_cast<double>(shortfall);
    const double rounding = std::numeric_limits<double>::epsilon() * turnover;
    const auto next = std::lower_bound(levels.values.begin(), levels.values.end(), exact - rounding);
    const bool known = next != levels.values.end() && *next <= exact + rounding;
    levels.shortfall.push_back(known ? *next : exact);
    if (!known && exact > 0) levels.values.insert(next, exact);
  }
  return levels;
}

BestOrders ordersByLevels(const Item& item) {
  const auto [levels, shortfall] = levelsOf(item);
  const std::size_t count = levels.size();
  // For each period and level: whether an order brings the sum there, and whether it is the best level so far to order
  // up from. Two bits are all that the way back needs.
  std::vector<bool> ordered(item.periods() * count);
  std::vector<bool> bestStart(ordered.size());
  Amounts least(count, kInfinity);
  least[0] = 0;
  for (std::size_t t = 0; t < item.periods(); ++t) {
    double fromBelow = kInfinity;
    for (std::size_t k = 0; k < count; ++k) {
      if (k > 0) fromBelow += item.unitCost[t] * (levels[k] - levels[k - 1]);
      const double withOrder = fromBelow + item.orderCost[t];
      if (clearlyBelow(least[k], fromBelow)) {
        fromBelow = least[k];
        bestStart[t * count + k] = true;
      } else if (clearlyBelow(withOrder, least[k])) {
        least[k] = withOrder;
        ordered[t * count + k] = true;
      }
      const double stock = levels[k] - shortfall[t];
      least[k] += stock * (stock > 0 ? item.holdingCost[t] : -item.backorderCost[t]);
    }
  }

  std::size_t level = std::lower_bound(levels.begin(), levels.end(), shortfall.back()) - levels.begin();
  for (std::size_t k = level + 1; k < count; ++k) {
    if (clearlyBelow(least[k], least[level])) level = k;
  }
  BestOrders best{Amounts(item.periods()), least[level]};
  for (std::size_t t = item.periods(); t-- > 0;) {
    if (!ordered[t * count + level]) continue;
    const double reached = levels[level];
    while (!bestStart[t * count + level]) --level;
    best.orders[t] = reached - levels[level];
  }
  return best;
}

}  // namespace

bool receiptsCanClearBacklog(const Item& item) {
  if (!item.mayWait) return false;
  double stock = item.onHand;
  for (std::size_t t = 0; t < item.receipts.size() && t < item.periods(); ++t) {
    if (stock < 0 && item.receipts[t] > item.demand[t]) return true;
    stock += item.receipts[t] - item.demand[t];
  }
  return false;
}

BestOrders bestOrders(const Item& item, const Amounts& net) {
  if (receiptsCanClearBacklog(item)) return ordersByLevels(item);
  const Programme programme(item, net);
  return {programme.orders(net), programme.bound()};
}

Amounts ordersByLevelsIn(Item item, const std::vector<std::size_t>& periods) {
  item.orderCost.varying.assign(item.periods(), kInfinity);
  for (const std::size_t period : periods) item.orderCost.varying[period] = 0;
  return ordersByLevels(item).orders;
}

}  // namespace lotwise::periods
