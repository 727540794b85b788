#include "models/reorder/today_steps.hpp"

#include "working/common.hpp"

namespace lotwise::reorder {
namespace {

using namespace lotwise::working;

/** A longer list of factors or of open orders is written as its sum. */
constexpr std::size_t kMostListedTerms = 30;

/** F(time): the factors f_k of the whole steps until then, and a part of the next. Empty if there are too many. */
std::string outlookIntegral(Sheet& sheet, const std::string& time) {
  const double steps = sheet["floor((" + time + ")/u)"];
  std::string whole;
  const auto endingIn = [&](std::size_t step, const std::string& factor) -> std::string {
    if (step == 0) return factor + "*(" + time + ")";
    const std::string rest = time + "-" + std::to_string(step) + "*u";
    return "u*(" + whole + ")" + (sheet[rest] > 0 ? "+" + factor + "*(" + rest + ")" : "");
  };
  for (std::size_t step = 0; step < kMostListedTerms; ++step) {
    const std::string factor = indexed("f", step + 1);
    const std::string next = indexed("f", step + 2);
    if (!sheet.has(factor)) sheet.inputs({{factor, "outlook." + std::to_string(step)}});
    if (!sheet.has(next)) sheet.inputs({{next, "outlook." + std::to_string(step + 1)}});
    if (step >= steps || !sheet.has(next)) return endingIn(step, factor);
    append(whole, factor);
  }
  return "";
}

void suggestionLines(Sheet& sheet, const Item& item, const Suggestion& suggestion) {
  if (suggestion.lostBeforeDelivery > 0)
    sheet.found("gone", "Not bought, as those customers will have gone", suggestion.lostBeforeDelivery, kUnits,
                Source::distribution);
  if (!item.periodic()) {
    sheet.explain("suggested", "Whole lots that lift it above the reorder point", suggestion.quantity, kUnits,
                  {"Q*(floor((r-IP[-gone])/Q)+1)", "Q*max(0,floor((r-IP[-gone])/Q)+1)"});
    return;
  }
  sheet.explain("need", "Needed to reach the level", suggestion.need, kUnits, {"S-IP[-gone]", "max(0,S-IP[-gone])"});
  sheet.reports("need");
  sheet.alias("suggested", "need");
  if (suggestion.quantity != suggestion.need)
    sheet.explain("suggested", "After the lot rules", suggestion.quantity, kUnits,
                  {"ceil(need[/pack])[*pack]", "max(need,Q_min)", "min(need,Q_max)", "ceil(Q_min[/pack])[*pack]",
                   "floor(Q_max[/pack])[*pack]"});
}

}  // namespace

void outlookStep(Sheet& sheet, const Item& item, const Situation& situation) {
  if (situation.outlook.steady() || situation.usualDemand.mean == 0) return;
  sheet.step("Demand ahead");
  sheet.inputs({{"u", "/outlookStep"}});
  sheet.alias("T", "R");
  if (!item.periodic()) {
    holdingFromRate(sheet);
    sheet.explain("T", "Time that a usual lot lasts", situation.cycle, kTime,
                  {"sqrt(2*K/(h*D))", "Q_min/D", "Q_max/D", "pack/D", "1/D"});
  }
  const auto integral = [&](Text symbol, Text label, const std::string& time, double until) {
    sheet.explain(symbol, label, situation.outlook.over({0, until}), kTime, {outlookIntegral(sheet, time)},
                  Source::integral);
  };
  integral("F_L", "The lead time, weighted by the outlook", "L", situation.leadTime);
  integral("F_T", "The same until the next order arrives", "L+T", situation.leadTime + situation.cycle);
  sheet.explain("w", "Factor on demand after the delivery", item.demand.mean / situation.usualDemand.mean, "",
                {"(F_T-F_L)/T"}, Source::integral);
  if (item.idle()) return;
  sheet.let("D_w", "Mean demand", "w*D", kUnitRate);
  if (sheet.has("sigma")) sheet.let("sigma_w", "Standard deviation", "sigma*sqrt(w)", "units/√{time}");
  sheet.let("L_w", "Lead time with the same demand in it", "F_L/w", kTime);
  sheet.alias("D", "D_w");
  sheet.alias("sigma", "sigma_w");
  sheet.alias("L", "L_w");
}

void positionLines(Sheet& sheet, const Situation& situation) {
  sheet.step("Today's order");
  sheet.inputs({{"stock", "onHand"}, {"due", "onOrder"}, {"promised", "committed"}});
  std::string position = "stock[+due][-promised]";
  if (situation.openOrders.size() > kMostListedTerms) {
    sheet.found("due_open", "Open orders that count", situation.position() - situation.available, kUnits,
                Source::items);
    append(position, "due_open");
  } else {
    for (std::size_t at = 0; at < situation.openOrders.size(); ++at) {
      if (situation.isLate(situation.openOrders[at])) continue;
      sheet.inputs({{indexed("due", at + 1), "openOrders." + std::to_string(at) + ".quantity"}});
      append(position, indexed("due", at + 1));
    }
  }
  sheet.let("IP", "Stock position", position, kUnits);
  sheet.reports("stockPosition");
  if (situation.lateQuantity() > 0) sheet.note("An open order that is due after the next delivery does not count.");
}

void todayStep(Sheet& sheet, const Item& item, const Situation& situation, const OrderLine& line) {
  if (situation.counted()) {
    positionLines(sheet, situation);
    if (!situation.stopped && !item.idle()) suggestionLines(sheet, item, line.suggestion);
  } else {
    sheet.step("Today's order");
  }
  sheet.inputs({{"own", "fixedOrder"}});
  sheet.explain("now", "Order today", line.order, kUnits, {"own", "suggested", line.cut ? "" : "0"});
  sheet.reports("orderNow");
  if (situation.fixed()) sheet.note("The buyer's own order stands.");
  if (situation.stopped) sheet.note("The item is no longer bought.");
  if (line.cut) sheet.note("The spending cap cuts the order, and every other, so that the least is short in all.");
  if (line.order > 0 && item.unitCost > 0) {
    sheet.let("value", "Its value", "C*now", kMoney);
    sheet.reports("orderValue");
  }
}

}  // namespace lotwise::reorder
