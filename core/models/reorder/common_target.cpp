// When the service targets need more stock than a limit allows: the highest fill rate that every item can have at once.

#include "allocate/allocate.hpp"
#include "models/reorder/policies.hpp"
#include "models/reorder/reorder.hpp"

namespace lotwise::reorder {

std::optional<double> fillRateThatFits(const Scenario& scenario) {
  constexpr int kTenthsOfPercent = 1000;
  allocate::PerLimit capacity = scenario.limits.capacity;
  capacity[kUnmetDemand] = kInfinity;
  std::vector<Item> items = scenario.items;
  const auto fits = [&](double fillRate) {
    for (Item& item : items) {
      item.minFillRate = fillRate;
      item.minCycleService = item.backorderCost = item.shortageCost = 0;
    }
    Policies policies(items);
    // Any plan will do, so the search ends at the first.
    const allocate::Options anyPlan{.allowance = 2e4 + 200.0 * items.size(), .target = -1e300, .shadowPrices = false};
    return allocate::allocate(policies, capacity, anyPlan).exists();
  };
  int fitting = 0;
  for (int failing = kTenthsOfPercent; failing - fitting > 1;) {
    const int middle = (fitting + failing) / 2;
    (fits(1.0 * middle / kTenthsOfPercent) ? fitting : failing) = middle;
  }
  if (fitting == 0) return {};
  return 1.0 * fitting / kTenthsOfPercent;
}

}  // namespace lotwise::reorder
