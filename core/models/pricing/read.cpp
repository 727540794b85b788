#include "models/pricing/pricing.hpp"
#include "models/shared/fields.hpp"

namespace lotwise::pricing {
namespace {

/** In the order of the table. */
enum class CurveKind { quadratic, power };

struct ItemColumns {
  const Column& items;
  const Column& kind = items["demand"]["kind"];
  const Column& a = items["demand"]["a"];
  const Column& b = items["demand"]["b"];
  const Column& c = items["demand"]["c"];
  const Column& scale = items["demand"]["scale"];
  const Column& elasticity = items["demand"]["elasticity"];
  const Column& unitCost = items["unitCost"];
  const Column& costScale = unitCost["scale"];
  const Column& costExponent = unitCost["exponent"];
  const Column& orderCost = items["orderCost"];
  const Column& holdingCost = items["holdingCost"];
  const Column& space = items["space"];
  const Column& discount = items["discount"];

  demand::PriceCurve curve(std::size_t row) const {
    if (kind.choice<CurveKind>(row) == CurveKind::power) return {scale.number(row), 0, 0, elasticity.number(row)};
    const demand::PriceCurve made{a.number(row), b.number(row), c.number(row)};
    if (made.b == 0 && made.c == 0) b.mustBe(row, "above 0 when c is 0, or no price would be too high");
    return made;
  }

  Item operator()(std::size_t row) const {
    return {curve(row),
            (unitCost.isObject(row) ? costScale : unitCost).number(row),
            costExponent.numberOr(row, 0),
            orderCost.number(row),
            holdingCost.number(row),
            space.number(row),
            discount.number(row)};
  }
};

PriceBreak readPriceBreak(const Record& record) {
  if (!record) return {};
  const Record level = record["level"];
  level.needsOrder("min", "max");
  return {record.choice<Case>("case"),
          level.isObject() ? Range{level.number("min"), level.number("max")} : Range{level.number(), level.number()},
          record["boost"].numberOr("scale", 0), record["boost"].numberOr("decay", 0)};
}

struct PlanColumns {
  const Column& rows;
  const Column& stocked = rows["stocked"];
  const Column& price = rows["price"];
  const Column& quantity = rows["quantity"];

  Offer at(std::size_t row, const Item& item) const {
    if (!stocked.flag(row, true) || quantity.number(row) == 0) return {};
    if (!price.has(row)) price.refuse(row, "the plan's price is missing for an item that is stocked.", "missing");
    if (!quantity.has(row))
      quantity.refuse(row, "the plan's quantity is missing for an item that is stocked.", "missing");
    const Offer offer = item.offerAt(price.number(row), quantity.number(row));
    if (item.curve.isPower() && offer.paid == 0) price.mustBe(row, "above 0, or demand would be infinite");
    if (item.costExponent > 0 && offer.demand == 0)
      price.mustBe(row, "low enough to sell some, or the unit cost is infinite");
    return offer;
  }
};

Plan planUnder(const Scenario& scenario, const Input& input, Case rule) {
  const Range levels = scenario.priceBreak.level;
  const double chosen = input.plan()["priceBreak"].numberOr("level", rule == Case::above ? levels.low : levels.high);
  const Terms terms = scenario.priceBreak.terms(rule, levels.isPoint() ? levels.low : chosen);
  const PlanColumns columns{input.planItems()};
  const auto offerAt = [&](std::size_t row) { return columns.at(row, scenario.items[row].under(terms)); };
  return {terms, shared::readEach(columns.rows, offerAt)};
}

}  // namespace

Scenario Parts::read(const Input& input) {
  const Record record = input.scenario();
  return {shared::readEach(input.items(), ItemColumns{input.items()}), shared::readStockLimits(record["limits"]),
          readPriceBreak(record["priceBreak"])};
}

Plan Parts::readPlan(const Scenario& scenario, const Input& input) {
  const Case asked = scenario.priceBreak.rule;
  const Case rule = asked == Case::best ? input.plan()["priceBreak"].choice<Case>("case") : asked;
  if (rule != Case::best) return planUnder(scenario, input, rule);
  Plan plan = planUnder(scenario, input, Case::below);
  double revenue = 0;
  for (const Offer& offer : plan.offers) revenue += offer.paid * offer.demand;
  return revenue <= plan.terms.level * (1 + 1e-9) ? plan : planUnder(scenario, input, Case::above);
}

}  // namespace lotwise::pricing
