#include "models/shared/fields.hpp"

#include "models/joint/joint.hpp"

namespace lotwise::joint {

using namespace field;

Fields Parts::fields() {
  return {
      number("jointOrderCost", "Delivery cost", "The fixed cost of one delivery, whichever items are on it.")
          .shown("K", "{currency}")
          .alsoCalled("joint order cost, major setup cost, major order cost, shared order cost, truck cost")
          .above(0)
          .like(100),
      shared::itemsField(
          "JointItem",
          {
              number("demand", "Demand", "Units sold in one time unit. 0 gives no order.")
                  .shown("D", "units/{time}")
                  .alsoCalled(
                      "annual demand, yearly demand, demand rate, annual usage, usage, annual sales, demand per year")
                  .atLeast(0)
                  .like(1200),
              number("orderCost", "Order cost", "The further cost of having this item on a delivery.")
                  .shown("k", "{currency}")
                  .alsoCalled(
                      "setup cost, ordering cost, cost per order, minor setup cost, minor order cost, line cost")
                  .atLeast(0)
                  .like(10)
                  .byDefault(0),
              shared::holdingCostField().atLeast(0).optional("use the holding rate"),
              shared::holdingRateField(),
              number("unitCost", "Unit cost", "What one unit costs to buy. Only the holding rate uses it.")
                  .shown("C", "{currency}")
                  .alsoCalled("cost, price, unit price, purchase cost, purchase price, cost price, cost per unit")
                  .atLeast(0)
                  .like(10)
                  .optional("needed with a holding rate"),
          }),
  };
}

Fields Parts::planFields() {
  return {number("basePeriod", "The base period", "").above(0),
          shared::planItemsField(
              {integer("multiple", "The multiple", "").atLeast(1).optional("the cheapest at this base period")})};
}

}  // namespace lotwise::joint
