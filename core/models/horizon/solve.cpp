#include "fuzzy/compromise.hpp"
#include "models/horizon/counts.hpp"
#include "models/horizon/free.hpp"
#include "models/horizon/goals.hpp"
#include "models/horizon/horizon.hpp"
#include "models/horizon/orders.hpp"
#include "models/horizon/remarks.hpp"
#include "models/horizon/rules.hpp"
#include "models/horizon/spans.hpp"
#include "models/shared/report.hpp"

namespace lotwise::horizon {
namespace {

Answer report(const Season& season, const Schedule& schedule, bool equal, Messages& messages) {
  const Range lead = season.lead();
  const std::vector<double> costs = costsOf(season, schedule);
  const CostParts<double> low = costAt(season, schedule, cornersOf(season)[0]);
  const CostParts<double> high = costAt(season, schedule, cornersOf(season)[1]);
  Json orders = ordersOf(season, schedule);
  warnOfPlan(season, schedule, orders, messages);
  return {Status::evaluated,
          {{"model", "horizon"},
           {"cycles", schedule.size()},
           {"orderDelay", orNull(equal, schedule[0].orderDelay)},
           {"stockSpan", orNull(equal, schedule[0].stockSpan)},
           {"cost", {{"low", costs[kLow]}, {"centre", costs[kCentre]}, {"high", costs[kHigh]}}},
           {"breakdown",
            {{"purchase", (low.purchase + high.purchase) / 2},
             {"ordering", season.orderingCost(schedule.size())},
             {"holding", (low.holding + high.holding) / 2},
             {"shortage", (low.shortage + high.shortage) / 2},
             {"lostSales", (low.lostSales + high.lostSales) / 2}}},
           {"leadTime", {{"low", lead.low}, {"high", lead.high}}},
           {"seasonLength",
            {{"low", lengthOf(season, schedule, lead.low)}, {"high", lengthOf(season, schedule, lead.high)}}},
           {"schedule", std::move(orders)}}};
}

void addGoals(Answer& answer, const CostGoals& graded, const std::vector<double>& costs) {
  answer.body["satisfaction"] = std::max(0.0, fuzzy::leastGrade(graded.goals(), costs));
  answer.body["payoff"] = graded.payoff();
  for (const CostIndex index : {kLow, kCentre, kHigh}) {
    const fuzzy::Goal& goal = graded.goals()[index];
    answer.body["goals"][kCostNames[index]] = {
        {"best", goal.best}, {"worst", goal.worst}, {"satisfaction", goal.membership(costs[index])}};
  }
  const double slack = graded.paretoSlack(costs);
  const bool strong = slack <= 1e-9 * std::abs(costs[kCentre]);
  answer.body["pareto"] = {{"improvement", strong ? 0 : slack}, {"strong", strong}};
}

void warnAtMostCycles(const Season& season, std::size_t count, Messages& messages) {
  if (count < kMostCycles || season.fixedCycles()) return;
  messages.add(Level::warning, "most-cycles", "cycles",
               "The search stops at " + format(kMostCycles) + " cycles. More may cost less.");
}

Answer solveFree(const Season& season, Messages& messages) {
  const Schedule schedule = bestFreeSchedule(season);
  if (schedule.empty()) return explainNoPlan(season, messages);
  Answer answer = report(season, schedule, false, messages);
  answer.status = Status::feasible;
  const EqualCycles equal = bestEqualCycles(season);
  if (!equal.spans().empty()) {
    const double saving = std::max(0.0, equal.leastCentre() - costsOf(season, schedule)[kCentre]);
    answer.body["equalCycles"] = {{"cycles", equal.count()}, {"cost", equal.leastCentre()}, {"saving", saving}};
  }
  messages.add(Level::info, "local-optimum", "schedule",
               "Unequal cycles minimise the centre cost by a search, so the goals are not used and there is no proof.");
  warnAtMostCycles(season, schedule.size(), messages);
  return answer;
}

}  // namespace

Answer Parts::solve(const Season& season, Messages& messages) {
  if (season.free) return solveFree(season, messages);
  const EqualCycles equal = bestEqualCycles(season);
  if (equal.spans().empty()) return explainNoPlan(season, messages);
  warnAtMostCycles(season, equal.count(), messages);
  const CostGoals graded(season, equal);
  const auto [span, satisfaction] = graded.settle();
  Answer answer = report(season, equal.scheduleAt(span), true, messages);
  addGoals(answer, graded, equal.costsAt(span));
  if (satisfaction.low >= 0) {
    // Grading the costs again would magnify their rounding, where a goal is very narrow.
    answer.body["satisfaction"] = satisfaction.low;
    shared::addProof(answer, "satisfaction", satisfaction.high, satisfaction.width(), messages);
  } else {
    answer.status = Status::infeasible;
    explainGoalsOutOfReach(season, equal.count(), messages);
  }
  return answer;
}

Answer Parts::evaluate(const Season& season, const Schedule& schedule, Messages& messages) {
  const bool equal = !season.free && std::all_of(schedule.begin(), schedule.end(), [&](const Cycle& cycle) {
    return cycle.orderDelay == schedule[0].orderDelay && cycle.stockSpan == schedule[0].stockSpan;
  });
  Answer answer = report(season, schedule, equal, messages);
  const EqualCycles reference(season, schedule.size());
  if (!season.free && !reference.spans().empty())
    addGoals(answer, CostGoals(season, reference), costsOf(season, schedule));

  const double wanted = season.horizon.middle();
  const double length = lengthOf(season, schedule, season.lead().middle());
  const auto warn = [&](const char* path, const std::string& text) {
    messages.add(Level::warning, "limit-exceeded", path, text);
  };
  if (std::abs(length - wanted) > 1e-6 * wanted) {
    warn("horizon", "This plan's cycles last " + format(length) + ", but the season lasts " + format(wanted) + ".");
  }
  if (worstBreach(season, schedule) > 1e-6 * wanted || (equal && schedule[0].orderDelay < -1e-6 * wanted)) {
    warn("situation", "This plan places an order when it may not: too early, or outside the situation asked for.");
  }
  if (season.fixedCycles().value_or(schedule.size()) != schedule.size()) {
    warn("cycles", "This plan has " + format(schedule.size()) + " cycles, but the scenario fixes another number.");
  }
  return answer;
}

}  // namespace lotwise::horizon
