#include "fuzzy/compromise.hpp"
#include "models/production/planner.hpp"
#include "models/shared/report.hpp"

namespace lotwise::production {
namespace {

// By this exposure, a run has turned its stock over thousands of times.
constexpr double kEndlessExposure = 1e4;

shared::Limits limitsOf(const Scenario& scenario) { return {{"space"}, spaceOnly(scenario.space)}; }

void addRow(Rows& rows, Cycles& cycles, const Decision& decision, const Cycle& cycle, const fuzzy::Goal* goal) {
  const bool repeats = decision.repeats();
  rows.startRow();
  rows.addFlag("made", decision.made);
  rows.addFlag("neverStops", decision.made && !repeats);
  rows.add("profit", cycle.parts.total());
  rows.addIf(repeats, "runEnd", cycle.runEnd);
  rows.addIf(repeats, "stockOut", cycle.stockOut);
  rows.addIf(repeats, "restart", cycle.restart);
  rows.addIf(repeats, "cycleTime", cycle.length);
  rows.addIf(repeats, "produced", cycle.produced);
  rows.addIf(repeats, "sold", cycle.sold);
  rows.addIf(repeats, "decayed", repeats ? cycles.decayed(cycle) : 0);
  rows.add("peakStock", cycle.peakStock);
  rows.add("maxBacklog", cycle.maxBacklog);
  rows.add("productionRate", cycles.process().rate);
  rows.add("unitCost", cycles.process().unitCost);
  rows.add("price", cycles.process().price);
  if (goal) {
    rows.add("satisfaction", goal->membership(cycle.parts.total()));
    rows.addIn("goal", "worst", goal->worst);
    rows.addIn("goal", "best", goal->best);
  }
  rows.addIn("breakdown", "sales", cycle.parts.sales);
  rows.addIn("breakdown", "production", cycle.parts.production);
  rows.addIn("breakdown", "holding", cycle.parts.holding);
  rows.addIn("breakdown", "setup", cycle.parts.setup);
  rows.addIn("breakdown", "shortage", cycle.parts.shortage);
}

void remark(std::size_t index, const Decision& decision, const Cycle& cycle, Messages& messages) {
  if (decision.made && !decision.repeats()) {
    messages.aboutItem(
        Level::warning, "never-stops", index, "",
        "production never stops, so there is no cycle. The profit shown is the limit of ever longer runs.");
  }
  if (!decision.repeats()) return;
  if (decision.cycleTime && *decision.cycleTime < cycle.stockOut * (1 - 1e-9)) {
    messages.aboutItem(
        Level::warning, "cycle-too-short", index, "",
        "the plan's cycle ends before the stock runs out, so it is lengthened to " + format(cycle.stockOut) + ".");
  }
}

/** Also returns the space used, as the rows have it. */
Answer report(const Scenario& scenario, Planner& planner, const Plan& plan, allocate::PerLimit& use,
              Messages& messages) {
  const bool graded = scenario.method != Method::total;
  Rows rows(plan.size());
  std::vector<double> profits;
  for (std::size_t index = 0; index < plan.size(); ++index) {
    Cycles cycles = planner.cyclesOf(index);
    const Cycle cycle = cycles.cycleFor(plan[index]);
    addRow(rows, cycles, plan[index], cycle, graded ? &planner.goals()[index] : nullptr);
    remark(index, plan[index], cycle, messages);
    profits.push_back(cycle.parts.total());
    use[0] += cycles.process().space * cycle.peakStock;
  }
  Answer answer = shared::resultOf("production", "profit", std::move(rows));
  answer.body["method"] = nameOf(scenario.method);
  if (graded) {
    const double regret = fuzzy::regretProduct(planner.goals(), profits);
    answer.body["satisfaction"] = planner.satisfactionOf(scenario.method, profits);
    answer.body["payoff"] = planner.payoff();
    answer.body["regretProduct"] = orNull(std::isfinite(regret), regret);
  }
  return answer;
}

Plan planOf(Planner& planner, const allocate::Plan& allocation, Messages& messages) {
  Plan plan;
  for (const allocate::Choice& choice : allocation.choices) {
    const Profile& profile = planner.profile(plan.size());
    const bool made = choice.position > 0 || choice.companion > 0;
    if (!made) {
      const bool pays = profile.endless() || std::any_of(profile.knots().begin(), profile.knots().end(),
                                                         [](const Run& run) { return run.profit > 0; });
      messages.aboutItem(
          Level::info, "item-unmade", plan.size(), "",
          pays ? "not made, because the space that it needs does more for the other items, or is too little."
               : "not made, because no length of run covers its costs.");
    }
    if (profile.endless() && !profile.isEndless(choice.position) &&
        profile.process().drain.exposure(choice.position) > kEndlessExposure) {
      messages.aboutItem(Level::warning, "implausible-plan", plan.size(), "space",
                         "its run lasts " + format(choice.position) +
                             ", which is as good as never stopping. It stops only to keep within the space limit.");
    }
    plan.push_back({made, profile.isEndless(choice.position) ? kInfinity : choice.position});
  }
  return plan;
}

}  // namespace

Answer Parts::solve(const Scenario& scenario, Messages& messages) {
  Planner planner(scenario);
  const auto [allocation, reachable, bound] = planner.solve(scenario.method);
  const shared::Limits limits = limitsOf(scenario);
  Runs runs(planner.plainStakes());
  if (!allocation.exists()) return shared::noPlan(runs, limits, allocation.bound, messages);
  allocate::PerLimit use{};
  Answer answer = report(scenario, planner, planOf(planner, allocation, messages), use, messages);
  if (scenario.method == Method::total) {
    shared::addAllocation(answer, "profit", runs, limits, allocation, false, messages);
    return answer;
  }
  shared::addLimits(answer, limits, use, &allocation.prices);
  if (reachable) {
    const double satisfaction = answer.body["satisfaction"].get<double>();
    shared::addProof(answer, "satisfaction", std::max(bound, satisfaction), bound - satisfaction, messages);
    return answer;
  }
  answer.status = Status::infeasible;
  answer.body["satisfaction"] = 0;
  messages.add(
      Level::error, "goal-out-of-reach", "items",
      "No plan gives every item even its worst acceptable profit. The nearest plan is shown. Lower the goals, or "
      "add space.");
  return answer;
}

Answer Parts::evaluate(const Scenario& scenario, const Plan& plan, Messages& messages) {
  Planner planner(scenario);
  allocate::PerLimit use{};
  Answer answer = report(scenario, planner, plan, use, messages);
  shared::addEvaluation(answer, limitsOf(scenario), use, messages);
  return answer;
}

}  // namespace lotwise::production
