#include "models/periods/heuristics.hpp"
#include "models/periods/levels.hpp"
#include "models/periods/periods.hpp"
#include "models/periods/programme.hpp"
#include "models/periods/record_steps.hpp"
#include "scenario/series.hpp"

namespace lotwise::periods {
namespace {

Json stockByPeriod(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages&) {
  const Item& item = scenario.items[request.item];
  const Amounts& orders = plan[request.item];
  const Amounts stock = ledgerOf(item, orders).stock;
  Series series{"period", "demand", "orders", "opening", "closing"};
  for (std::size_t t = 0; t < item.periods(); ++t)
    series.add({t + 1.0, item.demand[t], orders[t], stock[t] + item.demand[t], stock[t]});
  return series.take();
}

Json heuristicPlans(const Scenario& scenario, const Plan&, const CurveRequest& request, Messages&) {
  const Item& item = scenario.items[request.item];
  const Amounts net = netDemand(item);
  const Amounts best = bestOrders(item, net).orders;
  const double least = ledgerOf(item, best).cost.total();
  const auto described = [&](std::string_view name, std::string_view label, std::string_view summary,
                             const Amounts& orders) {
    const Ledger ledger = ledgerOf(item, orders);
    Json plan{{"name", name}, {"label", label}, {"summary", summary}, {"cost", ledger.cost.total()}};
    plan["extraCost"] = excessOf(ledger.cost.total(), least);
    plan["orders"] = orders;
    plan["releases"] = releasesOf(item, orders);
    plan["pastDue"] = pastDueOf(item, orders);
    plan["netRequirements"] = ledger.netRequirements;
    plan["stock"] = ledger.stock;
    return plan;
  };
  const EconomicLot lot = economicLotOf(item, net);
  Json plans = Json::array({described("best", "The best plan", "The orders of least cost.", best)});
  for (const Heuristic& rule : kHeuristics)
    plans.push_back(described(rule.key, rule.label, rule.summary, ordersBy(rule, item, net, lot)));
  return {{"plans", std::move(plans)}};
}

Json programmeTable(const Scenario& scenario, const Plan&, const CurveRequest& request, Messages& messages) {
  const Item& item = scenario.items[request.item];
  if (receiptsCanClearBacklog(item)) {
    messages.aboutItem(Level::error, "nothing-to-draw", request.item, "receipts",
                       "demand may wait for a scheduled receipt, which Wagner and Whitin's table cannot show.");
    return {};
  }
  const Amounts net = netDemand(item);
  const Programme programme(item, net);
  const std::size_t shown = std::min(item.periods(), kMostTabled);
  Series columns{"netDemand", "least", "lastOrder"};
  Json rows = Json::array();
  for (std::size_t order = 0; order < shown; ++order) {
    const std::size_t last = programme.lastOrder[order];
    columns.add({net[order], programme.least[order + 1], last == Programme::kNoOrder ? 0 : last + 1.0});
    Json& row = rows.emplace_back(Json::array());
    double cost = programme.ready[order];
    double perUnit = item.unitCost[order] - programme.basePrice;
    for (std::size_t t = order; t < shown; ++t) {
      row.push_back(cost += perUnit * net[t]);
      perUnit += item.holdingCost[t];
    }
  }
  Json data = columns.take();
  data["costs"] = std::move(rows);
  data["runEnds"] = Json::array();
  for (const Programme::Run& run : programme.runs()) data["runEnds"].push_back(run.end);
  data["unavoidable"] = programme.unavoidable;
  data["total"] = programme.bound();
  return data;
}

}  // namespace

std::vector<Curve<Scenario, Plan>> Parts::curves() {
  return {{"stock", stockByPeriod}, {"heuristics", heuristicPlans}, {"programme", programmeTable}, {"steps", steps}};
}

}  // namespace lotwise::periods
