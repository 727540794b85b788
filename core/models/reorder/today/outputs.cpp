#include "models/reorder/today/report.hpp"

namespace lotwise::reorder {

Fields orderLineOutputs() {
  using namespace output;
  const auto units = [](Text key, Text label, Text help) { return amount(key, label, "units", help).orNull(); };
  return {
      units("orderNow", "Order now",
            "The fixed order, or else the suggestion after the spending cap. Like the other figures for today, it is "
            "null without stock on hand.")
          .as(Role::column),
      money("orderValue", "Order value", "That order at its unit cost.").orNull().as(Role::column),
      amount("orderPacks", "Packs", "", "That order in packs. Null without a pack size.").orNull(),
      units("suggestedOrder", "Suggested order", "The need after the lot rules."),
      amount("leadTimeDemand", "Demand until the delivery", "units", "The mean, with the outlook."),
      amount("reviewDemand", "Demand after the delivery", "units", "The mean in one review period; 0 without one."),
      units("stockPosition", "Position", "On hand and on order, less what is committed."),
      units("lostBeforeDelivery", "Lost before the delivery",
            "What is not bought, because those customers will have gone. 0 where demand waits."),
      units("need", "Need", "The level less the position, less what is lost before the delivery. 0 if stopped."),
      units("rounding", "Rounding", "The suggested order less the need."),
      units("leadTimeShortfall", "Short before delivery",
            "How far the position falls below the mean demand in the lead time, or 0."),
      units("shortage", "Short after delivery", "The demand expected to go unmet in the review period after it."),
      units("shortageFromCut", "Short from the cut", "The part of that shortage which the spending cap causes."),
      units("shortageWithoutOrder", "Short with no order", "What that shortage would be if nothing were ordered."),
      amount("runsOutIn", "Runs out in", "{time}",
             "At mean demand, with the open orders but without today's. Null if it never does.")
          .orNull(),
      units("excess", "Excess", "The position above the level, or above the reorder point plus one lot."),
      money("excessValue", "Excess value", "The excess at its unit cost.").orNull(),
      units("overdueQuantity", "Overdue", "Open orders that are overdue. They count in the position."),
      units("lateQuantity", "Due too late", "Open orders that are due too late to count in the position."),
      flag("aboveYearSales", "Above a year's sales",
           "The order is more than was sold last year, and more than one pack or the least lot."),
  };
}

Field todayOutputs() {
  using namespace output;
  const Field cut = field::group("cut", "The cut", "What the spending cap costs.",
                                 {amount("lines", "Lines cut", ""), amount("units", "Further units short", "units"),
                                  money("value", "Their value", "At unit cost.")});
  const Field proof = field::group("proof", "Proof of the cut", "Null without a cap, or if the fixed orders pass it.",
                                   {words("of", "Of"), money("bound", "Bound", "No order within the cap is below it."),
                                    amount("gap", "Gap", "", "The distance to the bound, over the shortage.")})
                          .orNull();
  return field::group(
      "today", "Today's order", "",
      {amount("lines", "Lines", "", "The items that are ordered."), money("spend", "Spend"),
       money("suggestedSpend", "Spend before the cut"),
       money("shortage", "Shortage", "The items' shortages times weight and unit cost, without stopped items."), cut,
       proof});
}

Field aheadCurve() {
  using namespace output;
  return curve(
      "ahead", Picks::item,
      "Stock from today at mean demand, with and without today's order. `low` and `high` are its course at the "
      "95% and 5% points of demand. A delivery has a point before and after it; `today` is 1 for today's order.",
      joined(pointsOf({"time", "stock", "low", "high", "withoutOrder"}),
             {field::group("deliveries", "deliveries", "", pointsOf({"time", "quantity", "today"}))}));
}

Field topUpCurve() {
  using namespace output;
  Field made = curve(
      "topUp", Picks::none,
      "The `extra` units of each `item` that raise today's order to `leastValue`, those needed soonest first. They are "
      "bought `soonerBy` early on average, at `holdingCost`. `waiting` is the further demand unmet if nothing is "
      "ordered.",
      joined(joined(pointsOf({"item", "extra"}), valuesOf({"value", "holdingCost", "soonerBy"})),
             {flag("reached", "Reached"), field::group("waiting", "waiting", "", valuesOf({"units", "value"}))}));
  made.members.front() = field::group("request", "", "", {value("leastValue")});
  return made;
}

}  // namespace lotwise::reorder
