// The working of one item's order: the critical ratio, the order, the expected profit, and any satisfaction.
#include "models/newsvendor/demand_steps.hpp"
#include "models/newsvendor/goals.hpp"
#include "models/newsvendor/net_profit.hpp"
#include "models/newsvendor/working.hpp"
#include "working/common.hpp"

namespace lotwise::newsvendor {
namespace {

using namespace lotwise::working;

void limitPriceStep(Sheet& sheet, const allocate::PerLimit& prices) {
  if (prices[kSpace] + prices[kBudget] == 0) return;
  sheet.step("Price of the limits");
  if (prices[kSpace] > 0) sheet.found("lambda_W", "One more unit of space is worth", prices[kSpace], kMoney);
  if (prices[kBudget] > 0) sheet.found("lambda_B", "One more unit of budget is worth", prices[kBudget], "");
  sheet.note("Each price is raised until the orders of all the items just fit its limit.");
}

void criticalRatioSteps(Sheet& sheet, DemandSteps& demand, const Item& item, double quantity) {
  sheet.step("Critical ratio");
  if (sheet.has("m")) sheet.let("p", "Price", "m*C", kMoney);
  sheet.let("c_u", "Cost of one too few", "p-C[+pi][-h/2][-lambda_W*w][-lambda_B*C]", kMoney);
  sheet.let("c_o", "Cost of one too many", "C[-v][+h][+lambda_W*w][+lambda_B*C]", kMoney);
  const bool pays = sheet["c_u"] > 0;
  if (pays) sheet.let("CR", "Critical ratio", "c_u/(c_u+c_o)");

  sheet.step("Order");
  const double ideal = pays ? item.demand.exceededWith(1 - sheet["CR"]) : 0;
  const bool stands = std::abs(ideal - quantity) <= 1e-6 * quantity;
  if (pays) {
    demand.quantile(stands ? "Q" : "Q_star", stands ? quantity : ideal);
  } else {
    sheet.let(stands ? "Q" : "Q_star", "Order", "max(0,c_u)", kUnits);
    sheet.note("Not even a sure sale would pay.");
  }
  const bool limited = sheet.has("lambda_W") || sheet.has("lambda_B");
  if (!stands && !ruledLot(sheet, "Q", "Order", quantity, "Q_star")) {
    sheet.note("The search moves the order from there, so that all the orders fit the limits.");
  } else if (!stands && item.rule.grid && item.rule.bounds.contains(ideal) && !limited) {
    sheet.note("Of the allowed orders on either side, this earns more.");
  }
  sheet.reports("quantity");
}

/** With a unit cost that falls with the order there is no formula, so these are the conditions that the search meets.
 */
void marginalSteps(Sheet& sheet, const Item& item, double quantity) {
  sheet.step("Order");
  sheet.explain("Q", "Order", quantity, kUnits, {"Q_min", "Q_max", "(C[-v])/(2*c_2)"});
  sheet.reports("quantity");
  sheet.let("C_Q", "Unit cost at this order", "C-c_2*Q", kMoney);
  if (sheet.has("m")) sheet.let("p", "Price", "m*C_Q", kMoney);

  sheet.step("One more unit");
  const NetProfit unpriced(item, 0, 0);
  const double gain = unpriced.slope(unpriced.sample(quantity));
  const double noise = 1e-6 * item.unitCost;
  sheet.found("gain", "It would add to the profit", std::abs(gain) < noise ? 0 : gain, kMoney, Source::distribution);
  const Text charge = "[lambda_W*w][+lambda_B*(C-2*c_2*Q)]";
  if (sheet.has(charge)) sheet.let("charge", "The limits would charge it", charge, kMoney);
  sheet.note(std::abs(sheet["gain[-charge]"]) < 10 * noise
                 ? "So a larger or smaller order gains nothing."
                 : "A bound, a whole unit or a jump in demand holds the order here.");
  sheet.alias("C", "C_Q");
}

/** The goal and each fuzzy limit lose satisfaction by the share of their tolerance that the plan uses. */
void satisfactionStep(Sheet& sheet, const Scenario& scenario, const Plan& plan, const std::string& profit) {
  sheet.step("Satisfaction");
  const std::optional<fuzzy::Goal> goal = GoalSearch(scenario).goal();
  if (scenario.goal) {
    sheet.inputs({{"goal", "/goal.profit"}, {"Delta_G", "/goal.tolerance"}});
  } else if (goal) {
    sheet.found("goal", "Best profit with the limits fully stretched", goal->best, kMoney);
    sheet.found("Delta_G", "Its gain on the limits unstretched", goal->best - goal->worst, kMoney);
  }
  if (sheet["Delta_G"] > 0) sheet.let("alpha_G", "Of the goal", "1-(goal-" + profit + ")/Delta_G", kShare);
  allocate::PerLimit use{};
  for (std::size_t item = 0; item < plan.size(); ++item) allocate::addTo(use, useOf(scenario.items[item], plan[item]));
  for (const Limit limit : {kSpace, kBudget}) {
    if (!(scenario.limits.tolerance[limit] > 0)) continue;
    const bool space = limit == kSpace;
    const std::string path = space ? "/limits.space" : "/limits.budget";
    sheet.index(space ? "_W" : "_B");
    sheet.inputs({{"limit#", path + ".capacity"}, {"Delta#", path + ".tolerance"}});
    sheet.explain("used#", space ? "Space used" : "Budget used", use[limit], space ? "{space}" : kMoney,
                  {space ? "w*Q" : "C*Q"}, Source::items);
    sheet.reports(path + ".used");
    sheet.let("alpha#", space ? "Of the space limit" : "Of the budget", "1-(used#-limit#)/Delta#", kShare);
  }
  std::string grades;
  for (const Text grade : {"alpha_G", "alpha_W", "alpha_B"}) {
    if (sheet.has(grade)) append(grades, grade, ',');
  }
  if (grades.empty()) return;
  const std::string least = "min(1," + grades + ")";
  sheet.let("alpha", "Satisfaction, the least of these", sheet[least] < 0 ? "max(0," + least + ")" : least, kShare);
}

}  // namespace

Json steps(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  const Item& item = scenario.items[request.item];
  const double quantity = plan[request.item];
  Sheet sheet(request, "best", "Critical ratio");
  sheet.inputs({{"p", "price"},
                {"m", "markup"},
                {"C", "unitCost"},
                {"c_2", "costSlope"},
                {"v", "salvage"},
                {"h", "holdingCost"},
                {"pi", "shortageCost"},
                {"w", "space"},
                {"Q_min", "minQuantity"},
                {"Q_max", "maxQuantity"},
                {"pack", "packSize"}});
  DemandSteps demand(sheet, item, request.input->items()["demand"]);
  limitPriceStep(sheet, limitPrices(scenario, plan));
  if (item.costSlope > 0) {
    marginalSteps(sheet, item, quantity);
  } else {
    criticalRatioSteps(sheet, demand, item, quantity);
  }
  sheet.step("What to expect");
  demand.outcome(quantity);
  sheet.step("Profit");
  sheet.let("left", "Expected leftover", "Q-sold", kUnits);
  sheet.reports("expectedLeftover");
  sheet.let("profit", "Expected profit", "p*sold[+v*left]-C*Q[-h*Q/2][-h*left/2][-pi*S]", kMoney);
  sheet.reports("profit");
  const auto profitOf = [&](std::size_t other) { return scenario.items[other].profitAt(plan[other]); };
  const std::string profit = sheet.total("profit", "Expected profit of all the items", "profit", profitOf);
  if (scenario.fuzzy) satisfactionStep(sheet, scenario, plan, profit);
  sheet.answer({"Q", profit, "alpha"});
  return methodsOf({&sheet}, messages);
}

}  // namespace lotwise::newsvendor
