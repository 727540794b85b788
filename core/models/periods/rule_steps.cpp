#include "models/periods/rule_steps.hpp"

namespace lotwise::periods {
namespace {

using namespace lotwise::working;

void economicLotLines(Sheet& sheet, Rule rule, const Item& item, const EconomicLot& lot) {
  const std::size_t count = item.periods();
  const auto mean = [&](Text symbol, Text label, Text each, Text unit) {
    sheet.let(symbol, label, "(" + RecordSteps::sumOver(each, 0, count) + ")/" + std::to_string(count), unit);
  };
  if (lot.exact == kInfinity) {
    sheet.note("Holding is free, so one order covers everything.");
    if (rule == Rule::eoqLots)
      sheet.let("E", "Lot", "max(1,ceil(" + RecordSteps::sumOver("n#", 0, count) + "))", kUnits);
    return;
  }
  mean("d_mean", "Mean demand", "d#", kUnitRate);
  sheet.alias("K_mean", "K");
  sheet.alias("h_mean", "h");
  if (!item.orderCost.varying.empty()) mean("K_mean", "Mean order cost", "K#", kMoney);
  if (!item.holdingCost.varying.empty()) mean("h_mean", "Mean holding cost", "h#", kUnitCostRate);
  sheet.let("EOQ", "Economic order quantity", "sqrt(2*d_mean*K_mean/h_mean)", kUnits);
  if (rule == Rule::fixedEoq) return;
  sheet.explain("E", "In whole units", lot.whole, kUnits, {"round(EOQ)", "max(1,round(EOQ))"});
  if (rule == Rule::periodOrderQuantity && sheet["d_mean"] > 0)
    sheet.explain("P", "Periods that an order covers", lot.periods, "", {"round(E/d_mean)", "max(1,round(E/d_mean))"});
}

/** What a rule weighs, for an order that covers some periods. */
struct Measure {
  Text symbol;
  Text label;
  Text unit;
  /** Why the order stops where it does. */
  Text reason;
};

std::optional<Measure> measureOf(Rule rule) {
  switch (rule) {
    case Rule::silverMeal:
      return Measure{"AC", "Cost per period", kMoneyRate, "The cost per period rises, so stop before that."};
    case Rule::leastUnitCost:
      return Measure{"UC", "Cost per unit", kMoney, "The cost per unit rises, so stop before that."};
    case Rule::partPeriod:
      return Measure{"HC", "Holding cost", kMoney, "Take the holding cost that is nearest to the order cost, {K#}."};
    case Rule::fixedEoq:
      return Measure{"U", "Units", kUnits, "Take the total that is nearest to the EOQ, {EOQ}."};
    default:
      return {};
  }
}

/** `holding` is empty for an order that covers one period. */
std::string trialFormula(Rule rule, const std::string& holding, const std::string& units, const std::string& periods) {
  const std::string cost = holding.empty() ? "K#" : "(K#+" + holding + ")";
  if (rule == Rule::silverMeal) return cost + "/" + periods;
  if (rule == Rule::leastUnitCost) return cost + "/(" + units + ")";
  if (rule == Rule::fixedEoq) return units;
  return holding.empty() ? "0" : holding;
}

/** Tries an order in `order` for one period, then two, up to the first that the rule turns down. */
void trialLines(Sheet& sheet, const RecordSteps& record, Rule rule, const Measure& measure, std::size_t order,
                std::size_t end, std::size_t count) {
  std::string holding;
  for (std::size_t last = order; last <= end && last < count; ++last) {
    if (last > order) append(holding, record.holdingTerm(order, last));
    const std::string units = RecordSteps::sumOver("n#", order, last + 1);
    const std::string periods = std::to_string(last - order + 1);
    const std::string formula = trialFormula(rule, holding, units, periods);
    sheet.let(inPeriod(inPeriod(measure.symbol, order), last),
              std::string(measure.label) + ", for " + periods + (last == order ? " period" : " periods"), formula,
              measure.unit);
  }
  if (end < count) sheet.note(measure.reason);
  if (end == count && end > order + 1) sheet.note("The order reaches the last period.");
}

void multipleLines(Sheet& sheet, const Amounts& orders) {
  std::size_t since = 0;
  for (std::size_t t = 0; t < orders.size(); ++t) {
    if (orders[t] == 0) continue;
    // What the last order left over goes toward the periods since.
    const std::string before = since == 0 ? "" : "-" + indexed("over", since);
    sheet.index(inPeriod("", t));
    sheet.step("Order in period " + std::to_string(t + 1));
    sheet.let("short#", "Short without an order", RecordSteps::sumOver("n#", since, t + 1) + before, kUnits);
    sheet.explain("Q#", "Order", orders[t], kUnits, {"ceil(short#/E)*E"});
    sheet.let("over#", "Left over", "Q#-short#", kUnits);
    since = t + 1;
  }
}

}  // namespace

void ruleSteps(Sheet& sheet, const RecordSteps& record, const Heuristic& heuristic, const Item& item,
               const Amounts& net) {
  const Rule rule = heuristic.rule;
  const EconomicLot lot = economicLotOf(item, net);
  sheet.step(heuristic.label);
  sheet.note(heuristic.summary);
  if (rule == Rule::fixedEoq || rule == Rule::eoqLots || rule == Rule::periodOrderQuantity)
    economicLotLines(sheet, rule, item, lot);
  if (rule == Rule::eoqLots) return multipleLines(sheet, ordersBy(heuristic, item, net, lot));

  const std::optional<Measure> measure = measureOf(rule);
  if (!measure) sheet.step("Orders");
  for (std::size_t order = 0, end = 1; order < net.size(); order = end++) {
    if (net[order] == 0) continue;
    end = coverEnd(rule, item, net, lot, order);
    sheet.index(inPeriod("", order));
    const std::string title = "Order in period " + std::to_string(order + 1);
    if (measure) {
      sheet.step(title);
      trialLines(sheet, record, rule, *measure, order, end, net.size());
    }
    sheet.let("Q#", measure ? "Order" : title, RecordSteps::sumOver("n#", order, end), kUnits);
  }
}

}  // namespace lotwise::periods
