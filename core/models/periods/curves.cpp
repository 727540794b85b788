#include "models/periods/heuristics.hpp"
#include "models/periods/levels.hpp"
#include "models/periods/periods.hpp"
#include "models/periods/programme.hpp"
#include "scenario/series.hpp"

namespace lotwise::periods {
namespace {

/** The table grows with the square of this. */
constexpr std::size_t kMostTabled = 53;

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
  const auto described = [&](std::string_view name, std::string_view label, const Amounts& orders) {
    const double cost = ledgerOf(item, orders).cost.total();
    return Json{
        {"name", name}, {"label", label}, {"cost", cost}, {"extraCost", excessOf(cost, least)}, {"orders", orders}};
  };
  const EconomicLot lot = economicLotOf(item, net);
  Json plans = Json::array({described("best", "The best plan", best)});
  for (const Heuristic& rule : kHeuristics)
    plans.push_back(described(rule.key, rule.label, ordersBy(rule, item, net, lot)));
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
  return {{"stock", stockByPeriod}, {"heuristics", heuristicPlans}, {"programme", programmeTable}};
}

}  // namespace lotwise::periods
