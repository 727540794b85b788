#include "models/periods/heuristics.hpp"

#include "numerics/range.hpp"

namespace lotwise::periods {
namespace {

/** Whether a step up from `now` to `next` ends nearer to `target`, or stays short of it. */
bool approaches(double now, double next, double target) { return clearlyBelow((now + next) / 2, target); }

}  // namespace

const std::array<Heuristic, 5> kHeuristics{{
    {"lotForLot", "Lot for lot", [](const Cover&, const Cover&, double) { return false; }},
    {"fixedEoq", "Fixed EOQ",
     [](const Cover& now, const Cover& longer, double eoq) { return approaches(now.units, longer.units, eoq); }},
    {"silverMeal", "Silver-Meal",
     [](const Cover& now, const Cover& longer, double) {
       return !clearlyBelow(now.cost() / now.periods, longer.cost() / longer.periods);
     }},
    {"leastUnitCost", "Least unit cost",
     [](const Cover& now, const Cover& longer, double) {
       return !clearlyBelow(now.cost() / now.units, longer.cost() / longer.units);
     }},
    {"partPeriod", "Part-period balancing",
     [](const Cover& now, const Cover& longer, double) {
       return approaches(now.holding, longer.holding, now.orderCost);
     }},
}};

double averageEoq(const Item& item) {
  double demand = 0;
  double ordering = 0;
  double holding = 0;
  for (std::size_t t = 0; t < item.periods(); ++t) {
    demand += item.demand[t];
    ordering += item.orderCost[t];
    holding += item.holdingCost[t];
  }
  return holding > 0 ? std::sqrt(2 * demand / item.periods() * ordering / holding) : kInfinity;
}

Amounts ordersBy(const Heuristic& rule, const Item& item, const Amounts& net, double eoq) {
  Amounts orders(net.size());
  for (std::size_t order = 0, next = 1; order < net.size(); order = next++) {
    if (net[order] == 0) continue;
    Cover cover{item.orderCost[order], 1, net[order], 0};
    for (double carried = 0; next < net.size(); ++next) {
      carried += item.holdingCost[next - 1];
      const Cover longer{cover.orderCost, cover.periods + 1, cover.units + net[next],
                         cover.holding + carried * net[next]};
      if (!rule.extends(cover, longer, eoq)) break;
      cover = longer;
    }
    orders[order] = cover.units;
  }
  return orders;
}

}  // namespace lotwise::periods
