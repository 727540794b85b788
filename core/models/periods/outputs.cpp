#include "working/outputs.hpp"

#include "models/periods/heuristics.hpp"
#include "models/periods/periods.hpp"

namespace lotwise::periods {

Outputs Parts::outputs() {
  using namespace output;
  const Field cost = money("cost", "Cost", "Over all the periods.");
  const Field parts = breakdown(
      "PeriodsBreakdown", cost.unit,
      {{"purchase", "Purchase"}, {"ordering", "Ordering"}, {"holding", "Holding"}, {"backorder", "Backorder"}});
  Fields rules;
  for (const Heuristic& rule : kHeuristics) rules.push_back(money(rule.key, rule.label));
  const Field extraCost =
      field::group("extraCost", "Extra cost", "What each textbook rule costs beyond this plan.", rules)
          .typed("ExtraCost");
  const Fields item{
      listOf("orders", "Orders", amount("order", "Order", "units"), "What arrives in each period.").as(Role::decision),
      listOf("releases", "Releases", amount("release", "Release", "units"),
             "The orders, a lead time earlier. Those that are past due are added to the first period."),
      amount("pastDue", "Past due", "units", "What should have been released before the first period."),
      listOf("netRequirements", "Net requirements", amount("requirement", "Net requirement", "units"),
             "What each period would lack without its own order, given the earlier ones."),
      listOf("stock", "Closing stock", amount("closing", "Closing stock", "units"), "A backlog is negative."),
      Field(cost).as(Role::column),
      amount("orderCount", "Number of orders", "").as(Role::column),
      amount("firstPeriod", "First order in period", "", "Counted from 1. Null with no order.")
          .orNull()
          .as(Role::column),
      amount("firstOrder", "First order", "units").as(Role::column),
      parts,
      extraCost,
  };
  const Field plan = field::group(
      "plan", "", "",
      {words("name", "Name"), words("label", "Label"), words("summary", "Summary"), value("cost"), value("extraCost"),
       points("orders"), points("releases"), value("pastDue"), points("netRequirements"), points("stock")});
  const Fields table{
      listOf("costs", "costs", points("row"), "costs[j][k] meets the periods up to j + k with the last order in j."),
      listOf("runEnds", "runEnds", value("period"), "The last period that each order of the best plan meets."),
      field::number("unavoidable", "unavoidable", "What every plan pays, which the table leaves out."),
      value("total"),
  };
  return {
      "cost",
      {cost, parts, Field(extraCost).as(Role::column), items("PeriodsItemResult", item)},
      {
          curve("stock", Picks::item, "Demand, orders, and net stock after each period's arrival and at its close.",
                pointsOf({"period", "demand", "orders", "opening", "closing"})),
          curve("heuristics", Picks::item,
                "The best plan and each textbook rule's, with its record and its extra cost.",
                {listOf("plans", "Plans", plan)}),
          curve("programme", Picks::item,
                "The dynamic programme's table for the first 53 periods. `lastOrder` counts from 1, and is 0 for none.",
                joined(pointsOf({"netDemand", "least", "lastOrder"}), table)),
          working::stepsCurve(),
      },
  };
}

}  // namespace lotwise::periods
