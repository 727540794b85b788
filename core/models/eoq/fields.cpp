#include "models/shared/fields.hpp"

#include "models/eoq/eoq.hpp"

namespace lotwise::eoq {

using namespace field;

Fields Parts::fields() {
  const Field priceBreak = group("break", "A price break", "",
                                 {number("from", "From quantity", "The lot size at which this price starts.")
                                      .shown("", "units")
                                      .atLeast(0)
                                      .like(500),
                                  number("unitCost", "Break price", "The unit cost from that size on.")
                                      .shown("", "{currency}")
                                      .atLeast(0)
                                      .like(9)});
  return {
      shared::itemsField(
          "EoqItem",
          {
              number("demand", "Demand", "Units sold in one time unit. 0 gives no order.")
                  .shown("D", "units/{time}")
                  .alsoCalled(
                      "annual demand, yearly demand, demand rate, annual usage, usage, annual sales, demand per year")
                  .atLeast(0)
                  .like(1200),
              shared::orderCostField().above(0),
              number("unitCost", "Unit cost", "What one unit costs to buy, before any price break.")
                  .shown("C", "{currency}")
                  .alsoCalled("cost, price, unit price, purchase cost, purchase price, cost price, cost per unit, buy "
                              "price, buying price, unit value")
                  .atLeast(0)
                  .like(10)
                  .byDefault(0),
              shared::holdingCostField().above(0).optional("use the holding rate"),
              shared::holdingRateField(),
              shared::spaceField(),
              number("leadTime", "Lead time", "From placing an order until supply starts.")
                  .shown("L", "{time}")
                  .alsoCalled("delivery time, lead, lt")
                  .atLeast(0)
                  .byDefault(0),
              list("priceBreaks", "Price breaks", "Lower unit costs for larger lots, in any order.", priceBreak, 0,
                   10'000)
                  .alsoCalled("breaks, tiers, price tiers, quantity discounts")
                  .optional("none"),
              choice("discount", "Discount kind",
                     "Whether a break's price applies to the whole lot, or only to the units past it.",
                     {{"all-units", "All units"}, {"incremental", "Incremental"}})
                  .alsoCalled("discount type"),
              number("backorderCost", "Backorder cost", "The cost of one unit of demand waiting for one time unit.")
                  .shown("b", "{currency}/unit/{time}")
                  .alsoCalled("shortage cost, backlog cost, stockout cost")
                  .above(0)
                  .optional("no backorders"),
              number("productionRate", "Production rate", "How fast a lot arrives. It must be above demand.")
                  .shown("P", "units/{time}")
                  .alsoCalled("supply rate, replenishment rate")
                  .above(0)
                  .optional("instant"),
              shared::minQuantityField(),
              shared::maxQuantityField(),
              shared::packSizeField(),
          }),
      shared::stockLimitsField(),
      shared::wholeUnitsField(),
  };
}

Fields Parts::planFields() {
  return {shared::planItemsField(
      {number("quantity", "The lot", "").atLeast(0),
       number("maxBacklog", "The backlog", "").atLeast(0).optional("the cheapest"),
       number("peakStock", "The peak stock", "Only lends its digits to the backlog.").optional("")})};
}

}  // namespace lotwise::eoq
