#include "models/shared/fields.hpp"

#include "models/reorder/reorder.hpp"

namespace lotwise::reorder {
namespace {

using namespace field;

constexpr std::size_t kLongestList = 10'000;

Field demandField() {
  const auto mean = [] {
    return number("mean", "Mean demand", "Units sold in one time unit, on average. 0 gives no order.")
        .shown("D", "units/{time}")
        .alsoCalled(
            "demand, mean, average, average demand, avg demand, expected demand, forecast, demand rate, usage, "
            "average usage, average sales, avg sales")
        .atLeast(0)
        .like(80);
  };
  const auto sd = [] {
    return number("sd", "Standard deviation", "How far one time unit's demand typically lies from its mean.")
        .shown("σ", "units/√{time}")
        .alsoCalled(
            "sd, std, stdev, std dev, sigma, demand sd, sd of demand, demand std dev, std dev of demand, "
            "demand standard deviation, standard deviation of demand, forecast error")
        .atLeast(0)
        .like(25);
  };
  return variant("demand", "Demand", "Demand in one time unit. Time units are independent of each other.",
                 {
                     group("normal", "Normal", "A bell curve, for goods that sell steadily.", {mean(), sd()}),
                     group("gamma", "Gamma", "Never negative, for goods that sell unevenly.", {mean(), sd()}),
                     group("negative-binomial", "Negative binomial", "A count, for slow goods that sell in lumps.",
                           {mean(), sd()}),
                     group("poisson", "Poisson", "A count, for slow goods that sell one at a time.", {mean()}),
                 })
      .typed("OngoingDemand")
      .shown("X", "")
      .alsoCalled("distribution, demand distribution, demand type");
}

Field target(std::string_view key, std::string_view label, std::string_view help) {
  return number(key, label, help).atLeast(0).atMost(1).like(0.95).optional("no target");
}

Fields itemFields() {
  return {
      demandField(),
      number("leadTime", "Lead time", "From placing an order until it is on the shelf.")
          .shown("L", "{time}")
          .alsoCalled("delivery time, lead, supplier lead time")
          .atLeast(0)
          .like(2)
          .byDefault(0),
      target("minFillRate", "Fill rate target", "The least share of demand to meet from stock.")
          .shown("β", "share")
          .alsoCalled("fill rate, target fill rate, min fill rate, minimum fill rate"),
      shared::orderCostField().atLeast(0).optional("0 with a review period"),
      number("unitCost", "Unit cost", "What one unit costs to buy. It values the stock and the orders.")
          .shown("C", "{currency}")
          .alsoCalled("cost, price, unit price, purchase cost, purchase price, cost price, cost per unit")
          .atLeast(0)
          .like(10)
          .byDefault(0),
      shared::holdingCostField().atLeast(0).optional("use the holding rate"),
      shared::holdingRateField().atLeast(0).orNeither(),
      number("reviewPeriod", "Review period", "The time between two looks at the stock, when orders are placed.")
          .shown("R", "{time}")
          .alsoCalled("review interval, review time, review cycle, order interval, order cycle, review")
          .above(0)
          .like(1)
          .optional("watched all the time"),
      number("onHand", "On hand", "Stock on the shelf today. Negative for a backlog.")
          .shown("", "units")
          .alsoCalled("stock, in stock, stock on hand, soh, qty on hand, quantity on hand, on hand qty, current stock, "
                      "stock level, inventory, units in stock, qty in stock, stock qty")
          .like(100)
          .optional("no order list"),
      number("onOrder", "On order", "Ordered, and not yet arrived.")
          .shown("", "units")
          .alsoCalled(
              "qty on order, quantity on order, open orders, incoming, in transit, due in, open po, units on order")
          .atLeast(0)
          .byDefault(0),
      target("minCycleService", "Cycle service target", "The least chance of no stock-out between two deliveries.")
          .shown("α", "share")
          .alsoCalled(
              "service level, cycle service, cycle service level, csl, target service level, service level target"),
      number("backorderCost", "Backorder cost", "The cost of one unit of demand waiting for one time unit.")
          .shown("b", "{currency}/unit/{time}")
          .alsoCalled("backlog cost, waiting cost")
          .atLeast(0)
          .like(2)
          .byDefault(0),
      number("shortageCost", "Shortage cost", "Paid once for each unit that is not met from stock.")
          .shown("π", "{currency}")
          .alsoCalled("stockout cost, penalty, penalty cost, cost per unit short")
          .atLeast(0)
          .like(4)
          .byDefault(0),
      number("leadTimeSd", "Lead time spread", "The standard deviation of the lead time.")
          .shown("σL", "{time}")
          .alsoCalled(
              "lead time sd, sd of lead time, lead time std dev, std dev of lead time, lead time standard deviation, "
              "standard deviation of lead time")
          .atLeast(0)
          .byDefault(0),
      shared::spaceField(),
      shared::packSizeField(),
      shared::minQuantityField(),
      shared::maxQuantityField(),
      number("minReorderPoint", "Lowest reorder point", "Below 0, an order may wait for a backlog to build.")
          .shown("rmin", "units")
          .alsoCalled("min reorder point, minimum reorder point")
          .byDefault(0),
      number("weight", "Service weight", "How much a unit of this item counts in the overall fill rate.")
          .shown("", "")
          .alsoCalled("importance, fill rate weight")
          .atLeast(0)
          .byDefault(1),
  };
}

Fields todayFields() {
  const Field openOrder =
      group("openOrder", "Open order", "",
            {number("quantity", "Quantity", "What is still to come.").shown("", "units").atLeast(0).like(50),
             number("dueIn", "Due in", "The time until it arrives. Negative if overdue.").shown("", "{time}").like(1)});
  return {
      number("committed", "Committed", "Stock that is promised to customers already.")
          .shown("", "units")
          .alsoCalled("allocated, reserved, qty committed, qty allocated, qty reserved, committed stock")
          .atLeast(0)
          .byDefault(0),
      list("openOrders", "Open orders", "Orders on their way, with dates. They are in addition to `onOrder`.",
           openOrder, 0, kLongestList)
          .optional("none"),
      list("outlook", "Outlook",
           "Factors on the rate of demand, from today. Each lasts one outlook step, and the last goes on.",
           number("factor", "An outlook factor", "").atLeast(0).like(1), 0, kLongestList)
          .optional("steady demand"),
      boolean("stopped", "Stopped", "The item is no longer bought."),
      number("fixedOrder", "Fixed order", "The buyer's own order for today, which is taken as it stands.")
          .shown("", "units")
          .atLeast(0)
          .optional("the suggestion"),
      number("soldLastYear", "Sold last year", "Units sold in the last year. An order above this gets a warning.")
          .shown("", "units")
          .atLeast(0)
          .optional("no warning"),
  };
}

}  // namespace

Fields Parts::fields() {
  return {
      shared::itemsField("ReorderItem", output::joined(itemFields(), todayFields())),
      shared::limitsField(
          {shared::spaceLimitField(),
           shared::limitField("stockValue", "Stock value limit", "The most that the stock may be worth, on average.")
               .shown("V", "{currency}"),
           shared::limitField("spend", "Spending cap", "The most that today's order may cost.")
               .shown("", "{currency}")})
          .typed("ReorderLimits"),
      target("minOverallFillRate", "Overall fill rate target", "The least share of all demand to meet from stock.")
          .shown("", "share"),
      shared::wholeUnitsField(),
      choice("unmetDemand", "Unmet demand", "What a customer does who finds no stock. It changes today's order only.",
             {{"waits", "Waits for the next delivery"}, {"lost", "Goes elsewhere"}}),
      number("outlookStep", "Outlook step", "How long each factor of an item's outlook lasts.")
          .shown("", "{time}")
          .above(0)
          .byDefault(1),
  };
}

Fields Parts::planFields() {
  return {shared::planItemsField(
      {number("reorderPoint", "The reorder point", "").optional("with a review period"),
       number("quantity", "The lot", "").atLeast(0).optional("with a review period"),
       number("orderUpTo", "The level to order up to", "").atLeast(0).optional("without a review period")})};
}

}  // namespace lotwise::reorder
