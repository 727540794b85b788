#include "models/reorder/today/situation.hpp"

namespace lotwise::reorder {

double Situation::position() const {
  double total = available;
  for (const OpenOrder& order : openOrders) total += isLate(order) ? 0 : order.quantity;
  return total;
}

double Situation::overdueQuantity() const {
  double total = 0;
  for (const OpenOrder& order : openOrders) total += order.dueIn < 0 ? order.quantity : 0;
  return total;
}

double Situation::lateQuantity() const {
  double total = 0;
  for (const OpenOrder& order : openOrders) total += isLate(order) ? order.quantity : 0;
  return total;
}

std::vector<OpenOrder> Situation::arrivals() const {
  std::vector<OpenOrder> sorted = openOrders;
  for (OpenOrder& order : sorted) order.dueIn = std::max(order.dueIn, 0.0);
  std::sort(sorted.begin(), sorted.end(), [](const OpenOrder& a, const OpenOrder& b) { return a.dueIn < b.dueIn; });
  return sorted;
}

double Situation::runsOutIn() const {
  const auto timeToSell = [&](double stock) {
    return stock < 0 ? 0 : usualDemand.mean > 0 ? outlook.timeToPass(stock / usualDemand.mean) : kInfinity;
  };
  double stock = available;
  for (const OpenOrder& order : arrivals()) {
    if (timeToSell(stock) < order.dueIn) break;
    stock += order.quantity;
  }
  return timeToSell(stock);
}

}  // namespace lotwise::reorder
