#include "models/periods/heuristics.hpp"
#include "models/periods/levels.hpp"
#include "models/periods/periods.hpp"
#include "models/shared/report.hpp"

namespace lotwise::periods {
namespace {

void addRow(Rows& rows, const Item& item, const Amounts& net, const Amounts& orders, const Ledger& ledger) {
  const auto first = std::find_if(orders.begin(), orders.end(), [](double amount) { return amount > 0; });
  rows.startRow();
  rows.addList("orders", orders);
  rows.addList("releases", releasesOf(item, orders));
  rows.add("pastDue", pastDueOf(item, orders));
  rows.addList("netRequirements", ledger.netRequirements);
  rows.addList("stock", ledger.stock);
  rows.add("cost", ledger.cost.total());
  rows.add("orderCount", ledger.orderCount);
  rows.addIf(first != orders.end(), "firstPeriod", first - orders.begin() + 1);
  rows.add("firstOrder", first == orders.end() ? 0 : *first);
  rows.addIn("breakdown", "purchase", ledger.cost.purchase);
  rows.addIn("breakdown", "ordering", ledger.cost.ordering);
  rows.addIn("breakdown", "holding", ledger.cost.holding);
  rows.addIn("breakdown", "backorder", ledger.cost.backorder);
  const EconomicLot lot = economicLotOf(item, net);
  for (const Heuristic& rule : kHeuristics) {
    const double cost = ledgerOf(item, ordersBy(rule, item, net, lot)).cost.total();
    rows.addIn("extraCost", rule.key, excessOf(cost, ledger.cost.total()));
  }
}

Answer report(Rows rows) {
  Answer answer = shared::resultOf("periods", "cost", std::move(rows));
  answer.body["extraCost"] = answer.items.totals("extraCost");
  return answer;
}

void warnOfBacklog(std::size_t index, const Item& item, const Amounts& stock, Messages& messages) {
  const auto unmet = std::find_if(item.mayWait ? stock.end() - 1 : stock.begin(), stock.end(),
                                  [](double closing) { return closing < 0; });
  if (unmet == stock.end()) return;
  messages.aboutItem(Level::warning, "demand-unmet", index, "demand",
                     "this plan is " + format(-*unmet) + " short in period " + format(unmet - stock.begin() + 1) +
                         (item.mayWait ? ", but no backlog may be left at the end."
                                       : ", but demand may not wait without a backorder cost."));
}

void warnOfLowStock(std::size_t index, const Item& item, const Amounts& stock, Messages& messages) {
  for (std::size_t t = 0; t < stock.size(); ++t) {
    if (item.floorIn(t) == 0 || stock[t] >= item.floorIn(t)) continue;
    const bool safety = stock[t] < item.safetyStock;
    return messages.aboutItem(Level::warning, "below-floor", index, safety ? "safetyStock" : "closingStock",
                              "this plan closes period " + format(t + 1) + " with " + format(stock[t]) +
                                  (safety ? ", below the safety stock of " + format(item.safetyStock)
                                          : ", below the final stock of " + format(item.closingStock)) +
                                  ".");
  }
}

void warnOfPastDue(std::size_t index, const Item& item, const Amounts& orders, Messages& messages) {
  const double late = pastDueOf(item, orders);
  if (late == 0) return;
  messages.aboutItem(Level::warning, "past-due", index, "leadTime",
                     "with a lead time of " + format(item.leadTime) + ", orders for " + format(late) +
                         " should have gone out before the first period. They are added to its release, and will be "
                         "late unless they are rushed.");
}

}  // namespace

Answer Parts::solve(const Scenario& scenario, Messages& messages) {
  Rows rows(scenario.items.size());
  double bound = 0;
  for (std::size_t index = 0; index < scenario.items.size(); ++index) {
    const Item& item = scenario.items[index];
    const Amounts net = netDemand(item);
    const BestOrders best = bestOrders(item, net);
    addRow(rows, item, net, best.orders, ledgerOf(item, best.orders));
    warnOfPastDue(index, item, best.orders, messages);
    bound += best.bound;
  }
  Answer answer = report(std::move(rows));
  const double cost = answer.body["cost"];
  shared::addProof(answer, "cost", std::min(bound, cost), cost > 0 ? 1 - bound / cost : 0, messages);
  return answer;
}

Answer Parts::evaluate(const Scenario& scenario, const Plan& plan, Messages& messages) {
  Rows rows(plan.size());
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const Item& item = scenario.items[index];
    const Ledger ledger = ledgerOf(item, plan[index]);
    addRow(rows, item, netDemand(item), plan[index], ledger);
    warnOfBacklog(index, item, ledger.stock, messages);
    warnOfLowStock(index, item, ledger.stock, messages);
    warnOfPastDue(index, item, plan[index], messages);
  }
  return report(std::move(rows));
}

}  // namespace lotwise::periods
