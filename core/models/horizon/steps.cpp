// The working of a season: the lead time as an interval, the cycles, the cost at each end of it, and the satisfaction.
#include "models/horizon/counts.hpp"
#include "models/horizon/goals.hpp"
#include "models/horizon/horizon.hpp"
#include "models/horizon/span_steps.hpp"

namespace lotwise::horizon {
namespace {

using namespace lotwise::working;

void leadTimeStep(Sheet& sheet, const Season& season) {
  sheet.step("Lead time and price");
  sheet.inputs(
      {{"L", "/leadTime"}, {"L_min", "/leadTime.low"}, {"L_mode", "/leadTime.mode"}, {"L_max", "/leadTime.high"}});
  if (sheet.has("L_mode")) {
    const bool triangular = season.leadTime.kind == fuzzy::Number::Kind::triangular;
    sheet.let("L_low", "Short end of the nearest interval",
              triangular ? "L_mode-(L_mode-L_min)/2" : "L_mode-2*(L_mode-L_min)/3", kTime);
    sheet.reports("/leadTime.low");
    sheet.let("L_high", "Long end", triangular ? "L_mode+(L_max-L_mode)/2" : "L_mode+2*(L_max-L_mode)/3", kTime);
    sheet.reports("/leadTime.high");
  } else {
    sheet.alias("L_low", "L_min");
    sheet.alias("L_high", "L_max");
  }
  if (!sheet.has("L")) sheet.let("L", "Middle lead time", "(L_low+L_high)/2", kTime);
  sheet.alias("C_low", "C");
  sheet.alias("C_high", "C");
  if (season.expediteCost == 0) return;
  if (season.lead().isPoint()) {
    sheet.let("C_L", "Unit cost with expediting", "C+E/L", kMoney);
    return sheet.alias("C", "C_L");
  }
  sheet.let("C_low", "Lowest unit cost", "C+E/L_high", kMoney);
  sheet.let("C_high", "Highest unit cost", "C+E/L_low", kMoney);
}

void cyclesStep(Sheet& sheet, const Season& season, const Schedule& schedule, bool equal) {
  sheet.step("Cycles");
  sheet.inputs({{"H", "/horizon"}, {"H_low", "/horizon.low"}, {"H_high", "/horizon.high"}, {"M_given", "/cycles"}});
  if (!sheet.has("H")) sheet.let("H", "Season length", "(H_low+H_high)/2", kTime);
  const std::string fixed = "round((H_high-H_low)/(L_high-L_low))";
  const int extra = season.extraLeadTimes();
  if (!sheet.explain("M", "Number of cycles", schedule.size(), "",
                     {"M_given", fixed + (extra > 0   ? "-1"
                                          : extra < 0 ? "+1"
                                                      : "")}))
    sheet.note("The search tries each number of cycles, and keeps the cheapest.");
  sheet.reports("/cycles");
  if (equal) {
    sheet.found("x", "Time in stock", schedule[0].stockSpan, kTime);
    sheet.reports("/stockSpan");
    const bool empty = season.end == End::empty;
    const Text delay =
        season.start == Start::stock ? (empty ? "(H-x)/(M-1)-L" : "H/M-L") : (empty ? "H/M-L-x" : "(H-L)/M-L-x");
    sheet.explain("w", "Order delay, so that the cycles fill the season", schedule[0].orderDelay, kTime, {delay});
    sheet.reports("/orderDelay");
  }
  for (std::size_t cycle = 0; cycle < schedule.size() && schedule.size() <= kMostTabledCycles; ++cycle) {
    sheet.index(indexed("", cycle + 1));
    sheet.alias("x#", "x");
    sheet.alias("w#", "w");
    if (equal) continue;
    sheet.found("x#", "Time in stock, cycle " + std::to_string(cycle + 1), schedule[cycle].stockSpan, kTime);
    sheet.found("w#", "Order delay", schedule[cycle].orderDelay, kTime);
  }
  sheet.let("orders", "Cost of the orders",
            season.end != End::backlog ? "M*K"
            : sheet.has("K_end")       ? "M*K+K_end"
                                       : "(M+1)*K",
            kMoney);
  sheet.reports("/breakdown.ordering");
}

void satisfactionStep(Sheet& sheet, const Season& season, const Schedule& schedule) {
  const EqualCycles reference(season, schedule.size());
  if (reference.spans().empty()) return;
  const CostGoals graded(season, reference);
  sheet.step("Satisfaction");
  std::string grades;
  for (const CostIndex index : {kLow, kCentre, kHigh}) {
    const fuzzy::Goal& goal = graded.goals()[index];
    const std::string name = kCostNames[index];
    // Between a best and a worst this close, the costs as written could not give the grade.
    if (goal.worst - goal.best <= 1e-9 * std::abs(goal.best)) continue;
    sheet.index("_" + name);
    if (!sheet.has("TC#")) sheet.alias("TC#", "TC");
    sheet.inputs({{"best#", "/goals." + name + ".best"},
                  {"worst#", "/goals." + name + ".worst"},
                  {"k#", "/goals." + name + ".shape"}});
    if (!sheet.has("best#")) sheet.found("best#", "Least " + name + " cost in the pay-off table", goal.best, kMoney);
    if (!sheet.has("worst#")) sheet.found("worst#", "Greatest " + name + " cost in it", goal.worst, kMoney);
    const std::string missed = "max(0,TC#-best#)/(worst#-best#)";
    const std::string grade = goal.shape == fuzzy::Shape::quadratic ? "1-(" + missed + ")^2"
                              : goal.shape == fuzzy::Shape::exponential && goal.steepness != 0
                                  ? "(exp(-k#*" + missed + ")-exp(-k#))/(1-exp(-k#))"
                                  : "1-" + missed;
    sheet.let("mu#", "Of the " + name + " cost", sheet[grade] < 0 ? "max(0," + grade + ")" : grade, kShare);
    append(grades, "mu_" + name, ',');
  }
  if (grades.empty()) return;
  sheet.let("alpha", "Satisfaction, the least of these",
            grades.find(',') == Text::npos ? grades : "min(" + grades + ")", kShare);
  sheet.note("The time in stock is the one that makes this as high as it can be.");
}

void savingStep(Sheet& sheet, const Season& season) {
  const EqualCycles equal = bestEqualCycles(season);
  if (equal.spans().empty()) return;
  sheet.step("Saving on equal cycles");
  sheet.found("TC_equal", "Cost of the best equal cycles", equal.leastCentre(), kMoney);
  sheet.let("saving", "Saving", sheet["TC_equal-TC"] < 0 ? "max(0,TC_equal-TC)" : "TC_equal-TC", kMoney);
  sheet.reports("/equalCycles.saving");
}

}  // namespace

Json steps(const Season& season, const Schedule& schedule, const CurveRequest& request, Messages& messages) {
  Sheet sheet(request, "best", "Cycles in a season");
  sheet.inputs({{"a", "/demand.a"},
                {"b", "/demand.b"},
                {"c", "/demand.c"},
                {"C", "/unitCost"},
                {"E", "/expediteCost"},
                {"K", "/orderCost"},
                {"K_end", "/closingOrderCost"},
                {"h", "/holdingCost"},
                {"s", "/shortageCost"},
                {"delta", "/backlogFraction"},
                {"l", "/lostSaleCost"}});
  const bool equal = !season.free && std::all_of(schedule.begin(), schedule.end(), [&](const Cycle& cycle) {
    return cycle.orderDelay == schedule[0].orderDelay && cycle.stockSpan == schedule[0].stockSpan;
  });
  leadTimeStep(sheet, season);
  cyclesStep(sheet, season, schedule, equal);
  const auto [low, high] = cornersOf(season);
  if (season.lead().isPoint()) {
    spanSteps(sheet, season, schedule, low, "");
  } else {
    spanSteps(sheet, season, schedule, low, "_low");
    sheet.reports("/cost.low");
    spanSteps(sheet, season, schedule, high, "_high");
    sheet.reports("/cost.high");
    sheet.let("TC", "Cost, midway between the two", "(TC_low+TC_high)/2", kMoney);
  }
  sheet.reports("/cost.centre");
  if (season.free) savingStep(sheet, season);
  if (!season.free) satisfactionStep(sheet, season, schedule);
  sheet.answer({"M", "x", "TC", "alpha"});
  return methodsOf({&sheet}, messages);
}

}  // namespace lotwise::horizon
