#include "models/periods/heuristics.hpp"
#include "models/periods/periods.hpp"
#include "models/periods/programme.hpp"
#include "models/shared/report.hpp"

namespace lotwise::periods {
namespace {

void addRow(Rows& rows, const Item& item, const Amounts& net, const Amounts& orders, const Ledger& ledger) {
  const auto first = std::find_if(orders.begin(), orders.end(), [](double amount) { return amount > 0; });
  rows.startRow();
  rows.addList("orders", orders);
  rows.addList("stock", ledger.stock);
  rows.add("cost", ledger.cost.total());
  rows.add("orderCount", ledger.orderCount);
  rows.addIf(first != orders.end(), "firstPeriod", first - orders.begin() + 1);
  rows.add("firstOrder", first == orders.end() ? 0 : *first);
  rows.addIn("breakdown", "purchase", ledger.cost.purchase);
  rows.addIn("breakdown", "ordering", ledger.cost.ordering);
  rows.addIn("breakdown", "holding", ledger.cost.holding);
  rows.addIn("breakdown", "backorder", ledger.cost.backorder);
  const double eoq = averageEoq(item);
  for (const Heuristic& rule : kHeuristics) {
    const double cost = ledgerOf(item, ordersBy(rule, item, net, eoq)).cost.total();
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

}  // namespace

Answer Parts::solve(const Scenario& scenario, Messages& messages) {
  Rows rows(scenario.items.size());
  double bound = 0;
  for (const Item& item : scenario.items) {
    const Amounts net = netDemand(item);
    const Programme programme(item, net);
    const Amounts orders = programme.orders(net);
    addRow(rows, item, net, orders, ledgerOf(item, orders));
    bound += programme.bound();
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
  }
  return report(std::move(rows));
}

}  // namespace lotwise::periods
