#include "replay/planners.hpp"

#include "allocate/allocate.hpp"
#include "models/reorder/policies.hpp"
#include "models/reorder/read.hpp"
#include "models/reorder/textbook.hpp"

namespace lotwise::replay {
namespace {

using reorder::Item;
using reorder::Kind;

// A target of 1 can be met only where demand is certain, and a sample's seldom is.
constexpr double kHighestTarget = 0.9999;

Kind kindNamed(std::string_view name) {
  if (name == "normal") return Kind::normal;
  if (name == "gamma") return Kind::gamma;
  return name == "poisson" ? Kind::poisson : Kind::negativeBinomial;
}

reorder::Scenario withSampleMoments(const Input& input, const Sample& sample) {
  const double period = sample.history.period;
  return reorder::readWithDemand(input, [&](std::size_t item) {
    const forecast::Sold sold(sample.history.items[item]);
    const forecast::Moments moments(sold.subspan(sample.first, sample.end - sample.first));
    return reorder::DemandAhead{Kind::normal, moments.mean / period, std::sqrt(moments.variance / period), {}};
  });
}

/** A negative binomial, unless the item's lots cannot be whole numbers. */
void fitPlainly(Item& item, double overallTarget) {
  const Grid grid = item.rule.grid ? item.rule.grid : Grid(1);
  const Range lots = grid.admittedBy(item.rule.bounds);
  const bool countable = item.periodic() || (Grid(1).holds(grid.step()) && lots.high >= std::max(lots.low, 1.0));
  item.demand.kind = countable ? Kind::negativeBinomial : Kind::gamma;
  item.whole = item.whole || countable;
  if (countable) item.rule.grid = grid;
  item.minFillRate = std::min(std::max(item.minFillRate, overallTarget), kHighestTarget);
  item.minCycleService = std::min(item.minCycleService, kHighestTarget);
}

std::optional<reorder::Plan> bestPlan(const std::vector<Item>& items, const allocate::PerLimit& capacity) {
  reorder::Policies policies(items);
  const allocate::Allocation allocation = allocate::allocate(policies, capacity, {.shadowPrices = false});
  if (!allocation.exists()) return {};
  return reorder::planOf(policies, allocation.choices);
}

}  // namespace

std::optional<Rules> planFromForecast(const Input& input, const std::vector<estimate::Demand>& demands, std::size_t age,
                                      double period, const Messages& messages) {
  reorder::Scenario scenario = reorder::readWithDemand(input, [&](std::size_t item) {
    const estimate::Demand& demand = demands[item];
    const std::span<const double> factors(demand.outlook);
    const std::span<const double> ahead =
        factors.empty() ? factors : factors.subspan(std::min(age, factors.size() - 1));
    return reorder::DemandAhead{kindNamed(demand.kind), demand.mean, demand.sd, {{ahead.begin(), ahead.end()}, period}};
  });
  if (messages.hasErrors()) return {};
  std::optional<reorder::Plan> plan = bestPlan(scenario.items, scenario.limits.capacity);
  if (!plan) return {};
  return Rules{std::move(scenario), std::move(*plan)};
}

std::vector<double> aimsOf(const Rules& rules) {
  std::vector<double> aims;
  for (const Item& item : rules.scenario.items) {
    const double target = std::max(item.minFillRate, rules.scenario.minOverallFillRate.value_or(0));
    aims.push_back(target > 0 ? target : 1 - item.outcomeOf(rules.plan[aims.size()]).unmet);
  }
  return aims;
}

Rules spreadsheetRules(const Input& input, const Sample& sample, const std::vector<double>& aims,
                       const Messages& messages) {
  Rules rules{withSampleMoments(input, sample), {}};
  if (messages.hasErrors()) return rules;
  for (Item item : rules.scenario.items) {
    const double service = item.minCycleService > 0 ? item.minCycleService : aims[rules.plan.size()];
    item.minCycleService = Range{0.5, kHighestTarget}.clamp(service);
    item.minFillRate = item.backorderCost = item.shortageCost = 0;
    item.whole = true;
    rules.plan.push_back(item.idle() ? reorder::Policy{0, 0} : reorder::zRule(item, 0).policy);
  }
  return rules;
}

Rules plainFitRules(const Input& input, const Sample& sample, const Messages& messages) {
  Rules rules{withSampleMoments(input, sample), {}};
  if (messages.hasErrors()) return rules;
  for (Item& item : rules.scenario.items) fitPlainly(item, rules.scenario.minOverallFillRate.value_or(0));
  reorder::Policies policies(rules.scenario.items);
  rules.plan = reorder::planOf(policies, allocate::withoutLimits(policies).choices);
  return rules;
}

}  // namespace lotwise::replay
