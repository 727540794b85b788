#include "models/shared/fields.hpp"

#include "models/periods/periods.hpp"

namespace lotwise::periods {

using namespace field;

namespace {

/** A list with one such number for each period. */
Field eachPeriod(const Field& one, std::string_view help) {
  Field element = one;
  element.required = true;
  element.fallback = {};
  element.absent = element.synonyms = {};
  return list(one.key, one.label, help, std::move(element), 1, kMostPeriods).shown(one.symbol, one.unit);
}

Field fixedOrEachPeriod(const Field& one) { return either(one, eachPeriod(one, "One for each period of the demand.")); }

}  // namespace

Fields Parts::fields() {
  return {
      shared::itemsField(
          "PeriodsItem",
          {
              eachPeriod(number("demand", "Demand", "").shown("d", "units").atLeast(0).like(100),
                         "The units wanted in each period. A period is one time unit.")
                  .alsoCalled("forecast, requirements, gross requirements, demand forecast"),
              fixedOrEachPeriod(shared::orderCostField().atLeast(0)),
              fixedOrEachPeriod(shared::holdingCostField().atLeast(0).optional("use the holding rate")),
              shared::holdingRateField(),
              fixedOrEachPeriod(
                  number("unitCost", "Unit cost", "What one unit costs to buy, in the period when it arrives.")
                      .shown("c", "{currency}")
                      .alsoCalled("cost, price, unit price, purchase cost, purchase price, cost price, cost per unit")
                      .atLeast(0)
                      .like(10)
                      .byDefault(0)),
              number("onHand", "On hand", "The stock before the first period.")
                  .shown("I", "units")
                  .alsoCalled("stock, opening stock, initial inventory, beginning inventory, in stock, stock on hand, "
                              "qty on hand")
                  .atLeast(0)
                  .byDefault(0),
              fixedOrEachPeriod(
                  number("backorderCost", "Backorder cost", "The cost of one unit of demand waiting for one period.")
                      .shown("b", "{currency}/unit/{time}")
                      .alsoCalled("shortage cost, backlog cost, stockout cost")
                      .atLeast(0)
                      .optional("no backorders")),
              list("receipts", "Scheduled receipts",
                   "What is on order already, by the period in which it arrives. Periods left off the end have none.",
                   number("receipt", "A scheduled receipt", "").shown("SR", "units").atLeast(0), 0, kMostPeriods)
                  .shown("SR", "units")
                  .alsoCalled("receipts, scheduled receipt, open orders, on order, due in")
                  .optional("none"),
              number("safetyStock", "Safety stock", "The least stock with which any period may close.")
                  .shown("SS", "units")
                  .alsoCalled("buffer stock, minimum stock, min stock, safety inventory")
                  .atLeast(0)
                  .like(20)
                  .byDefault(0),
              number("closingStock", "Final stock", "The least stock with which the last period may close.")
                  .shown("IT", "units")
                  .alsoCalled("closing stock, ending inventory, ending stock, final inventory, target ending inventory")
                  .atLeast(0)
                  .like(20)
                  .byDefault(0),
              integer("leadTime", "Lead time", "The whole periods from an order's release until it arrives.")
                  .shown("L", "{time}")
                  .alsoCalled("lead, lt, delivery time, planned lead time")
                  .atLeast(0)
                  .like(1)
                  .byDefault(0),
          }),
      list("periodNames", "Period names", "For display only, such as the months.", text("name", "A period's name", ""),
           0, kMostPeriods)
          .optional("numbers from 1"),
  };
}

Fields Parts::planFields() {
  return {shared::planItemsField({
      list("orders", "The orders", "What arrives in each period.", number("order", "An order", "").atLeast(0), 1,
           kMostPeriods)
          .optional("from the order periods"),
      list("orderPeriods", "The order periods",
           "Periods with an order, counted from 1. Each order then lasts until the next, and `orders` is passed over.",
           integer("period", "An order's period", "").atLeast(1), 0, kMostPeriods)
          .optional("as in the orders"),
  })};
}

}  // namespace lotwise::periods
