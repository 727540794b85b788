#include "working/outputs.hpp"

#include "models/reorder/reorder.hpp"
#include "models/reorder/today/report.hpp"
#include "models/shared/competition.hpp"

namespace lotwise::reorder {
namespace {

using namespace output;

Field part(Text key, Fields members) { return field::group(key, key, "", std::move(members)); }

Field workingCurve() {
  const Fields figures = joined(valuesOf({"level", "quantity", "z", "safetyStock", "orderRate", "averageStock",
                                          "averageBacklog", "unmet", "fillRate", "cycleService", "cost"}),
                                {flag("meetsTargets", "Meets its targets")});
  return curve(
      "working", Picks::item,
      "The plan beside the textbook's: the economic lot, then `mean` + `z`·`sd` over the time of `exposure`. Both are "
      "valued by the exact formulas.",
      joined(valuesOf({"demand", "demandSd", "leadTime", "leadTimeSd", "exposure", "mean", "sd", "orderCost",
                       "holdingCost", "backorderCost", "shortageCost", "economicLot", "lookedUp", "z", "extraCost"}),
             {flag("periodic", "Periodic"),
              oneOf("setBy", "What sets z", {"none", "fillRate", "cycleService", "backorderCost", "shortageCost"}),
              part("plan", figures), part("textbook", figures)}));
}

Field simulationCurve() {
  const Fields figures = valuesOf({"fillRate", "averageStock", "averageBacklog"});
  Field made =
      curve("simulation", Picks::item,
            "One item's stock over `seasons` order cycles of seeded demand. `path` has the first twelve.",
            {value("cycles"), part("reached", figures), part("expected", figures),
             part("path", pointsOf({"time", "stock", "position"})), part("running", pointsOf({"cycles", "fillRate"}))});
  Fields& request = made.members.front().members;
  request = joined(request, {value("seasons").optional("1000"), value("seed").optional("1")});
  return made;
}

Fields curveFields() {
  return {
      curve(
          "stock", Picks::item, "Net stock and the stock position over a few cycles of average demand.",
          joined(pointsOf({"time", "stock", "placed", "arrives"}), {part("position", pointsOf({"time", "position"}))})),
      curve(
          "demand", Picks::item,
          "Demand over the lead time and any review period. `chance` is a probability when `discrete`, else a density.",
          joined({flag("discrete", "Discrete"), value("mean")}, pointsOf({"demand", "chance"}))),
      curve("cost", Picks::item, "Cost and service against the reorder point or order-up-to level, the lot held.",
            pointsOf({"level", "cost", "fillRate", "cycleService"})),
      workingCurve(),
      shared::competitionCurve(),
      working::stepsCurve(),
      curve("frontier", Picks::none,
            "The cheapest plan for each overall fill rate, without the limits and the items' own targets and shortage "
            "costs. `cost` is that of ordering and holding.",
            joined(pointsOf({"fillRate", "stockValue", "stock", "cost"}),
                   {part("plan", valuesOf({"fillRate", "stockValue", "stock", "cost"}))})),
      simulationCurve(),
      aheadCurve(),
      topUpCurve(),
  };
}

}  // namespace

Outputs Parts::outputs() {
  const Field cost = amount("cost", "Cost", "{currency}/{time}", "Purchases are left out: no decision changes them.");
  const Field parts = breakdown(
      "ReorderBreakdown", cost.unit,
      {{"ordering", "Ordering"}, {"holding", "Holding"}, {"backorder", "Backorder"}, {"shortage", "Shortage"}});
  const Field stockValue = money("stockValue", "Stock value", "The average stock at its unit cost.");
  const Fields decisions{
      amount("reorderPoint", "Reorder point", "units",
             "Order when the position is at or below this. Null with a review period.")
          .orNull()
          .as(Role::decision),
      amount("quantity", "Lot", "units", "Null with a review period.").orNull().as(Role::decision),
      amount("orderUpTo", "Order up to", "units", "Null without a review period.").orNull().as(Role::decision),
  };
  const Fields standing{
      amount("safetyStock", "Safety stock", "units", "Net stock just before a delivery, on average.").as(Role::column),
      share("fillRate", "Fill rate", "The share of demand that is met from stock.").as(Role::column),
      share("cycleService", "Cycle service", "The chance of no stock-out between two deliveries."),
      Field(cost).as(Role::column),
      amount("averageStock", "Average stock", "units"),
      amount("averageBacklog", "Average backlog", "units"),
      amount("peakStock", "Peak stock", "units", "Stock just after a delivery, on average."),
      stockValue,
      amount("orderRate", "Orders", "/{time}"),
      parts,
      share("fillRateWithLots", "Fill rate with lot rules",
            "When orders follow the packs and the least and largest lot. Without a review period they always do."),
      amount("averageStockWithLots", "Average stock with lot rules", "units"),
  };
  const Field target =
      field::group("overallTarget", "Overall fill rate target", "",
                   {share("target", "Target"), flag("binding", "Binding"),
                    amount("shadowPrice", "Shadow price", cost.unit,
                           "The rate at which cost rises with the target; a hundredth of it for one point.")
                        .orNull()})
          .optional("without one");
  return {"cost",
          {cost, parts, share("overallFillRate", "Overall fill rate"), stockValue,
           share("overallFillRateWithLots", "Overall fill rate with lot rules"),
           money("stockValueWithLots", "Stock value with lot rules"),
           items("ReorderItemResult", joined(joined(decisions, orderLineOutputs()), standing)), todayOutputs(),
           limits({"space", "stockValue", "spend"}), target, residuals()},
          curveFields()};
}

}  // namespace lotwise::reorder
