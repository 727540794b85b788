#include "models/joint/joint.hpp"
#include "scenario/series.hpp"

namespace lotwise::joint {
namespace {

constexpr std::size_t kCalendarItems = 10;
constexpr Range kCalendarDeliveries{13, 25};

/** All the items start together. Of many, it shows the ten among which the chosen one stands. */
Json calendar(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages&) {
  const std::size_t first = request.item - request.item % kCalendarItems;
  std::vector<std::size_t> shown;
  double rarest = 1;
  for (std::size_t index = first; index < std::min(first + kCalendarItems, scenario.items.size()); ++index) {
    shown.push_back(index);
    if (scenario.items[index].demand > 0) rarest = std::max(rarest, plan.multiples[index]);
  }
  Series lines{"delivery", "item", "quantity"};
  std::vector<double> times;
  for (int delivery = 0; delivery < kCalendarDeliveries.clamp(rarest + 1); ++delivery) {
    times.push_back(delivery * plan.basePeriod);
    for (const std::size_t index : shown) {
      const double quantity = scenario.items[index].demand * plan.multiples[index] * plan.basePeriod;
      if (quantity > 0 && std::fmod(delivery, plan.multiples[index]) == 0)
        lines.add({static_cast<double>(delivery), static_cast<double>(index), quantity});
    }
  }
  Json data = lines.take();
  data["times"] = times;
  data["items"] = shown;
  return data;
}

/** The range rests on the scenario, so that it holds still while a plan is dragged within it. */
Json costByPeriod(const Scenario& scenario, const Plan& plan, const CurveRequest&, Messages&) {
  const Family together = scenario.together();
  double shortest = together.bestPeriod();
  for (int round = 0; round < 10; ++round) shortest = scenario.familyOf(scenario.bestMultiples(shortest)).bestPeriod();
  const Range shown{std::min(0.4 * shortest, plan.basePeriod), std::max(1.6 * together.bestPeriod(), plan.basePeriod)};
  const Family held = scenario.familyOf(plan.multiples);
  Series series{"basePeriod", "cost", "held", "together"};
  for (const double period : pointsThrough(shown, {plan.basePeriod, together.bestPeriod()}, 2 * kCurvePoints)) {
    const double least = scenario.familyOf(scenario.bestMultiples(period)).costAt(period);
    series.add({period, least, held.costAt(period), together.costAt(period)});
  }
  Json data = series.take();
  data["alone"] = scenario.costAlone();
  data["togetherPeriod"] = together.bestPeriod();
  data["togetherCost"] = together.leastCost();
  return data;
}

Json working(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages&) {
  const Item& item = scenario.items[request.item];
  const Family family = scenario.familyOf(plan.multiples);
  const double ratio = item.ownCycle() / plan.basePeriod;
  return {{"orderCost", item.orderCost}, {"holdingCost", item.holdingCost}, {"demand", item.demand},
          {"ownCycle", item.ownCycle()}, {"ratioSquared", square(ratio)},   {"bestMultiple", multipleFor(ratio)},
          {"ordering", family.ordering}, {"holding", family.holding},       {"bestPeriod", family.bestPeriod()}};
}

}  // namespace

std::vector<Curve<Scenario, Plan>> Parts::curves() {
  return {{"calendar", calendar}, {"cost", costByPeriod}, {"working", working}, {"steps", steps}};
}

}  // namespace lotwise::joint
