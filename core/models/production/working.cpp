#include "models/production/working.hpp"

#include "models/production/planner.hpp"
#include "models/shared/competition.hpp"

namespace lotwise::production {

Json working(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  const Item& item = scenario.items[request.item];
  const Decision& decision = plan[request.item];
  if (!decision.repeats() || decision.runEnd == 0) {
    messages.aboutItem(Level::error, "nothing-to-draw", request.item, "",
                       !decision.made         ? "it is not made."
                       : decision.runEnd == 0 ? "it is made only to order, so it has no run for stock."
                                              : "production never stops, so there is no cycle.");
    return {};
  }
  const Run run = Cycles(item.at(item.quality)).run(decision.runEnd);
  const double spaceSlope = item.space * run.stockSlope;
  return {{"profitSlope", run.profitSlope},
          {"spaceSlope", spaceSlope},
          {"spaceWorth", orNull(spaceSlope > 0, run.profitSlope / spaceSlope)}};
}

Json competition(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& /*messages*/) {
  Planner planner(scenario);
  Runs runs(planner.plainStakes());
  const shared::Limits limits{{"space"}, spaceOnly(scenario.space)};
  const auto planned = [&](std::size_t item) -> allocate::PerLimit {
    return {scenario.items[item].space * planner.profile(item).cycles().cycleFor(plan[item]).peakStock};
  };
  return shared::competition(runs, limits, allocate::allocate(runs, limits.capacity).prices, request.item, planned);
}

}  // namespace lotwise::production
