#include "working/outputs.hpp"

#include "models/newsvendor/newsvendor.hpp"
#include "models/shared/competition.hpp"

namespace lotwise::newsvendor {
namespace {

using namespace output;

Field simulationCurve() {
  using field::group;
  Field made =
      curve("simulation", Picks::none, "Seeded seasons of the plan.",
            {value("seasons"), amount("expected", "Expected", "", "The formula's expected profit."), value("mean"),
             value("sd"), value("lossChance"), group("percentiles", "", "", {value("p5"), value("p50"), value("p95")}),
             group("histogram", "", "", pointsOf({"from", "to", "share"})),
             group("running", "", "The mean of the first seasons, and the band that holds it 95% of the time.",
                   pointsOf({"seasons", "mean", "low", "high"})),
             group("firstSeason", "", "The first season, item by item.", pointsOf({"demand", "profit"}))});
  made.members[0] = group("request", "", "", {amount("seasons", "Seasons", "", "1 to 1,000,000."), value("seed")})
                        .typed("SimulationRequest");
  made.members[1].typeName = "Simulation";
  return made;
}

}  // namespace

Outputs Parts::outputs() {
  const Field parts = breakdown("NewsvendorBreakdown", "{currency}",
                                {{"sales", "Sales"},
                                 {"salvage", "Salvage"},
                                 {"purchase", "Purchase"},
                                 {"holding", "Holding"},
                                 {"shortage", "Shortage"}});
  const Fields item{
      amount("quantity", "Order", "units").as(Role::decision),
      money("profit", "Profit").as(Role::column),
      money("price", "Price"),
      money("unitCost", "Unit cost"),
      amount("expectedSales", "Sold", "units").as(Role::column),
      amount("expectedLeftover", "Left over", "units").as(Role::column),
      amount("expectedShortage", "Short", "units").as(Role::column),
      share("fillRate", "Fill rate", "The share of demand that is met.").as(Role::column),
      share("sellOutChance", "Sells out", "The chance that demand takes every unit.").as(Role::column),
      parts,
  };
  constexpr Text kCrisp = "without a goal or a tolerance";
  return {
      "profit",
      {money("profit", "Profit"), parts, items("NewsvendorItemResult", item), limits({"space", "budget"}), residuals(),
       share("satisfaction", "Satisfaction").optional(kCrisp),
       field::group("goal", "Goal", "",
                    {money("profit", "Profit goal"), money("tolerance", "Goal tolerance"),
                     flag("derived", "Derived", "It comes from the limits' tolerances.")})
           .optional(kCrisp)},
      {
          curve("demand", Picks::item,
                "Demand at the plan's price. `chance` is a probability when `discrete`, else a density. `unlimited` is "
                "the best order with no limits.",
                joined({flag("discrete", "Discrete"), value("mean"), value("unlimited")},
                       pointsOf({"demand", "chance"}))),
          curve("profit", Picks::item, "Profit against the order.", pointsOf({"quantity", "profit"})),
          curve("membership", Picks::none,
                "As the limits stretch from none (0) to all (1) of their tolerance: the best profit, and both "
                "memberships.",
                pointsOf({"stretch", "profit", "goal", "limits"})),
          simulationCurve(),
          curve("working", Picks::item,
                "The critical ratio with the limits priced in, which gives `ideal` when the unit cost is fixed. "
                "Otherwise "
                "`marginalProfit` meets the limits' `charge`. `z` is for normal demand.",
                joined(valuesOf({"spacePrice", "budgetPrice", "charge", "marginalProfit", "tooFew", "tooMany", "ratio",
                                 "ideal"}),
                       {value("z").orNull()})),
          shared::competitionCurve(),
          working::stepsCurve(),
      },
  };
}

}  // namespace lotwise::newsvendor
