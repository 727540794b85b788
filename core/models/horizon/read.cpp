#include "models/horizon/counts.hpp"
#include "models/horizon/horizon.hpp"
#include "models/horizon/remarks.hpp"

namespace lotwise::horizon {
namespace {

Range readRange(const Record& record) {
  record.needsOrder("low", "high");
  return record.isObject() ? Range{record.number("low"), record.number("high")}
                           : Range{record.number(), record.number()};
}

fuzzy::Number readLeadTime(const Record& record) {
  using Kind = fuzzy::Number::Kind;
  const Range support = readRange(record);
  if (!record.has("mode")) return {Kind::interval, support, support.middle()};
  const double mode = record.number("mode");
  if (!support.empty() && (mode < support.low || mode > support.high)) {
    record.mustBe("mode", "between " + format(support.low) + " and " + format(support.high));
  }
  return {record.kind() == "parabolic" ? Kind::parabolic : Kind::triangular, support, mode};
}

GoalSetting readGoal(const Record& record) {
  record.needsOrder("best", "worst");
  GoalSetting goal{{}, {}, record.choice<fuzzy::Shape>("membership"), record.number("shape")};
  if (record.has("best")) goal.best = record.number("best");
  if (record.has("worst")) goal.worst = record.number("worst");
  return goal;
}

void checkDemand(const Record& record, const Season& season) {
  if (!(season.demand.c >= 0 && season.horizon.high > 0)) return;
  if (const std::optional<double> time = negativeDemandBy(season, season.horizon.high)) {
    return record.refuse("demand", "demand falls to " + format(season.demand.at(*time)) + " at time " + format(*time) +
                                       ", but it must not be negative within the season.");
  }
  const double count = season.fixedCycles().value_or(NAN);
  if (!Range{1, kMostCycles}.contains(count)) return;
  const double longest = longestSeason(season, count);
  if (const std::optional<double> time = negativeDemandBy(season, longest)) {
    const int most = season.horizon.isPoint() ? mostCycles(season) : 0;
    record.refuse(season.horizon.isPoint() ? "cycles" : "horizon",
                  describeStretch(season, count, longest, *time) + ", but it must not be negative." +
                      (most > 0 ? " The cycles can be at most " + format(most) + "." : ""));
  }
}

void checkIntervalHorizon(const Record& record, const Season& season) {
  if (season.lead().isPoint()) {
    return record.refuse(
        "horizon", "a season between two lengths needs a lead time that varies, since that is what moves its end.");
  }
  const double count = season.fixedCycles().value_or(NAN);
  const std::string fixed = "the season's spread, against the lead time's, makes " + format(count) + " cycles";
  if (season.horizon.isPoint()) {
    record.refuse("horizon", "the season's two lengths are equal. Give one length instead.");
  } else if (count < 1 || count > kMostCycles) {
    record.refuse("horizon", fixed + ", but there must be from 1 to " + format(kMostCycles) + ".",
                  count < 1 ? "conflict" : "too-large");
  } else if (season.cycles && !std::isnan(count) && *season.cycles != count) {
    record.mustBe("cycles", "left out, because " + fixed);
  }
}

Schedule readEqual(const Season& season, const Record& plan) {
  const EqualCycles equal =
      plan.has("cycles") ? EqualCycles(season, static_cast<int>(plan.number("cycles"))) : bestEqualCycles(season);
  // The season's length gives whichever of the two is left out, if it ties them.
  const double perSpan = equal.delay().derivative()(0);
  const double tied = (plan.number("orderDelay") - equal.delay()(0)) / perSpan;
  if (!plan.has("stockSpan") && (perSpan == 0 || tied < -1e-12 * season.horizon.middle())) {
    plan.refuse("stockSpan", "the plan's stock span is missing, and does not follow from its order delay.", "missing");
    return {};
  }
  const double span = plan.numberOr("stockSpan", std::max(0.0, tied));
  return Schedule(equal.count(), {plan.numberOr("orderDelay", equal.delay()(span)), span});
}

Schedule readUnequal(const Record& plan) {
  Schedule schedule;
  for (const Record& order : plan["schedule"].elements()) {
    // The closing order has no stock span.
    if (!order.has("stockSpan")) continue;
    if (!order.has("orderDelay")) order.refuse("orderDelay", "each cycle needs its order delay.", "missing");
    schedule.push_back({order.number("orderDelay"), order.number("stockSpan")});
  }
  if (schedule.empty() || schedule.size() > kMostCycles) {
    plan.refuse("stockSpan", "the plan needs a stock span, an order delay, or a schedule of 1 to 1000 cycles.",
                "missing");
  }
  return schedule;
}

}  // namespace

Season Parts::read(const Input& input) {
  const Record record = input.scenario();
  const Record demand = record["demand"];
  const Record goals = record["goals"];
  Season season{{demand.number("a"), demand.number("b"), demand.number("c")},
                record.number("holdingCost"),
                record.number("shortageCost"),
                record.number("orderCost"),
                record.numberOr("closingOrderCost", record.number("orderCost")),
                record.number("backlogFraction"),
                record.number("lostSaleCost"),
                record.number("unitCost"),
                record.number("expediteCost"),
                readLeadTime(record["leadTime"]),
                readRange(record["horizon"]),
                record.choice<Start>("start"),
                record.choice<End>("end"),
                record.choice<Situation>("situation"),
                record.choice<bool>("shortageDemand"),
                record.choice<bool>("schedule"),
                {},
                {readGoal(goals["low"]), readGoal(goals["centre"]), readGoal(goals["high"])},
                static_cast<CostIndex>(kHigh - record.choice<std::size_t>("priority"))};
  if (const double cycles = record.number("cycles"); cycles >= 1 && cycles <= kMostCycles)
    season.cycles = static_cast<int>(cycles);

  checkDemand(record, season);
  if (record["horizon"].isObject() && season.lead().width() >= 0 && season.horizon.width() >= 0)
    checkIntervalHorizon(record, season);
  if (season.expediteCost > 0 && season.lead().low == 0) {
    record.refuse("leadTime", "the short lead time is 0, but with an expediting cost it must be above 0.");
  }
  if (season.frozen && season.free) {
    record.refuse("shortageDemand",
                  "frozen demand cannot go with a free schedule, which would exploit it. Use \"actual\".");
  }
  return season;
}

Schedule Parts::readPlan(const Season& season, const Input& input) {
  const Record plan = input.plan();
  const bool equal = plan.has("stockSpan") || plan.has("orderDelay");
  Schedule schedule = equal ? readEqual(season, plan) : readUnequal(plan);
  if (schedule.empty()) return schedule;
  const double longest = lengthOf(season, schedule, season.lead().high);
  if (const std::optional<double> time = negativeDemandBy(season, std::max(0.0, longest))) {
    plan.refuse(equal ? "cycles" : "schedule", "at the long lead time this plan lasts " + format(longest) +
                                                   ", and demand falls to " + format(season.demand.at(*time)) +
                                                   " at time " + format(*time) + ", but it must not be negative.");
  }
  return schedule;
}

}  // namespace lotwise::horizon
