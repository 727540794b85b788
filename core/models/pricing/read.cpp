#include "models/pricing/pricing.hpp"
#include "models/shared/fields.hpp"

namespace lotwise::pricing {
namespace {

demand::PriceCurve readCurve(const Record& demand) {
  if (demand.kind() == "power") return {demand.number("scale"), 0, 0, demand.number("elasticity")};
  const demand::PriceCurve curve{demand.number("a"), demand.number("b"), demand.number("c")};
  if (curve.b == 0 && curve.c == 0) demand.mustBe("b", "above 0 when c is 0, or no price would be too high");
  return curve;
}

Item readItem(const Record& record) {
  const Record cost = record["unitCost"];
  return {readCurve(record["demand"]),  cost.isObject() ? cost.number("scale") : cost.number(),
          cost.numberOr("exponent", 0), record.number("orderCost"),
          record.number("holdingCost"), record.number("space"),
          record.number("discount")};
}

PriceBreak readPriceBreak(const Record& record) {
  if (!record) return {};
  const Record level = record["level"];
  level.needsOrder("min", "max");
  return {record.choice<Case>("case"),
          level.isObject() ? Range{level.number("min"), level.number("max")} : Range{level.number(), level.number()},
          record["boost"].numberOr("scale", 0), record["boost"].numberOr("decay", 0)};
}

Offer readOffer(const Record& row, const Item& item) {
  if (!row.flag("stocked", true) || row.number("quantity") == 0) return {};
  for (const char* key : {"price", "quantity"}) {
    if (!row.has(key))
      row.refuse(key, std::string("the plan's ") + key + " is missing for an item that is stocked.", "missing");
  }
  const Offer offer = item.offerAt(row.number("price"), row.number("quantity"));
  if (item.curve.isPower() && offer.paid == 0) row.mustBe("price", "above 0, or demand would be infinite");
  if (item.costExponent > 0 && offer.demand == 0)
    row.mustBe("price", "low enough to sell some, or the unit cost is infinite");
  return offer;
}

Plan planUnder(const Scenario& scenario, const Record& record, Case rule) {
  const Range levels = scenario.priceBreak.level;
  const double chosen = record["priceBreak"].numberOr("level", rule == Case::above ? levels.low : levels.high);
  const Terms terms = scenario.priceBreak.terms(rule, levels.isPoint() ? levels.low : chosen);
  std::size_t index = 0;
  return {terms, shared::readEach(record["items"], [&](const Record& row) {
            return readOffer(row, scenario.items[index++].under(terms));
          })};
}

}  // namespace

Scenario Parts::read(const Record& record) {
  return {shared::readEach(record["items"], readItem), shared::readStockLimits(record["limits"]),
          readPriceBreak(record["priceBreak"])};
}

Plan Parts::readPlan(const Scenario& scenario, const Record& record) {
  const Case asked = scenario.priceBreak.rule;
  const Case rule = asked == Case::best ? record["priceBreak"].choice<Case>("case") : asked;
  if (rule != Case::best) return planUnder(scenario, record, rule);
  Plan plan = planUnder(scenario, record, Case::below);
  double revenue = 0;
  for (const Offer& offer : plan.offers) revenue += offer.paid * offer.demand;
  return revenue <= plan.terms.level * (1 + 1e-9) ? plan : planUnder(scenario, record, Case::above);
}

}  // namespace lotwise::pricing
