#include "models/reorder/remarks.hpp"
#include "models/reorder/today/report.hpp"

namespace lotwise::reorder {
bool isAboveYearSales(const Item& item, const Situation& situation, double order) {
  if (std::isnan(situation.soldLastYear)) return false;
  const Grid grid = orderGridOf(item);
  const double leastLot = std::max(grid.admittedBy(item.rule.bounds).low, grid.step());
  return order > (1 + 1e-12) * std::max(situation.soldLastYear, leastLot);
}

void warnOfOrders(const Scenario& scenario, const TodaysOrder& today, Messages& messages) {
  const std::vector<Situation>& situations = scenario.situations;
  const auto overdue = [&](std::size_t at) { return situations[at].overdueQuantity(); };
  const auto late = [&](std::size_t at) { return situations[at].lateQuantity(); };
  const auto ordered = [&](std::size_t at) { return today.lines[at].order; };
  const auto valueOf = [&](const auto& units) {
    return [&](std::size_t at) { return scenario.items[at].unitCost * units(at); };
  };
  const auto warn = [&](const ItemWarning& warning) { warnOfEach(warning, situations.size(), messages); };

  warn({"order-overdue", "openOrders", "overdueQuantity", [&](std::size_t at) { return overdue(at) > 0; },
        [&](std::size_t at) {
          return "an open quantity of " + format(overdue(at)) +
                 " is overdue. It still counts as on its way, so remove it if it will not come.";
        },
        valueOf(overdue)});
  warn({"order-late", "openOrders", "lateQuantity", [&](std::size_t at) { return late(at) > 0; },
        [&](std::size_t at) {
          return "an open quantity of " + format(late(at)) +
                 " is due after the time that today's order must cover, so it does not count. Bringing it forward may "
                 "save an order.";
        },
        valueOf(late)});
  warn({"above-year-sales", "soldLastYear", "aboveYearSales",
        [&](std::size_t at) { return isAboveYearSales(scenario.items[at], situations[at], ordered(at)); },
        [&](std::size_t at) {
          return "the order of " + format(ordered(at)) + " is more than the " + format(situations[at].soldLastYear) +
                 " that it sold in the last year. Check it before you send it.";
        },
        valueOf(ordered)});

  const auto hasOrder = [](const Situation& situation) { return situation.counted() || situation.fixed(); };
  if (scenario.spendingCap < kInfinity && std::none_of(situations.begin(), situations.end(), hasOrder)) {
    messages.add(Level::warning, "nothing-to-cap", "limits.spend",
                 "The spending cap is on today's order, and there is none, since no item has its stock on hand given.");
  }
}

}  // namespace lotwise::reorder
