#include "models/newsvendor/goals.hpp"
#include "models/newsvendor/simulation.hpp"
#include "models/newsvendor/working.hpp"
#include "scenario/series.hpp"

namespace lotwise::newsvendor {
namespace {

constexpr int kMostBars = 120;

/** Wide enough for nearly all of demand, and for the order. */
double chartReach(const Item& item, double quantity) {
  const double reach = std::max(item.demand.exceededWith(0.002) * item.demandScaleAt(quantity), quantity);
  return reach > 0 ? 1.1 * reach : 1;
}

Json demandCurve(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& /*messages*/) {
  const Item& item = scenario.items[request.item];
  const demand::Distribution& demand = item.demand;
  const double quantity = plan[request.item];
  const double scale = item.demandScaleAt(quantity);
  const double least = std::min(demand.exceededWith(0.9995) * scale, quantity);
  const double most = chartReach(item, quantity);
  const Range shown{least > 0.5 * most ? least - 0.2 * (most - least) : 0, most};
  Series series{"demand", "chance"};
  if (demand.discrete()) {
    // Values closer than a bar's width share a bar.
    double over = shown.low > 0 ? demand.at(shown.low).over : 1;
    double value = shown.low > 0 ? demand.step(shown.low).high : 0;
    for (int bar = 0; bar <= kMostBars && value <= most; ++bar) {
      const double end = std::max(value, demand.step(value + shown.width() / kMostBars).low);
      const double chance = over - demand.at(end).over;
      if (chance > 0) series.add({value, chance});
      over -= chance;
      value = demand.step(end).high;
    }
  } else {
    std::vector<double> marks{quantity};
    if (demand.kind() == demand::Distribution::Kind::uniform) {
      marks.insert(marks.end(),
                   {justBelow(demand.first()), demand.first(), justBelow(demand.second()), demand.second()});
    }
    for (const double x : pointsThrough(shown, marks)) {
      const double density = demand.at(x / scale).density / scale;
      if (std::isfinite(density)) series.add({x, density});
    }
  }
  Json data = series.take();
  data["discrete"] = demand.discrete();
  data["mean"] = demand.mean() * scale;
  const std::vector<Item> alone{item};
  Orders orders(alone);
  data["unlimited"] = orders.best(0, {}, orders.domain(0), NAN).position;
  return data;
}

Json profitCurve(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& /*messages*/) {
  const Item& item = scenario.items[request.item];
  const double quantity = plan[request.item];
  const double most = std::max(quantity, std::min(1.2 * chartReach(item, 0), item.largestOrder()));
  Series series{"quantity", "profit"};
  for (const double x : pointsThrough({0, most}, {quantity})) series.add({x, item.profitAt(x)});
  return series.take();
}

Json membershipCurve(const Scenario& scenario, const Plan& /*plan*/, const CurveRequest& /*request*/,
                     Messages& /*messages*/) {
  GoalSearch search(scenario);
  const std::optional<fuzzy::Goal>& goal = search.goal();
  Series series{"stretch", "profit", "goal", "limits"};
  for (const double stretch : pointsThrough({0, 1}, {1 - search.settle().satisfaction}, 11)) {
    const allocate::Allocation best = search.bestAt(stretch);
    if (best.exists()) series.add({stretch, best.value, goal ? goal->membership(best.value) : 1, 1 - stretch});
  }
  return series.take();
}

}  // namespace

std::vector<Curve<Scenario, Plan>> Parts::curves() {
  return {{"demand", demandCurve},  {"profit", profitCurve}, {"membership", membershipCurve},
          {"simulation", simulate}, {"working", working},    {"competition", competition},
          {"steps", steps}};
}

}  // namespace lotwise::newsvendor
