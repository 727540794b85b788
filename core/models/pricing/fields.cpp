#include "models/shared/fields.hpp"

#include "models/pricing/pricing.hpp"

namespace lotwise::pricing {
namespace {

using namespace field;

Field demandField() {
  const Field quadratic = group("quadratic", "Quadratic", "Demand is a − b·p − c·p², and never below 0.",
                                {number("a", "Demand at price 0", "What would sell if it were free.")
                                     .shown("a", "units/{time}")
                                     .alsoCalled("a, intercept")
                                     .above(0)
                                     .like(170),
                                 number("b", "Linear fall", "Demand lost for each unit of price.")
                                     .shown("b", "")
                                     .scaling(Dimension::rate)
                                     .alsoCalled("b, slope")
                                     .atLeast(0)
                                     .like(1),
                                 number("c", "Quadratic fall", "Demand lost for each unit of price squared.")
                                     .shown("c", "")
                                     .scaling(Dimension::rate)
                                     .alsoCalled("c")
                                     .atLeast(0)
                                     .byDefault(0)});
  const Field power =
      group("power", "Constant elasticity", "Demand is scale · p^−elasticity.",
            {number("scale", "Demand at price 1", "What would sell at a price of 1.")
                 .shown("α", "units/{time}")
                 .alsoCalled("demand scale")
                 .above(0)
                 .like(55600),
             number("elasticity", "Elasticity", "The percentage of demand lost for each 1% on the price.")
                 .shown("ε", "")
                 .alsoCalled("price elasticity")
                 .above(1)
                 .like(2.5)});
  return variant("demand", "Demand", "How demand falls with the price.", {quadratic, power})
      .typed("PriceDemand")
      .shown("R", "")
      .alsoCalled("demand curve, demand type");
}

Field unitCostField() {
  return either(number("unitCost", "Unit cost", "What one unit costs to buy.")
                    .shown("C", "{currency}")
                    .alsoCalled("cost, purchase cost, purchase price, cost price, cost per unit")
                    .atLeast(0)
                    .like(9),
                group("law", "Falls with volume", "The unit cost is scale · demand^−exponent.",
                      {number("scale", "Cost scale", "The unit cost at a demand of 1.")
                           .shown("c₀", "{currency}")
                           .atLeast(0)
                           .like(12),
                       number("exponent", "Cost exponent", "The percentage off the unit cost for each 1% more demand.")
                           .shown("γ", "")
                           .atLeast(0)
                           .atMost(1)
                           .like(0.1)}));
}

Field priceBreakField() {
  const auto level = [](std::string_view key, std::string_view label, std::string_view help, double example) {
    return number(key, label, help).shown("Λ", "{currency}/{time}").atLeast(0).like(example);
  };
  return group("priceBreak", "Revenue price break",
               "Customers get a discount once revenue at list prices passes a level.",
               {either(level("level", "Break level", "The list revenue at which the discounts start.", 10000),
                       group("range", "Chosen in a range", "The level is a decision too.",
                             {level("min", "Lowest level", "The level may not be below this.", 5000),
                              level("max", "Highest level", "The level may not be above this.", 30000)})),
                choice("case", "Side of the break",
                       "Whether revenue stays below the level, or reaches it and gives the discounts.",
                       {{"best", "Whichever is better"}, {"below", "Below"}, {"above", "Above"}}),
                group("boost", "Demand boost",
                      "A lower level draws customers: scale · e^(−decay · level) is added to each quadratic demand.",
                      {number("scale", "Boost at level 0", "The demand added at a level of 0.")
                           .shown("B", "units/{time}")
                           .atLeast(0)
                           .like(60),
                       number("decay", "Boost decay", "How fast the boost fades as the level rises.")
                           .shown("δ", "")
                           .scaling(Dimension::duration)
                           .atLeast(0)
                           .like(0.0001)})
                    .optional("none")})
      .optional("none");
}

}  // namespace

Fields Parts::fields() {
  return {
      shared::itemsField(
          "PricingItem",
          {
              demandField(),
              unitCostField(),
              shared::orderCostField().above(0),
              shared::holdingCostField().above(0),
              shared::spaceField(),
              number("discount", "Discount", "The share off the list price when revenue is above the break level.")
                  .shown("μ", "share")
                  .alsoCalled("discount rate")
                  .atLeast(0)
                  .below(1)
                  .byDefault(0),
          }),
      shared::stockLimitsField(),
      priceBreakField(),
  };
}

Fields Parts::planFields() {
  return {shared::planItemsField({boolean("stocked", "Stocked", ""),
                                  number("price", "The price", "").atLeast(0).orNull().optional(""),
                                  number("quantity", "The lot", "").atLeast(0).optional("")}),
          group("priceBreak", "The price break", "",
                {choice("case", "The case", "", {{"best", ""}, {"below", ""}, {"above", ""}}),
                 number("level", "The level", "").atLeast(0).optional("")})
              .optional("")};
}

}  // namespace lotwise::pricing
