#include <numeric>

#include "fuzzy/compromise.hpp"
#include "models/production/planner.hpp"
#include "models/production/working.hpp"
#include "models/shared/report.hpp"
#include "scenario/series.hpp"

namespace lotwise::production {
namespace {

Json stockCurve(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  const Item& item = scenario.items[request.item];
  if (!plan[request.item].repeats()) {
    messages.aboutItem(Level::error, "nothing-to-draw", request.item, "",
                       plan[request.item].made ? "production never stops, so there is no cycle." : "it is not made.");
    return {};
  }
  Cycles cycles(item.at(item.quality));
  const Cycle cycle = cycles.cycleFor(plan[request.item]);
  const std::array ends{0.0, cycle.runEnd, cycle.stockOut, cycle.restart, cycle.length};
  Series series{"time", "stock", "decayed", "phase"};
  double decayed = 0;
  for (int phase = 0; phase < 4; ++phase) {
    const bool inStock = phase < 2;
    double previous = ends[phase];
    if (!(ends[phase + 1] > previous)) continue;
    for (const double time : Range{previous, ends[phase + 1]}.points(inStock ? 21 : 2)) {
      if (inStock) decayed += cycles.decayedBetween(cycle, {previous, time});
      series.add({time, cycles.stockAt(cycle, time), decayed, static_cast<double>(phase)});
      previous = time;
    }
  }
  return series.take();
}

Json runCurve(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  const Item& item = scenario.items[request.item];
  const Decision& decision = plan[request.item];
  if (!decision.repeats() || decision.runEnd == 0) {
    messages.aboutItem(Level::error, "nothing-to-draw", request.item, "", "the plan has no run of it to vary.");
    return {};
  }
  Cycles cycles(item.at(item.quality));
  Series series{"runEnd", "profit"};
  for (const double runEnd : pointsThrough({0.4 * decision.runEnd, 3 * decision.runEnd}, {decision.runEnd}, 33)) {
    series.add({runEnd, cycles.run(runEnd).profit});
  }
  return series.take();
}

Json methods(const Scenario& scenario, const Plan& /*plan*/, const CurveRequest& /*request*/, Messages& messages) {
  if (scenario.items.size() > kMostGradedItems) {
    messages.add(Level::error, "too-large", "items",
                 "The methods are compared for up to " + format(kMostGradedItems) + " items.");
    return {};
  }
  Planner planner(scenario);
  Json list = Json::array();
  for (const Method method : {Method::total, Method::maxMin, Method::weighted}) {
    const Outcome outcome = planner.solve(method);
    if (!outcome.allocation.exists()) continue;
    const std::vector<double> profits = profitsOf(outcome.allocation);
    const double gap =
        method == Method::total ? outcome.allocation.gap() : outcome.bound - planner.satisfactionOf(method, profits);
    const double regret = fuzzy::regretProduct(planner.goals(), profits);
    list.push_back({{"method", nameOf(method)},
                    {"status", nameOf(outcome.reachable ? statusFor(gap) : Status::infeasible)},
                    {"profit", std::accumulate(profits.begin(), profits.end(), 0.0)},
                    {"profits", profits},
                    {"leastSatisfaction", planner.satisfactionOf(Method::maxMin, profits)},
                    {"meanSatisfaction", planner.satisfactionOf(Method::weighted, profits)},
                    {"regretProduct", orNull(std::isfinite(regret), regret)}});
  }
  return {{"payoff", planner.payoff()}, {"methods", list}};
}

double spaceUsed(const Item& item, const Decision& decision) {
  return item.space * Cycles(item.at(item.quality)).cycleFor(decision).peakStock;
}

/** The space that the plan leaves once the items other than these two have theirs. */
double spaceFor(const Scenario& scenario, const Plan& plan, std::size_t first, std::size_t second) {
  double left = scenario.space;
  for (std::size_t index = 0; index < plan.size(); ++index) {
    if (index != first && index != second) left -= spaceUsed(scenario.items[index], plan[index]);
  }
  return std::max(left, 0.0);
}

Json tradeOff(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& /*messages*/) {
  const Item& item = scenario.items[request.item];
  const Item& other = scenario.items[request.other];
  Profile first(item.at(item.quality));
  Profile second(other.at(other.quality));
  const double space = spaceFor(scenario, plan, request.item, request.other);
  const double most = std::min(space, allocateSpace({{&first}}, space).use[0]);
  const double least = std::min(most, std::max(0.0, space - allocateSpace({{&second}}, space).use[0]));
  Series series{"x", "y"};
  for (const double share : pointsThrough({least, most}, {spaceUsed(item, plan[request.item])}, 33)) {
    series.add({allocateSpace({{&first}}, share).value, allocateSpace({{&second}}, space - share).value});
  }
  return series.take();
}

Json qualityCurve(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& /*messages*/) {
  const Item& item = scenario.items[request.item];
  const double space = spaceFor(scenario, plan, request.item, request.item);
  Series series{"quality", "profit"};
  for (const double quality : pointsThrough({0.25 * item.quality, 2 * item.quality}, {item.quality}, 29)) {
    const Process process = item.at(quality);
    double profit = NAN;
    if (process.rate > process.baseDemand) {
      Profile profile(process);
      profit = allocateSpace({{&profile}}, space).value;
    }
    series.add({quality, profit});
  }
  return series.take();
}

}  // namespace

std::vector<Curve<Scenario, Plan>> Parts::curves() {
  return {{"stock", stockCurve},     {"run", runCurve},    {"methods", methods},         {"tradeOff", tradeOff},
          {"quality", qualityCurve}, {"working", working}, {"competition", competition}, {"steps", steps}};
}

}  // namespace lotwise::production
