#include "working/outputs.hpp"

#include "models/horizon/horizon.hpp"

namespace lotwise::horizon {
namespace {

using field::group;
using output::amount;
using output::money;
using output::Text;

Field scheduleOutput() {
  const Fields order{
      amount("orderTime", "Placed", "{time}", "Before 0 for the stock that opens the season.").as(Role::column),
      amount("arrival", "Arrives", "{time}").as(Role::column),
      amount("size", "Size", "units").as(Role::column),
      amount("peakStock", "Peak stock", "units").as(Role::column),
      amount("backlog", "Fills backlog", "units", "The waiting demand that this order fills.").as(Role::column),
      output::oneOf("situation", "Situation", {"at-receipt", "in-stock", "at-stockout", "in-shortage"},
                    "Null for the stock that opens the season.")
          .typed("Situation")
          .orNull()
          .as(Role::column),
      amount("orderDelay", "Order delay", "{time}", "Of the cycle that it stocks; null for the closing order.")
          .orNull(),
      amount("stockSpan", "Stock span", "{time}").orNull(),
  };
  return output::listOf("schedule", "Schedule", group("order", "Order", "", order).typed("HorizonOrder"),
                        "The orders, at the middle lead time.")
      .as(Role::column);
}

Fields curveOutputs() {
  using namespace output;
  const auto line = [](Text key) { return group(key, "", "", pointsOf({"time", "stock"})); };
  const auto goal = [](Text key) { return group(key, "", "", pointsOf({"cost", "membership"})); };
  const Field policy = group(
      "policy", "", "",
      {words("start", "Start"), words("end", "End"), value("cycles"), value("low"), value("centre"), value("high")});
  return {
      curve("stock", Picks::none, "Net stock at three lead times. The three have their points in step.",
            {line("short"), line("middle"), line("long")}),
      curve("leadTime", Picks::none, "The lead time's membership.", pointsOf({"time", "membership"})),
      curve("cycles", Picks::none, "Equal cycles with the least centre cost, for each count.",
            pointsOf({"cycles", "low", "centre", "high"})),
      curve("policies", Picks::none, "The same for each way to start and end the season that has a plan.",
            {listOf("policies", "Policies", policy)}),
      curve("goals", Picks::none, "Each cost's membership against the stock span.",
            pointsOf({"stockSpan", "low", "centre", "high"})),
      curve("memberships", Picks::none, "Each goal's membership against its cost, from the best to the worst.",
            {goal("low"), goal("centre"), goal("high")}),
  };
}

}  // namespace

Outputs Parts::outputs() {
  using namespace output;
  constexpr Text kFree = "with a free schedule";
  const auto ends = [](Text key, Text label, Text help) {
    return group(key, label, help, {amount("low", "Short", "{time}"), amount("high", "Long", "{time}")});
  };
  const auto goal = [](Text key, Text label) {
    return group(key, label, "",
                 {money("best", "Best"), money("worst", "Worst"), share("satisfaction", "Satisfaction")});
  };
  return {
      "cost.centre",
      {
          amount("cycles", "Cycles", "").as(Role::decision),
          amount("stockSpan", "Stock span", "{time}", "Null for unequal cycles.").orNull().as(Role::decision),
          amount("orderDelay", "Order delay", "{time}", "Null for unequal cycles.").orNull().as(Role::decision),
          group("cost", "Cost", "", {money("low", "Low"), money("centre", "Centre"), money("high", "High")}),
          breakdown("", "{currency}",
                    {{"purchase", "Purchase"},
                     {"ordering", "Ordering"},
                     {"holding", "Holding"},
                     {"shortage", "Shortage"},
                     {"lostSales", "Lost sales"}}),
          ends("leadTime", "Lead time", "Its nearest interval."),
          ends("seasonLength", "Season length", "At the short and at the long lead time."),
          scheduleOutput(),
          share("satisfaction", "Satisfaction").optional(kFree),
          listOf("payoff", "Pay-off table", points("row"), "A row for the minimiser of each cost.").optional(kFree),
          group("goals", "Goals", "", {goal("low", "Low"), goal("centre", "Centre"), goal("high", "High")})
              .optional(kFree),
          group("pareto", "Pareto test", "How far the three costs' sum can fall with none rising.",
                {money("improvement", "Improvement"), flag("strong", "Strongly optimal")})
              .optional(kFree),
          group("equalCycles", "Equal cycles", "The least centre cost of equal cycles, and what this plan saves on it.",
                {amount("cycles", "Cycles", ""), money("cost", "Cost"), money("saving", "Saving")})
              .optional("with equal cycles"),
      },
      joined(curveOutputs(), {working::stepsCurve(false)}),
  };
}

}  // namespace lotwise::horizon
