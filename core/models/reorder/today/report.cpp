#include "models/reorder/today/report.hpp"

namespace lotwise::reorder {
namespace {

/** Even an item with no demand after the delivery needs what it will sell before. */
double excessOf(const Item& item, const Policy& policy, const Situation& situation) {
  const double level = item.idle() ? situation.demandOver({0, situation.leadTime}) : policy.level + policy.quantity;
  const double excess = situation.position() - level;
  return excess > 1e-12 * level ? excess : 0;
}

struct OrderTotals {
  int lines = 0;
  double spend = 0;
  double shortage = 0;
  int cutLines = 0;
  double cutUnits = 0;
  double cutValue = 0;
};

OrderTotals totalsOf(const Scenario& scenario, const TodaysOrder& today) {
  OrderTotals totals;
  for (std::size_t index = 0; index < today.lines.size(); ++index) {
    const Item& item = scenario.items[index];
    const OrderLine& line = today.lines[index];
    totals.lines += line.order > 0 ? 1 : 0;
    totals.spend += item.unitCost * line.order;
    if (!scenario.situations[index].stopped) totals.shortage += item.weight * item.unitCost * line.shortage;
    totals.cutLines += line.cut ? 1 : 0;
    totals.cutUnits += line.shortage - line.shortageBeforeCut;
    totals.cutValue += item.unitCost * (line.shortage - line.shortageBeforeCut);
  }
  return totals;
}

void addCap(Answer& answer, double cap, const TodaysOrder& today, const OrderTotals& totals, Messages& messages) {
  const double slack = cap - totals.spend;
  answer.body["limits"]["spend"] = {{"capacity", cap},
                                    {"used", totals.spend},
                                    {"shadowPrice", orNull(std::isfinite(today.shadowPrice), today.shadowPrice)},
                                    {"allowed", cap},
                                    {"slack", std::abs(slack) <= 1e-9 * cap ? 0 : slack},
                                    {"binding", totals.cutLines > 0 || std::abs(slack) <= 1e-8 * cap}};
  const bool solved = answer.status != Status::evaluated;
  if (today.overCap) {
    messages.add(solved ? Level::error : Level::warning, "fixed-orders-over-cap", "limits.spend",
                 "The fixed orders alone cost " + format(today.fixedSpend) + ", which is above the spending cap of " +
                     format(cap) + ". Nothing else is ordered.");
    if (solved) answer.status = Status::infeasible;
    return;
  }
  if (totals.cutLines > 0) {
    const auto rounded = [](double amount) { return format(std::round(amount * 100) / 100); };
    messages.add(Level::info, "order-cut", "limits.spend",
                 "The spending cap cuts " + format(totals.cutLines) + (totals.cutLines == 1 ? " line" : " lines") +
                     ", and the order from " + rounded(today.spendBeforeCut) + " to " + rounded(totals.spend) +
                     ". About " + rounded(totals.cutUnits) + " more units of demand will then go unmet, worth " +
                     rounded(totals.cutValue) + " at cost.");
  }
  const double bound = std::max(0.0, totals.shortage - today.shortageGap);
  const double gap = (totals.shortage - bound) / (totals.shortage > 0 ? totals.shortage : 1);
  answer.body["today"]["proof"] = {{"of", "today.shortage"}, {"bound", bound}, {"gap", gap}};
  if (statusFor(gap) == Status::optimal) return;
  if (solved) answer.status = Status::feasible;
  messages.add(Level::warning, "gap-open", "limits.spend",
               "The search ended before it proved this cut best. No order within the cap has a shortage below " +
                   format(bound) + ".");
}

}  // namespace

void addOrderLine(Rows& rows, const Item& item, const Policy& policy, const Situation& situation,
                  const OrderLine& line) {
  const bool counted = situation.counted();
  const bool ordered = counted || situation.fixed();
  const double position = situation.position();
  const double leadDemand = situation.demandOver({0, situation.leadTime});
  const double runsOutIn = counted ? situation.runsOutIn() : kInfinity;
  const double excess = excessOf(item, policy, situation);
  const Suggestion& suggestion = line.suggestion;
  rows.addIf(ordered, "orderNow", line.order);
  rows.addIf(ordered, "orderValue", line.order * item.unitCost);
  rows.addIf(ordered && item.packSize > 0, "orderPacks", std::round(line.order / item.packSize * 1e6) / 1e6);
  rows.addIf(counted, "suggestedOrder", suggestion.quantity);
  rows.add("leadTimeDemand", leadDemand);
  rows.add("reviewDemand", item.demand.mean * item.reviewPeriod);
  rows.addIf(counted, "stockPosition", position);
  rows.addIf(counted, "lostBeforeDelivery", suggestion.lostBeforeDelivery);
  rows.addIf(counted, "need", suggestion.need);
  rows.addIf(counted, "rounding", suggestion.quantity - suggestion.need);
  rows.addIf(counted, "leadTimeShortfall", leadDemand - position > 1e-12 * leadDemand ? leadDemand - position : 0);
  rows.addIf(counted, "shortage", line.shortage);
  rows.addIf(counted, "shortageFromCut", line.shortage - line.shortageBeforeCut);
  rows.addIf(counted, "shortageWithoutOrder", line.shortageWithoutOrder);
  rows.addIf(runsOutIn < kInfinity, "runsOutIn", runsOutIn);
  rows.addIf(counted, "excess", excess);
  rows.addIf(counted, "excessValue", excess * item.unitCost);
  rows.addIf(counted, "overdueQuantity", situation.overdueQuantity());
  rows.addIf(counted, "lateQuantity", situation.lateQuantity());
  rows.addFlag("aboveYearSales", isAboveYearSales(item, situation, line.order));
}

void addToday(Answer& answer, const Scenario& scenario, const TodaysOrder& today, Messages& messages) {
  const OrderTotals totals = totalsOf(scenario, today);
  answer.body["today"] = {{"lines", totals.lines},
                          {"spend", totals.spend},
                          {"suggestedSpend", today.spendBeforeCut},
                          {"shortage", totals.shortage},
                          {"cut", {{"lines", totals.cutLines}, {"units", totals.cutUnits}, {"value", totals.cutValue}}},
                          {"proof", nullptr}};
  if (scenario.spendingCap < kInfinity) addCap(answer, scenario.spendingCap, today, totals, messages);
  warnOfOrders(scenario, today, messages);
}

}  // namespace lotwise::reorder
