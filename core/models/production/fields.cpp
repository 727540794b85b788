#include "models/shared/fields.hpp"

#include "models/production/production.hpp"

namespace lotwise::production {
namespace {

using namespace field;

Field part(std::string_view key, std::string_view label, std::string_view help, double example) {
  return number(key, label, help).like(example);
}

Field law(Field plain, std::string_view label, std::string_view formula, Fields parts) {
  return either(std::move(plain), group("law", label, formula, std::move(parts)));
}

Field productionRateField() {
  return law(number("productionRate", "Production rate", "Units made in one time unit while the line runs.")
                 .shown("K", "units/{time}")
                 .alsoCalled("rate, output rate")
                 .above(0)
                 .like(900),
             "Falls with quality", "The rate is scale · quality^−exponent.",
             {part("scale", "Rate scale", "The rate at quality 1.", 900).shown("K₀", "units/{time}").above(0),
              part("exponent", "Rate exponent", "How steeply higher quality slows the line.", 0.5)});
}

Field unitCostField() {
  return law(number("unitCost", "Unit cost", "What one unit costs to make.")
                 .shown("p", "{currency}")
                 .alsoCalled("cost, production cost, cost per unit")
                 .atLeast(0)
                 .like(10),
             "Falls with the rate", "The cost is base + scale · rate^−exponent.",
             {part("base", "Base unit cost", "The part that does not depend on the rate.", 10)
                  .shown("p₀", "{currency}")
                  .atLeast(0),
              part("scale", "Unit cost scale", "The running cost that is spread over the rate.", 900).atLeast(0),
              part("exponent", "Unit cost exponent", "How steeply a faster line cuts the cost.", 1)});
}

Field setupCostField() {
  return law(
      number("setupCost", "Setup cost", "The fixed cost of one production run.")
          .shown("u", "{currency}")
          .alsoCalled("order cost, changeover cost, fixed cost")
          .above(0)
          .like(120),
      "Rises with quality", "The cost is base + scale · quality^exponent.",
      {part("base", "Base setup cost", "The part that does not depend on quality.", 120)
           .shown("u₀", "{currency}")
           .atLeast(0),
       part("scale", "Setup cost scale", "The further cost at quality 1.", 20).shown("", "{currency}").atLeast(0),
       part("exponent", "Setup cost exponent", "How steeply quality raises the cost.", 0.7)});
}

Field demandField() {
  return law(number("demand", "Demand", "Units sold in one time unit.")
                 .shown("d₀", "units/{time}")
                 .alsoCalled("annual demand, demand rate")
                 .above(0)
                 .like(400),
             "Rises with stock on show", "Demand is base + scale · quality^exponent · stock.",
             {part("base", "Base demand", "Demand with nothing on show.", 400).shown("d₀", "units/{time}").above(0),
              part("scale", "Display effect", "The demand that each unit on show draws, at quality 1.", 0.05)
                  .shown("d₁", "/{time}")
                  .atLeast(0),
              part("exponent", "Display exponent", "How steeply quality raises the display effect.", 0.6)});
}

Field decayField() {
  return group(
             "decay", "Decay", "Stock spoils at a Weibull rate, which quality may slow.",
             {part("scale", "Decay scale", "With shape 1, the share of stock that spoils in one time unit.", 0.1)
                  .shown("α", "")
                  .atLeast(0),
              part("shape", "Decay shape", "Above 1, spoilage speeds up through the cycle; below 1, it slows.", 1)
                  .shown("β", "")
                  .above(0)
                  .atMost(1000),
              number("qualityScale", "Decay quality scale", "Multiplies the decay.").atLeast(0).byDefault(1),
              number("qualityExponent", "Decay quality exponent", "How steeply quality slows the decay.").byDefault(0)})
      .optional("none");
}

}  // namespace

Fields Parts::fields() {
  return {
      shared::itemsField(
          "ProductionItem",
          {
              demandField(),
              productionRateField(),
              unitCostField(),
              number("markup", "Markup", "The price as a multiple of the unit cost.")
                  .shown("m", "×")
                  .atLeast(0)
                  .like(1.5),
              setupCostField(),
              shared::holdingCostField().above(0),
              shared::spaceField(),
              decayField(),
              number("quality", "Quality", "The quality level, which the laws depend on.")
                  .shown("z", "")
                  .above(0)
                  .byDefault(1),
              number("shortageCost", "Shortage cost", "The cost of one unit of demand waiting for one time unit.")
                  .shown("c", "{currency}/unit/{time}")
                  .alsoCalled("backorder cost, backlog cost")
                  .atLeast(0)
                  .optional("needed with shortages"),
              number("backlogFraction", "Backlog share", "The share of customers who wait through a shortage.")
                  .shown("b", "share")
                  .atLeast(0)
                  .atMost(1)
                  .byDefault(1),
              number("weight", "Weight", "How much this item counts in the weighted method.")
                  .shown("ω", "")
                  .atLeast(0)
                  .byDefault(1),
              group(
                  "goal", "Profit goal", "The profits between which satisfaction rises from 0 to 1.",
                  {part("worst", "Worst profit", "Satisfaction is 0 here.", 0).shown("", "{currency}/{time}"),
                   part("best", "Best profit", "Satisfaction is 1 from here up.", 2000).shown("", "{currency}/{time}")})
                  .optional("from the pay-off table"),
          }),
      shared::limitsField({shared::spaceLimitField()}),
      choice("method", "Method", "How to settle between the items' profits.",
             {{"total", "Best total"}, {"max-min", "Max-min"}, {"weighted", "Weighted"}})
          .typed("ProductionMethod"),
      boolean("shortages", "Allow shortages",
              "Let stock run out for a while in each cycle, with part of demand waiting."),
  };
}

Fields Parts::planFields() {
  return {shared::planItemsField({boolean("made", "Made", ""), boolean("neverStops", "Never stops", ""),
                                  number("runEnd", "The run's end", "").atLeast(0).orNull().optional(""),
                                  number("cycleTime", "The cycle time", "").atLeast(0).orNull().optional("")})};
}

}  // namespace lotwise::production
