#include "models/horizon/counts.hpp"
#include "models/horizon/goals.hpp"
#include "models/horizon/horizon.hpp"
#include "models/horizon/spans.hpp"
#include "scenario/series.hpp"

namespace lotwise::horizon {
namespace {

Json stockAtLead(const Season& season, const Schedule& schedule, double lead) {
  Series series{"time", "stock"};
  const int points = schedule.size() > 40 ? 2 : 6;
  double end = 0;
  for (const Span& span : spansOf(season, schedule, lead)) {
    end = span.start + span.length;
    const Trend<double> demand = seenBy(season, span.kind, season.demand.from(span.start));
    for (const double time : Range{0, span.length}.points(points)) {
      const double taken = demand.total(time);
      series.add({span.start + time,
                  span.kind == SpanKind::stock ? demand.total(span.length) - taken : -season.backlogFraction * taken});
    }
  }
  // The closing order clears the last backlog.
  if (season.end == End::backlog) series.add({end, 0});
  return series.take();
}

Json stockCurve(const Season& season, const Schedule& schedule, const CurveRequest& /*request*/,
                Messages& /*messages*/) {
  const Range lead = season.lead();
  return {{"short", stockAtLead(season, schedule, lead.low)},
          {"middle", stockAtLead(season, schedule, lead.middle())},
          {"long", stockAtLead(season, schedule, lead.high)}};
}

Json leadTimeCurve(const Season& season, const Schedule& /*schedule*/, const CurveRequest& /*request*/,
                   Messages& /*messages*/) {
  const fuzzy::Number& lead = season.leadTime;
  Series series{"time", "membership"};
  series.add({lead.support.low, 0});
  for (const double time : pointsThrough(lead.support, {lead.mode}, 41)) series.add({time, lead.membership(time)});
  series.add({lead.support.high, 0});
  return series.take();
}

Json cyclesCurve(const Season& season, const Schedule& schedule, const CurveRequest& /*request*/,
                 Messages& /*messages*/) {
  const int chosen = static_cast<int>(schedule.size());
  Series series{"cycles", "low", "centre", "high"};
  const int stride = 1 + chosen / 30;
  for (int count = chosen - (chosen - 1 - chosen / 4) / stride * stride; count <= std::min(kMostCycles, 2 * chosen + 4);
       count += stride) {
    const EqualCycles equal(season, count);
    if (equal.spans().empty()) continue;
    const std::vector<double> costs = equal.costsAt(equal.cheapestSpan(kCentre));
    series.add({static_cast<double>(count), costs[kLow], costs[kCentre], costs[kHigh]});
  }
  return series.take();
}

Json policies(const Season& season, const Schedule& /*schedule*/, const CurveRequest& /*request*/,
              Messages& /*messages*/) {
  static constexpr std::array kEnds{"backlog", "empty", "lost"};
  Json list = Json::array();
  Season tried = season;
  for (const Start start : {Start::stock, Start::shortage}) {
    for (const End end : {End::backlog, End::empty, End::lost}) {
      tried.start = start;
      tried.end = end;
      if (!Range{1, kMostCycles}.contains(tried.fixedCycles().value_or(1))) continue;
      const EqualCycles equal = bestEqualCycles(tried);
      if (equal.spans().empty()) continue;
      const std::vector<double> costs = equal.costsAt(equal.cheapestSpan(kCentre));
      list.push_back({{"start", start == Start::stock ? "stock" : "shortage"},
                      {"end", kEnds[static_cast<std::size_t>(end)]},
                      {"cycles", equal.count()},
                      {"low", costs[kLow]},
                      {"centre", costs[kCentre]},
                      {"high", costs[kHigh]}});
    }
  }
  return {{"policies", list}};
}

Json goalsCurve(const Season& season, const Schedule& schedule, const CurveRequest& /*request*/, Messages& messages) {
  const EqualCycles equal(season, schedule.size());
  if (equal.spans().empty()) {
    messages.add(Level::error, "nothing-to-draw", "cycles", "This many equal cycles do not fit in the season.");
    return {};
  }
  const CostGoals graded(season, equal);
  const double chosen = schedule[0].stockSpan;
  const std::vector<double> marks{chosen, equal.cheapestSpan(kLow), equal.cheapestSpan(kCentre),
                                  equal.cheapestSpan(kHigh)};
  const auto [least, most] = std::minmax_element(marks.begin(), marks.end());
  const double margin = *most > *least ? 0.3 * (*most - *least) : 0.1 * equal.spans().width();
  Series series{"stockSpan", "low", "centre", "high"};
  for (const double span : pointsThrough(equal.spans().within({*least - margin, *most + margin}), marks)) {
    const auto membership = [&](CostIndex index) { return graded.goals()[index].membership(equal.cost(index)(span)); };
    series.add({span, membership(kLow), membership(kCentre), membership(kHigh)});
  }
  return series.take();
}

Json membershipsCurve(const Season& season, const Schedule& schedule, const CurveRequest& /*request*/,
                      Messages& messages) {
  const EqualCycles equal(season, schedule.size());
  if (equal.spans().empty()) {
    messages.add(Level::error, "nothing-to-draw", "cycles", "This many equal cycles do not fit in the season.");
    return {};
  }
  const CostGoals graded(season, equal);
  const auto lineOf = [&](CostIndex index) {
    const fuzzy::Goal& goal = graded.goals()[index];
    Series series{"cost", "membership"};
    for (const double cost : Range{goal.best, goal.worst}.points(21)) series.add({cost, goal.membership(cost)});
    return series.take();
  };
  return {{"low", lineOf(kLow)}, {"centre", lineOf(kCentre)}, {"high", lineOf(kHigh)}};
}

}  // namespace

std::vector<Curve<Season, Schedule>> Parts::curves() {
  return {{"stock", stockCurve}, {"leadTime", leadTimeCurve},       {"cycles", cyclesCurve}, {"policies", policies},
          {"goals", goalsCurve}, {"memberships", membershipsCurve}, {"steps", steps}};
}

}  // namespace lotwise::horizon
