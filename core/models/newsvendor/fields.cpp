#include "models/shared/fields.hpp"

#include "models/newsvendor/newsvendor.hpp"

namespace lotwise::newsvendor {
namespace {

using namespace field;

constexpr std::size_t kLongestHistory = 1'000'000;

Field demandField() {
  const auto mean = [] {
    return number("mean", "Mean demand", "The average demand in a season.")
        .shown("μ", "units")
        .alsoCalled("mean, average, average demand, expected demand, forecast, demand")
        .atLeast(0)
        .like(100);
  };
  const Field sd = number("sd", "Standard deviation", "How far demand typically lies from its mean.")
                       .shown("σ", "units")
                       .alsoCalled("sd, std, stdev, std dev, sigma, demand sd, demand standard deviation")
                       .atLeast(0)
                       .like(30);
  const Field min = number("min", "Least demand", "Demand is never below this.")
                        .shown("a", "units")
                        .alsoCalled("min demand")
                        .atLeast(0)
                        .like(50);
  const Field max = number("max", "Greatest demand", "Demand is never above this.")
                        .shown("b", "units")
                        .alsoCalled("max demand")
                        .atLeast(0)
                        .like(150);
  const Field shape = number("shape", "Gamma shape", "The larger it is, the less demand varies.")
                          .shown("a", "")
                          .alsoCalled("shape")
                          .above(0)
                          .like(4);
  const Field k = number("k", "Spending scale", "Mean demand is the shape times this, over the price.")
                      .shown("k", "{currency}")
                      .alsoCalled("k")
                      .above(0)
                      .like(250);
  const Field values =
      list("values", "Past demand", "Demand in earlier seasons.",
           number("value", "A past demand", "").shown("", "units").atLeast(0).like(100), 1, kLongestHistory)
          .alsoCalled("values, history, sales history");
  const Field weights = list("weights", "Weights", "How much each past demand counts.",
                             number("weight", "A weight", "").atLeast(0).like(1), 1, kLongestHistory)
                            .optional("equal");
  return variant(
             "demand", "Demand", "What is known about demand in the season.",
             {
                 group("normal", "Normal", "A bell curve. A draw below zero counts as zero.", {mean(), sd}),
                 group("gamma", "Gamma", "Never negative, and skewed upward.", {mean(), sd}),
                 group("lognormal", "Lognormal", "Never negative, with a long upper tail.", {mean(), sd}),
                 group("exponential", "Exponential", "Small demands are the most likely.", {mean()}),
                 group("poisson", "Poisson", "A count of independent customers.", {mean().atMost(1e15)}),
                 group("uniform", "Uniform", "Equally likely anywhere between two values.", {min, max}),
                 group("history", "History", "One of the demands seen before.", {values, weights}),
                 group("price-gamma", "Price-dependent gamma", "A gamma whose scale is k over the price.", {shape, k}),
             })
      .typed("SeasonDemand")
      .shown("X", "")
      .alsoCalled("distribution, demand distribution, demand type");
}

Fields itemFields() {
  return {
      number("unitCost", "Unit cost", "What one unit costs to buy, before any fall with quantity.")
          .shown("C", "{currency}")
          .alsoCalled("cost, purchase cost, purchase price, cost price, cost per unit, buy price, buying price, "
                      "wholesale price")
          .atLeast(0)
          .like(6),
      number("price", "Price", "What one unit sells for. Give this or a markup.")
          .shown("p", "{currency}")
          .alsoCalled("selling price, sale price, sales price, retail price, unit price, sell price, retail, rrp, msrp")
          .atLeast(0)
          .like(10)
          .optional("use the markup"),
      demandField(),
      number("salvage", "Salvage value", "What a leftover unit brings in. Negative for a disposal cost.")
          .shown("v", "{currency}")
          .alsoCalled("clearance price, scrap value, residual value, salvage price")
          .like(2)
          .byDefault(0),
      shared::spaceField(),
      number("markup", "Markup", "The price as a multiple of the unit cost.")
          .shown("m", "×")
          .above(0)
          .insteadOf("price")
          .optional("use the price"),
      number("costSlope", "Cost slope", "How much the unit cost falls for each unit ordered.")
          .shown("c₂", "{currency}/unit")
          .atLeast(0)
          .byDefault(0),
      number("holdingCost", "Holding cost", "The cost of keeping one unit for the whole season.")
          .shown("h", "{currency}/unit")
          .alsoCalled("carrying cost, storage cost, holding")
          .atLeast(0)
          .byDefault(0),
      number("shortageCost", "Shortage cost", "The goodwill lost on each unit of unmet demand, beyond the lost sale.")
          .shown("π", "{currency}/unit")
          .alsoCalled("penalty, stockout cost, penalty cost, goodwill cost")
          .atLeast(0)
          .byDefault(0),
      shared::minQuantityField(),
      shared::maxQuantityField(),
      shared::packSizeField(),
  };
}

Field fuzzyLimit(Field plain) {
  const std::string_view unit = plain.unit;
  const bool space = plain.key == "space";
  Field capacity = plain;
  capacity.key = "capacity";
  capacity.required = true;
  capacity.absent = "";
  return either(std::move(plain),
                group("fuzzy", "With a tolerance", "A limit that may be stretched, at some loss of satisfaction.",
                      {capacity, number("tolerance", space ? "Space tolerance" : "Budget tolerance",
                                        "How far past the limit satisfaction falls to zero.")
                                     .shown("Δ", unit)
                                     .atLeast(0)
                                     .like(100)}))
      .typed("FuzzyLimit");
}

}  // namespace

Fields Parts::fields() {
  return {
      shared::itemsField("NewsvendorItem", itemFields()),
      shared::limitsField({
          fuzzyLimit(shared::spaceLimitField()),
          fuzzyLimit(shared::limitField("budget", "Budget", "The most that the whole order may cost.")
                         .shown("B", "{currency}")),
      }),
      group("goal", "Profit goal", "A profit to aim for, against which the limits may be stretched.",
            {number("profit", "Profit goal", "The profit that fully satisfies.").shown("G", "{currency}").like(1000),
             number("tolerance", "Goal tolerance", "How far below the goal satisfaction falls to zero.")
                 .shown("Δ", "{currency}")
                 .atLeast(0)
                 .like(200)})
          .optional("derived from the limits' tolerances"),
      shared::wholeUnitsField(),
  };
}

Fields Parts::planFields() { return {shared::planItemsField({number("quantity", "The order", "").atLeast(0)})}; }

}  // namespace lotwise::newsvendor
