#include "models/periods/heuristics.hpp"

#include <numeric>

#include "numerics/range.hpp"

namespace lotwise::periods {
namespace {

/** An order that covers some periods so far. */
struct Cover {
  double orderCost;
  double periods;
  double units;
  double holding;

  double cost() const { return orderCost + holding; }
};

/** Whether a step up from `now` to `next` ends nearer to `target`, or stays short of it. */
bool approaches(double now, double next, double target) { return clearlyBelow((now + next) / 2, target); }

/** A half rounds up, even if floating point has left it just short. */
double roundedToAtLeastOne(double value) { return std::max(1.0, std::round(value * (1 + 1e-14))); }

/** Whether the rule's order takes in one more period. */
bool extends(Rule rule, const Cover& now, const Cover& longer, const EconomicLot& lot) {
  switch (rule) {
    case Rule::fixedEoq:
      return approaches(now.units, longer.units, lot.exact);
    case Rule::silverMeal:
      return !clearlyBelow(now.cost() / now.periods, longer.cost() / longer.periods);
    case Rule::leastUnitCost:
      return !clearlyBelow(now.cost() / now.units, longer.cost() / longer.units);
    case Rule::partPeriod:
      return approaches(now.holding, longer.holding, now.orderCost);
    case Rule::periodOrderQuantity:
      return longer.periods <= lot.periods;
    default:
      return false;
  }
}

Amounts ordersInMultiplesOf(double lot, const Amounts& net) {
  Amounts orders(net.size());
  double needed = 0;
  double lots = 0;
  for (std::size_t t = 0; t < net.size(); ++t) {
    needed += net[t];
    const double enough = std::ceil(needed / lot * (1 - 1e-14));
    orders[t] = (enough - lots) * lot;
    lots = enough;
  }
  return orders;
}

}  // namespace

const std::array<Heuristic, 7> kHeuristics{{
    {Rule::lotForLot, "lotForLot", "Lot for lot", "Each period orders just what it needs."},
    {Rule::fixedEoq, "fixedEoq", "Fixed EOQ",
     "Each order covers the whole periods whose total comes nearest to the EOQ."},
    {Rule::silverMeal, "silverMeal", "Silver-Meal",
     "Each order takes in one more period until its cost per period would rise."},
    {Rule::leastUnitCost, "leastUnitCost", "Least unit cost",
     "Each order takes in one more period until its cost per unit would rise."},
    {Rule::partPeriod, "partPeriod", "Part-period balancing",
     "Each order covers the periods that bring its holding cost nearest to the order cost."},
    {Rule::eoqLots, "eoqLots", "EOQ lots",
     "When stock falls short, order the least multiple of the EOQ that covers the period."},
    {Rule::periodOrderQuantity, "periodOrderQuantity", "Period order quantity",
     "Each order covers as many periods as the EOQ lasts at the mean demand."},
}};

EconomicLot economicLotOf(const Item& item, const Amounts& net) {
  double demand = 0;
  double ordering = 0;
  double holding = 0;
  for (std::size_t t = 0; t < item.periods(); ++t) {
    demand += item.demand[t];
    ordering += item.orderCost[t];
    holding += item.holdingCost[t];
  }
  const double count = item.periods();
  if (holding == 0) return {kInfinity, std::max(1.0, std::ceil(std::accumulate(net.begin(), net.end(), 0.0))), count};
  const double exact = std::sqrt(2 * demand / count * ordering / holding);
  const double whole = roundedToAtLeastOne(exact);
  return {exact, whole, demand > 0 ? roundedToAtLeastOne(whole * count / demand) : count};
}

std::size_t coverEnd(Rule rule, const Item& item, const Amounts& net, const EconomicLot& lot, std::size_t order) {
  Cover cover{item.orderCost[order], 1, net[order], 0};
  std::size_t next = order + 1;
  for (double carried = 0; next < net.size(); ++next) {
    carried += item.holdingCost[next - 1];
    const Cover longer{cover.orderCost, cover.periods + 1, cover.units + net[next],
                       cover.holding + carried * net[next]};
    if (!extends(rule, cover, longer, lot)) break;
    cover = longer;
  }
  return next;
}

Amounts ordersBy(const Heuristic& heuristic, const Item& item, const Amounts& net, const EconomicLot& lot) {
  if (heuristic.rule == Rule::eoqLots) return ordersInMultiplesOf(lot.whole, net);
  Amounts orders(net.size());
  for (std::size_t order = 0, end = 1; order < net.size(); order = end++) {
    if (net[order] == 0) continue;
    end = coverEnd(heuristic.rule, item, net, lot, order);
    orders[order] = std::accumulate(net.begin() + order, net.begin() + end, 0.0);
  }
  return orders;
}

}  // namespace lotwise::periods
