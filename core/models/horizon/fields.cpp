#include "models/shared/fields.hpp"

#include "models/horizon/horizon.hpp"

namespace lotwise::horizon {
namespace {

using namespace field;

Field time(std::string_view key, std::string_view label, std::string_view help, double example) {
  return number(key, label, help).shown("", "{time}").atLeast(0).like(example);
}

Field cost(std::string_view key, std::string_view label, std::string_view help) {
  return number(key, label, help).atLeast(0);
}

Field leadTimeField() {
  const Field low = time("low", "Shortest lead time", "It is never shorter.", 0.2);
  const Field mode = time("mode", "Likeliest lead time", "The most plausible value.", 0.3);
  const Field high = time("high", "Longest lead time", "It is never longer.", 0.5);
  return either(
      time("leadTime", "Lead time", "From placing an order to its arrival.", 0.3).shown("L", "{time}"),
      variant(
          "vague", "Lead time", "",
          {group("interval", "Interval", "Anywhere between two values.", {low, high}),
           group("triangular", "Triangular", "Plausibility falls in a straight line from the mode.", {low, mode, high}),
           group("parabolic", "Parabolic", "Plausibility falls along a parabola from the mode.", {low, mode, high})}));
}

Field goalField(std::string_view key, std::string_view label) {
  return group(key, label, "When this cost satisfies.",
               {cost("best", "Best", "Satisfaction is 1 up to here.")
                    .shown("", "{currency}")
                    .optional("the least in the pay-off table"),
                cost("worst", "Worst", "Satisfaction is 0 from here.")
                    .shown("", "{currency}")
                    .optional("the greatest in the pay-off table"),
                choice("membership", "Membership", "How satisfaction falls between the two.",
                       {{"linear", "Linear"}, {"quadratic", "Quadratic"}, {"exponential", "Exponential"}}),
                number("shape", "Exponential shape", "The larger it is, the sooner an exponential membership falls.")
                    .atLeast(-500)
                    .atMost(500)
                    .byDefault(1)})
      .typed("CostGoal")
      .optional("from the pay-off table");
}

}  // namespace

Fields Parts::fields() {
  return {
      group("demand", "Demand", "The rate of demand at time t is a·t² + b·t + c.",
            {number("c", "Opening demand", "The rate when the season opens.")
                 .shown("c", "units/{time}")
                 .atLeast(0)
                 .like(100),
             number("b", "Demand growth", "The steady rise in the rate.").shown("b", "units/{time}²").byDefault(0),
             number("a", "Demand acceleration", "The rise in the rate with time squared.")
                 .shown("a", "units/{time}³")
                 .byDefault(0)}),
      either(number("horizon", "Season length", "How long the season lasts.").shown("H", "{time}").above(0).like(13),
             group("range", "Between two lengths", "The spread fixes the number of cycles, as in the paper.",
                   {time("low", "Shortest season", "Its length at the short lead time.", 12).above(0),
                    time("high", "Longest season", "Its length at the long lead time.", 14).above(0)})),
      leadTimeField(),
      cost("unitCost", "Unit cost", "What one unit costs to buy.").shown("C", "{currency}").like(15),
      shared::orderCostField().atLeast(0),
      shared::holdingCostField().atLeast(0),
      cost("shortageCost", "Shortage cost", "The cost of one unit of demand waiting for one time unit.")
          .shown("s", "{currency}/unit/{time}")
          .like(6),
      number("backlogFraction", "Backlog share", "The share of customers who wait through a shortage.")
          .shown("δ", "share")
          .atLeast(0)
          .atMost(1)
          .byDefault(1),
      cost("lostSaleCost", "Lost sale cost", "The cost of each sale that is lost, its revenue included.")
          .shown("ℓ", "{currency}")
          .byDefault(0),
      cost("expediteCost", "Expediting cost", "This over the lead time is added to the unit cost.")
          .shown("C′", "{currency}·{time}")
          .byDefault(0),
      cost("closingOrderCost", "Closing order cost", "The fixed cost of the order that fills the last backlog.")
          .shown("", "{currency}")
          .like(100)
          .optional("the order cost"),
      integer("cycles", "Cycles", "The number of deliveries that bring stock.")
          .shown("M", "")
          .atLeast(1)
          .atMost(kMostCycles)
          .like(8)
          .optional("the best"),
      choice("start", "Season starts", "Whether there is stock on the first day.",
             {{"stock", "With stock"}, {"shortage", "Short"}}),
      choice("end", "Season ends", "What becomes of demand after the last stock.",
             {{"backlog", "Short, then filled"}, {"empty", "As stock runs out"}, {"lost", "Short, and lost"}}),
      choice("schedule", "Schedule", "Whether all cycles are alike.",
             {{"equal", "Equal cycles"}, {"free", "Unequal cycles"}}),
      choice("situation", "Order placed", "Where in its cycle each order must fall.",
             {{"any", "Whenever is best"},
              {"at-receipt", "On receipt of the last"},
              {"in-stock", "While in stock"},
              {"at-stockout", "As stock runs out"},
              {"in-shortage", "While short"}}),
      choice("shortageDemand", "Demand in a shortage", "The paper holds it at its value when the shortage began.",
             {{"actual", "Actual"}, {"frozen", "Frozen"}}),
      group("goals", "Cost goals", "What satisfies, for each end of the cost and its centre.",
            {goalField("low", "Low cost goal"), goalField("centre", "Centre cost goal"),
             goalField("high", "High cost goal")})
          .optional("from the pay-off table"),
      choice("priority", "Cost that matters most", "Minimised once satisfaction is as great as it can be.",
             {{"high", "High"}, {"centre", "Centre"}, {"low", "Low"}})
          .typed("CostName"),
  };
}

Fields Parts::planFields() {
  const Field delay = number("orderDelay", "The order delay", "").orNull().optional("");
  const Field span = number("stockSpan", "The stock span", "").atLeast(0).orNull().optional("");
  return {integer("cycles", "The cycles", "").atLeast(1).atMost(kMostCycles).optional(""), delay, span,
          list("schedule", "The schedule", "", group("order", "An order", "", {delay, span}), 1, kMostCycles + 1)
              .optional("")};
}

}  // namespace lotwise::horizon
