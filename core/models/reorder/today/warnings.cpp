#include "models/reorder/today/report.hpp"

namespace lotwise::reorder {
namespace {

// A result's columns mark every such item, so the messages need not name them all.
constexpr std::size_t kMostNamedItems = 20;

struct OrderWarning {
  std::string_view code;
  std::string_view key;
  /** The column that marks the items. */
  std::string_view column;
  std::function<bool(std::size_t)> holds;
  std::function<std::string(std::size_t)> text;
};

/** Names the items with the most money at stake, in the list's order, and counts the rest. */
void warnOfEach(const OrderWarning& warning, std::size_t count, const std::function<double(std::size_t)>& stake,
                Messages& messages) {
  std::vector<std::size_t> found;
  for (std::size_t index = 0; index < count; ++index) {
    if (warning.holds(index)) found.push_back(index);
  }
  const std::size_t unnamed = found.size() - std::min(found.size(), kMostNamedItems);
  std::stable_sort(found.begin(), found.end(), [&](std::size_t a, std::size_t b) { return stake(a) > stake(b); });
  found.resize(found.size() - unnamed);
  std::sort(found.begin(), found.end());
  for (const std::size_t index : found) {
    messages.aboutItem(Level::warning, warning.code, index, warning.key, warning.text(index));
  }
  if (unnamed == 0) return;
  messages.add(Level::warning, warning.code, "items",
               "The same holds for " + format(unnamed) + (unnamed == 1 ? " more item" : " more items") +
                   ", with less money at stake. The result's " + std::string(warning.column) + " marks them all.");
}

}  // namespace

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
  const auto warn = [&](const OrderWarning& warning, const std::function<double(std::size_t)>& units) {
    const auto stake = [&](std::size_t at) { return scenario.items[at].unitCost * units(at); };
    warnOfEach(warning, situations.size(), stake, messages);
  };

  warn({"order-overdue", "openOrders", "overdueQuantity", [&](std::size_t at) { return overdue(at) > 0; },
        [&](std::size_t at) {
          return "an open quantity of " + format(overdue(at)) +
                 " is overdue. It still counts as on its way, so remove it if it will not come.";
        }},
       overdue);
  warn({"order-late", "openOrders", "lateQuantity", [&](std::size_t at) { return late(at) > 0; },
        [&](std::size_t at) {
          return "an open quantity of " + format(late(at)) +
                 " is due after the time that today's order must cover, so it does not count. Bringing it forward may "
                 "save an order.";
        }},
       late);
  warn({"above-year-sales", "soldLastYear", "aboveYearSales",
        [&](std::size_t at) { return isAboveYearSales(scenario.items[at], situations[at], ordered(at)); },
        [&](std::size_t at) {
          return "the order of " + format(ordered(at)) + " is more than the " + format(situations[at].soldLastYear) +
                 " that it sold in the last year. Check it before you send it.";
        }},
       ordered);

  const auto hasOrder = [](const Situation& situation) { return situation.counted() || situation.fixed(); };
  if (scenario.spendingCap < kInfinity && std::none_of(situations.begin(), situations.end(), hasOrder)) {
    messages.add(Level::warning, "nothing-to-cap", "limits.spend",
                 "The spending cap is on today's order, and there is none, since no item has its stock on hand given.");
  }
}

}  // namespace lotwise::reorder
