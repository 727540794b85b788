// The working of one item's standing rule: first as a textbook has it, and then the best plan by the exact formulas.
#include "models/reorder/exact_steps.hpp"
#include "models/reorder/textbook.hpp"
#include "models/reorder/today_steps.hpp"
#include "working/common.hpp"

namespace lotwise::reorder {
namespace {

using namespace lotwise::working;

void nameInputs(Sheet& sheet) {
  sheet.inputs({{"D", "demand.mean"},
                {"sigma", "demand.sd"},
                {"L", "leadTime"},
                {"sigma_L", "leadTimeSd"},
                {"R", "reviewPeriod"},
                {"K", "orderCost"},
                {"h", "holdingCost"},
                {"i", "holdingRate"},
                {"C", "unitCost"},
                {"b", "backorderCost"},
                {"pi", "shortageCost"},
                {"beta", "minFillRate"},
                {"alpha", "minCycleService"},
                {"beta_all", "/minOverallFillRate"},
                {"r_min", "minReorderPoint"},
                {"Q_min", "minQuantity"},
                {"Q_max", "maxQuantity"},
                {"pack", "packSize"}});
}

void exposureStep(Sheet& sheet, const Item& item) {
  const bool periodic = item.periodic();
  sheet.step(periodic ? "Demand in the lead time and the review period" : "Demand in the lead time");
  if (!sheet.has("sigma")) sheet.let("sigma", "Standard deviation of a Poisson", "sqrt(D)", "units/√{time}");
  sheet.let("mu_X", "Mean", periodic ? "D*(L+R)" : "D*L", kUnits);
  const Text spread = sheet["sigma_L"] > 0 ? "sqrt(sigma^2*(L[+R])+D^2*sigma_L^2)" : "sigma*sqrt(L[+R])";
  sheet.explain("sigma_X", "Standard deviation", item.demand.over(item.exposure()).sd(), kUnits,
                {spread, "sqrt(mu_X)"});
}

void textbookLotStep(Sheet& sheet, const Item& item, double lot) {
  sheet.step(item.periodic() ? "An average order" : "Lot, by the EOQ");
  sheet.index("");
  holdingFromRate(sheet);
  if (item.periodic()) return sheet.let("Q_0", "Average order", "D*R", kUnits);
  const Text formula = "sqrt(2*D*K/h)";
  const bool stands = sheet.gives(formula, lot);
  sheet.let(stands ? "Q_0" : "EOQ", "Economic order quantity", formula, kUnits);
  if (!stands) ruledLot(sheet, "Q_0", "Lot", lot, "EOQ");
}

void safetyFactorLines(Sheet& sheet, const ZRule& rule) {
  if (rule.setBy == "none") {
    sheet.let("z", "Safety factor", "0");
    return sheet.note(sheet["sigma_X"] == 0 ? "Demand is certain, so it needs no safety stock."
                                            : "Running short costs too little for the rule to ask for safety stock.");
  }
  if (rule.setBy == "fillRate") {
    const bool overall = !(sheet["beta"] >= sheet["beta_all"]) && sheet.has("beta_all");
    sheet.let("loss", "Standard loss that the fill rate allows",
              overall ? "(1-beta_all)*Q_0/sigma_X" : "(1-beta)*Q_0/sigma_X");
    return sheet.let("z", "Safety factor, from the loss table", "invG(loss)");
  }
  sheet.alias("CR", "alpha");
  if (rule.setBy != "cycleService")
    sheet.let("CR", "Best chance of no stock-out", rule.setBy == "backorderCost" ? "b/(b+h)" : "1-h*Q_0/(pi*D)");
  sheet.let("z", "Safety factor, from the normal table", "invPhi(CR)");
}

void textbookSteps(Sheet& sheet, const Item& item, const ZRule& rule) {
  const bool periodic = item.periodic();
  exposureStep(sheet, item);
  textbookLotStep(sheet, item, rule.policy.quantity);
  sheet.step("Safety stock, by the z-rule");
  safetyFactorLines(sheet, rule);
  sheet.let("SS_0", "Safety stock", "z*sigma_X", kUnits);
  const Text symbol = periodic ? "S_0" : "r_0";
  const Text label = periodic ? "Order up to" : "Reorder point";
  if (sheet.gives("mu_X+SS_0", rule.policy.level)) {
    sheet.let(symbol, label, "mu_X+SS_0", kUnits);
  } else {
    sheet.let("level", "Before rounding and bounds", "mu_X+SS_0", kUnits);
    sheet.explain(symbol, label, rule.policy.level, kUnits,
                  {"ceil(level)", periodic ? "max(0,level)" : "max(r_min,level)", "ceil(max(r_min,level))"});
    if (item.whole) sheet.note("It is rounded up, so that the service is no less than was asked for.");
  }
  if (item.demand.kind != Kind::normal) sheet.note("The rule treats this demand as if it were normal.");
}

/** Writes the standard loss and the expected shortage n# in a cycle, at the safety factor z#. */
void cycleShortageLines(Sheet& sheet) {
  sheet.let("G#", "From the loss table", "G(z#)");
  sheet.let("n#", "Expected shortage in a cycle", "sigma_X*G#", kUnits);
}

/**
 * Hadley and Whitin's iteration for a shortage cost: each cycle's shortage counts as part of its order cost, which
 * gives a larger lot, and so a new safety factor. Leaves the index on the last round.
 */
void iterationSteps(Sheet& sheet) {
  constexpr std::size_t kMostRounds = 6;
  for (std::size_t round = 1; round <= kMostRounds; ++round) {
    const std::string lot = "sqrt(2*D*(K+pi*" + indexed("n", round - 1) + ")/h)";
    if (sheet[lot + "-Q#"] < 1e-3 * sheet["Q#"] || !(sheet["h*" + lot + "/(pi*D)"] < 1)) return;
    sheet.index(indexed("", round));
    sheet.step(round == 1 ? "Again, with the shortage in the order cost" : "And again");
    sheet.let("Q#", "Lot", lot, kUnits);
    sheet.let("CR#", "Best chance of no stock-out", "1-h*Q#/(pi*D)");
    sheet.let("z#", "Safety factor", "invPhi(CR#)");
    sheet.let("SS#", "Safety stock", "z#*sigma_X", kUnits);
    sheet.let("r#", "Reorder point", "mu_X+SS#", kUnits);
    cycleShortageLines(sheet);
  }
}

/** The cost is as textbooks reckon it, with no allowance for the backlog in the stock. */
void textbookEnding(Sheet& sheet, const Item& item, const Situation& situation, const ZRule& rule) {
  const bool periodic = item.periodic();
  sheet.index("_0");
  sheet.alias("z#", "z");
  if (sheet["sigma_X"] > 0) cycleShortageLines(sheet);
  const bool unruled = !item.rule.grid && item.rule.bounds.low == 0 && item.rule.bounds.high == kInfinity;
  const bool onlyShortageCost =
      rule.setBy == "shortageCost" && item.minFillRate + item.minCycleService + item.backorderCost == 0;
  if (onlyShortageCost && !periodic && unruled && !sheet.has("level")) iterationSteps(sheet);
  sheet.step("Cost");
  sheet.let("N", "Orders", periodic ? "1/R" : "D/Q#", "/{time}");
  if (sheet["h"] > 0) sheet.let("TC", "Total cost", "[K*N]+h*(Q#/2+SS#)[+pi*n#*N]", kMoneyRate);
  if (item.backorderCost > 0) sheet.note("This leaves out the cost of the time that customers wait.");
  if (periodic && situation.counted()) {
    positionLines(sheet, situation);
    sheet.let("now", "Order today", sheet["S#-IP"] < 0 ? "max(0,S#-IP)" : "S#-IP", kUnits);
  }
  sheet.answer({periodic ? "S#" : "r#", periodic ? "" : "Q#", "SS#", "TC", "now"});
  sheet.conclude(periodic ? "Every {R}, order up to {S#}." : "Order {Q#} when the stock position falls to {r#}.");
}

void comparisonLines(Sheet& sheet, const Item& item, const Policy& textbook) {
  const Outcome outcome = item.outcomeOf(textbook);
  const double cost = item.partsOf(outcome).total();
  if (sheet.gives("TC", cost)) return;
  sheet.found("TC_0", "The textbook's rule, by the same formulas", cost, kMoneyRate, Source::distribution);
  sheet.let("extra", "Its cost beyond the plan's", "TC_0-TC", kMoneyRate);
  const bool meets =
      outcome.unmet <= 1 - item.minFillRate + 1e-9 && outcome.cycleService >= item.minCycleService - 1e-9;
  if (!meets) sheet.note("The textbook's rule misses the target.");
  if (meets && sheet["extra"] < 0)
    sheet.note("The textbook's rule is cheaper, but ignores the limits and the other items.");
}

/** Returns the symbol of the total cost. */
std::string allItemsStep(Sheet& sheet, const Scenario& scenario, const std::vector<Outcome>& outcomes) {
  const auto costOf = [&](std::size_t index) { return scenario.items[index].partsOf(outcomes[index]).total(); };
  std::string total = sheet.total("TC", "Total cost of all the items", "cost", costOf);
  if (outcomes.size() == 1) return total;
  double unmet = 0;
  for (std::size_t index = 0; index < outcomes.size(); ++index)
    unmet += scenario.items[index].useOf(outcomes[index])[kUnmetDemand];
  sheet.found("demand_all", "Their weighted demand", scenario.weightedDemand, kUnitRate, Source::items);
  sheet.found("unmet_all", "The part not met from stock", unmet, kUnitRate, Source::items);
  sheet.let("fill_all", "Overall fill rate", scenario.weightedDemand > 0 ? "1-unmet_all/demand_all" : "1", kShare);
  sheet.reports("/overallFillRate");
  return total;
}

}  // namespace

Json steps(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  const Item& item = scenario.items[request.item];
  const Situation& situation = scenario.situations[request.item];
  Sheet sheet(request, "best", "Best plan");
  Sheet textbook(request, "textbook", "Textbook z-rule");
  for (Sheet* each : {&sheet, &textbook}) {
    nameInputs(*each);
    outlookStep(*each, item, situation);
  }
  if (item.idle()) {
    sheet.step("No demand");
    sheet.note("With no demand after a delivery, no stock is kept.");
    sheet.let("TC", "Total cost", "0", kMoneyRate);
    sheet.reports("cost");
  } else {
    const ZRule rule = zRule(item, scenario.minOverallFillRate.value_or(0));
    textbookSteps(sheet, item, rule);
    exactSteps(sheet, item, plan[request.item]);
    comparisonLines(sheet, item, rule.policy);
    textbookSteps(textbook, item, rule);
    textbookEnding(textbook, item, situation, rule);
  }
  std::vector<Outcome> outcomes;
  outcomes.reserve(plan.size());
  for (std::size_t index = 0; index < plan.size(); ++index)
    outcomes.push_back(scenario.items[index].outcomeOf(plan[index]));
  if (situation.counted() || situation.fixed())
    todayStep(sheet, item, situation, orderToday(scenario, plan).lines[request.item]);
  const std::string total = allItemsStep(sheet, scenario, outcomes);
  sheet.answer({"Q", "r", "S", "SS", plan.size() > 1 ? "fill_all" : "fill", total, "now"});
  return item.idle() ? methodsOf({&sheet}, messages) : methodsOf({&sheet, &textbook}, messages);
}

}  // namespace lotwise::reorder
