#include "working/outputs.hpp"

#include "models/eoq/eoq.hpp"
#include "models/shared/competition.hpp"

namespace lotwise::eoq {

Outputs Parts::outputs() {
  using namespace output;
  const Field cost = amount("cost", "Cost", "{currency}/{time}");
  const Field parts = breakdown(
      "EoqBreakdown", cost.unit,
      {{"purchase", "Purchase"}, {"ordering", "Ordering"}, {"holding", "Holding"}, {"backorder", "Backorder"}});
  const Fields item{
      amount("quantity", "Lot", "units").as(Role::decision),
      Field(cost).as(Role::column),
      amount("cycleTime", "Cycle", "{time}", "Null for an item with no demand.").orNull().as(Role::column),
      amount("peakStock", "Peak stock", "units"),
      amount("reorderPoint", "Reorder point", "units", "Net stock at the moment to order.").as(Role::column),
      amount("ordersOutstanding", "On order", "", "Earlier orders still on their way at that moment.").as(Role::column),
      amount("maxBacklog", "Backlog", "units").as(Role::column),
      amount("priceTier", "Price tier", "", "0 for the list price, 1 for the lowest break, and so on."),
      money("unitCost", "Unit cost", "The lot's price over its size.").as(Role::column),
      parts,
  };
  const Field limitName = oneOf("name", "Limit", {"space", "investment", "averageStock"}).typed("StockLimitName");
  const Field limitLine = field::group("limit", "", "", {limitName, points("x"), points("y")});
  const Field candidate =
      field::group("candidate", "", "",
                   joined({flag("chosen", "Chosen")},
                          valuesOf({"from", "unitCost", "premium", "holding", "charged", "ideal", "quantity", "inStock",
                                    "purchase", "ordering", "carrying", "cost", "withLimits"})));
  return {
      "cost",
      {cost, parts, items("EoqItemResult", item), stockLimits(), residuals()},
      {
          curve("cost", Picks::item, "Cost against the lot. Each break has a point on either side of it.",
                pointsOf({"quantity", "cost", "tier", "purchase", "ordering", "holding", "backorder", "breaks"})),
          curve("stock", Picks::item,
                "Net stock over a few cycles, with each order's placing and the start of its supply.",
                pointsOf({"time", "stock", "placed", "arrives"})),
          curve("contours", Picks::pair,
                "Total cost over two items' lots, the other lots held. Each limit is a line; plans below it fit.",
                joined(surface(), {listOf("limits", "Limits", limitLine)})),
          curve("working", Picks::item,
                "The limits' prices, and the best lot of each price tier. `ideal` is √(2D(K + premium)/charged), where "
                "`charged` is the holding cost with the limits priced in.",
                joined(valuesOf({"spacePrice", "investmentPrice", "stockPrice", "swingShare", "leadDemand"}),
                       {listOf("candidates", "Candidates", candidate)})),
          shared::competitionCurve(),
          working::stepsCurve(),
      },
  };
}

}  // namespace lotwise::eoq
