#include "working/outputs.hpp"

#include "models/pricing/pricing.hpp"
#include "models/shared/competition.hpp"

namespace lotwise::pricing {
namespace {

using field::group;
using output::amount;
using output::listOf;
using output::Text;
using output::value;

constexpr Text kPerTime = "{currency}/{time}";
constexpr Text kEvaluated = "for an evaluated plan";

Field priceBreakOutput() {
  const auto side = [](Text key, Text label) {
    return group(key, label, "",
                 {output::common("status", "Status", "Status"), amount("profit", "Profit", kPerTime).orNull(),
                  amount("level", "Level", kPerTime).orNull(), amount("revenue", "List revenue", kPerTime).orNull()});
  };
  return group("priceBreak", "Price break", "",
               {output::oneOf("case", "Case", {"below", "above"}).typed("BreakCase"),
                amount("level", "Level", kPerTime), amount("revenue", "List revenue", kPerTime),
                amount("shadowPrice", "Shadow price", "",
                       "Gain as the level eases by one: upward for `below`, downward for `above`.")
                    .orNull(),
                group("cases", "Cases", "Both, whichever was asked for.",
                      {side("below", "Below"), side("above", "Above")})
                    .optional(kEvaluated)})
      .optional("without a price break");
}

Field conditionsOutput() {
  constexpr Text kMany = "above 50 items";
  const output::Keys rules{"space", "investment", "averageStock", "revenue"};
  Fields byRule;
  for (const Text rule : rules) byRule.push_back(value(rule).optional("not set"));
  const Field offer = group("item", "", "", {value("price").orNull(), value("quantity")});
  return group("conditions", "Conditions", "The optimality conditions, in the order that a teacher goes through them.",
               {group("withoutLimits", "Without limits",
                      "The best plan with no limit and no revenue rule; null when it is unbounded.",
                      {value("profit"), group("used", "Used", "", byRule),
                       listOf("breaks", "Limits broken", output::oneOf("rule", "", rules)),
                       listOf("items", "Items", offer).optional(kMany)})
                    .orNull(),
                group("multipliers", "Multipliers", "", byRule),
                listOf("gradient", "Gradient", group("item", "", "", {value("price"), value("quantity")}),
                       "The Lagrangian's slope in each item's list price and lot.")
                    .optional(kMany),
                group("secondOrder", "Second order",
                      "The Lagrangian's Hessian along the binding limits; null above 50 items.",
                      {output::points("eigenvalues"), output::flag("localMaximum", "Local maximum")})
                    .orNull()})
      .typed("PricingConditions")
      .optional(kEvaluated);
}

}  // namespace

Outputs Parts::outputs() {
  using namespace output;
  const Field profit = amount("profit", "Profit", kPerTime);
  const Field parts =
      breakdown("PricingBreakdown", kPerTime,
                {{"sales", "Sales"}, {"purchase", "Purchase"}, {"ordering", "Ordering"}, {"holding", "Holding"}});
  const Fields item{
      flag("stocked", "Stocked", "An `item-dropped` message says why not."),
      money("price", "List price", "Null, like the next two, when not stocked.").orNull().as(Role::decision),
      money("paid", "Price paid").orNull().as(Role::column),
      money("unitCost", "Unit cost").orNull(),
      amount("quantity", "Lot", "units").as(Role::decision),
      amount("demand", "Demand", "units/{time}").as(Role::column),
      Field(profit).as(Role::column),
      parts,
  };
  Field contours = curve("contours", Picks::item, "One item's profit over its list price (x) and lot (y).", surface());
  contours.members[1].typeName = "Surface";
  const auto profits = [](Text key) { return listOf(key, key, value("profit").orNull()); };
  return {
      "profit",
      {profit, parts, items("PricingItemResult", item), stockLimits(), residuals(), priceBreakOutput(),
       conditionsOutput()},
      {
          curve("demand", Picks::item, "Against the price paid.", pointsOf({"price", "demand", "revenue"})),
          contours,
          curve("level", Picks::none,
                "The best profit at each level; null where that case has no plan. Solves twice for each point.",
                {points("level"), profits("below"), profits("above")}),
          curve(
              "working", Picks::item,
              "What one more sale brings and costs, which are equal at the best price; and the holding cost `charged` "
              "with the limits priced in.",
              valuesOf({"spacePrice", "investmentPrice", "stockPrice", "charged", "priceCut", "marginalRevenue",
                        "marginalPurchase", "marginalOrdering", "marginalLimits", "marginalCost"})),
          shared::competitionCurve(),
          working::stepsCurve(),
      },
      {{"revenue", "priceBreak.shadowPrice"}},
  };
}

}  // namespace lotwise::pricing
