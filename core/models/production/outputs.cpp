#include "working/outputs.hpp"

#include "models/production/production.hpp"
#include "models/shared/competition.hpp"

namespace lotwise::production {

Outputs Parts::outputs() {
  using namespace output;
  using field::group;
  constexpr Text kPerTime = "{currency}/{time}";
  constexpr Text kUngraded = "with the method `total`";
  const Field profit = amount("profit", "Profit", kPerTime);
  const Field parts = breakdown("ProductionBreakdown", kPerTime,
                                {{"sales", "Sales"},
                                 {"production", "Production"},
                                 {"holding", "Holding"},
                                 {"setup", "Setup"},
                                 {"shortage", "Shortage"}});
  const Fields item{
      flag("made", "Made"),
      flag("neverStops", "Never stops", "Running without a stop is best; the profit is its limit."),
      amount("runEnd", "Run ends", "{time}", "Null, like a cycle's other figures, when unmade or never stopping.")
          .orNull()
          .as(Role::decision),
      Field(profit).as(Role::column),
      amount("stockOut", "Stock out", "{time}").orNull().as(Role::column),
      amount("restart", "Restart", "{time}").orNull().as(Role::column),
      amount("cycleTime", "Cycle", "{time}").orNull().as(Role::column),
      amount("produced", "Produced", "units").orNull(),
      amount("sold", "Sold", "units").orNull(),
      amount("peakStock", "Peak stock", "units", "The greatest stock, which the space limit counts.").as(Role::column),
      amount("maxBacklog", "Backlog", "units").as(Role::column),
      amount("decayed", "Decayed", "units").orNull().as(Role::column),
      amount("productionRate", "Production rate", "units/{time}"),
      money("unitCost", "Unit cost"),
      money("price", "Price"),
      share("satisfaction", "Satisfaction", "The item's membership.").optional(kUngraded),
      group("goal", "Goal", "", {amount("worst", "Worst profit", kPerTime), amount("best", "Best profit", kPerTime)})
          .optional(kUngraded),
      parts,
  };
  const Field method = oneOf("method", "Method", {"total", "max-min", "weighted"}).typed("ProductionMethod");
  const Field payoff =
      listOf("payoff", "Pay-off table", points("row"), "Row r holds the profits when item r takes its best.");
  const Field regret = amount("regretProduct", "Regret product", "", "Null on overflow.").orNull();
  const Field summary = group("summary", "", "",
                              {method, common("status", "Status", "Status"), value("profit"), points("profits"),
                               value("leastSatisfaction"), value("meanSatisfaction"), regret})
                            .typed("MethodSummary");
  return {
      "profit",
      {method, profit, parts, items("ProductionItemResult", item), limits({"space"}), residuals(),
       share("satisfaction", "Satisfaction", "The shadow price is then a gain in this.").optional(kUngraded),
       Field(payoff).optional(kUngraded), Field(regret).optional(kUngraded)},
      {
          curve("stock", Picks::item,
                "Net stock over one cycle, and the units decayed so far. Phases: 0 making, 1 selling, 2 short, 3 "
                "catching up.",
                pointsOf({"time", "stock", "decayed", "phase"})),
          curve("run", Picks::item, "Profit against the length of the run.",
                {points("runEnd"), listOf("profit", "Profit", value("profit").orNull())}),
          curve("methods", Picks::none, "The three methods graded on the same goals. Up to 200 items.",
                {payoff, listOf("methods", "Methods", summary)}),
          curve("tradeOff", Picks::pair,
                "Two items' profits as they share the space that the plan's other items leave.", pointsOf({"x", "y"})),
          curve("quality", Picks::item,
                "One item's best profit at each quality, in the space that the others leave; null where it cannot be "
                "made.",
                {points("quality"), listOf("profit", "Profit", value("profit").orNull())}),
          curve("working", Picks::item, "What a longer run adds to profit and to space, and their ratio.",
                {value("profitSlope"), value("spaceSlope"), value("spaceWorth").orNull()}),
          shared::competitionCurve(),
          working::stepsCurve(),
      },
  };
}

}  // namespace lotwise::production
