// The three ways of planning that a replay compares. Each is given only the sales before the time that it plans for.
#pragma once

#include "estimate/demand.hpp"
#include "models/reorder/reorder.hpp"

namespace lotwise::replay {

/** Standing rules, with the items that they were made for. */
struct Rules {
  reorder::Scenario scenario;
  reorder::Plan plan;
};

/** Plans as `solve` does, from a forecast that was made `age` periods ago. Nothing if no plan fits the limits. */
std::optional<Rules> planFromForecast(const Input& input, const std::vector<estimate::Demand>& demands, std::size_t age,
                                      double period, const Messages& messages);

/** Each item's fill rate target, or without one the fill rate that the rules expect. */
std::vector<double> aimsOf(const Rules& rules);

/** The periods from `first` up to `end`, which is left out. */
struct Sample {
  const forecast::History& history;
  std::size_t first;
  std::size_t end;
};

/** The mean plus z standard deviations, rounded up. The aims stand in for cycle service targets. */
Rules spreadsheetRules(const Input& input, const Sample& sample, const std::vector<double>& aims,
                       const Messages& messages);

/** Each item's own best rule for a negative binomial with the sample's mean and variance. */
Rules plainFitRules(const Input& input, const Sample& sample, const Messages& messages);

}  // namespace lotwise::replay
