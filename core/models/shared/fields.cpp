#include "models/shared/fields.hpp"

namespace lotwise::shared {

using namespace field;

constexpr std::size_t kMostItems = 200'000;

Field labelsField() {
  return map("labels", "Labels", "Text that goes with the item into its result, such as a supplier or a description.",
             text("label", "A label", ""))
      .optional("none");
}

Field itemsField(std::string_view typeName, Fields members) {
  members.insert(members.begin(), text("name", "Name", "What the item is called.")
                                      .alsoCalled("item, sku, product, article, description, item name, product name"));
  members.push_back(labelsField());
  Field items = list("items", "Items", "The goods that share the limits.",
                     group("item", "The item", "", std::move(members)).typed(typeName), 1, kMostItems);
  items.columnar = true;
  return items;
}

Field planItemsField(Fields members) {
  Field items =
      list("items", "The plan's items", "", group("item", "The item's plan", "", std::move(members)), 1, kMostItems);
  items.columnar = true;
  return items;
}

Field limitsField(Fields limits) {
  return group("limits", "Limits", "What all the items share.", std::move(limits)).optional("no limits");
}

Field limitField(std::string_view key, std::string_view label, std::string_view help) {
  return number(key, label, help).atLeast(0).like(1000).optional("no limit");
}

Field spaceLimitField() {
  return limitField("space", "Space limit", "The room for all the items' stock together.").shown("W", "{space}");
}

Field stockLimitsField() {
  return limitsField(
             {
                 spaceLimitField(),
                 limitField("investment", "Investment limit", "The most that one lot of every item may cost together.")
                     .shown("I", "{currency}"),
                 limitField("averageStock", "Average stock limit",
                            "The most units in stock on average, over all items.")
                     .shown("S", "units"),
             })
      .typed("StockLimits");
}

Field spaceField() {
  return number("space", "Space per unit", "The room that one unit takes.")
      .shown("w", "{space}")
      .alsoCalled("area, footprint, volume, size, floor space, shelf space, storage space, unit space")
      .atLeast(0)
      .like(1)
      .byDefault(0);
}

Field orderCostField() {
  return number("orderCost", "Order cost", "The fixed cost of placing one order, whatever its size.")
      .shown("K", "{currency}")
      .alsoCalled(
          "setup cost, ordering cost, cost per order, fixed cost, reorder cost, order fee, cost of placing an order")
      .like(100);
}

Field holdingCostField() {
  return number("holdingCost", "Holding cost", "The cost of keeping one unit in stock for one time unit.")
      .shown("h", "{currency}/unit/{time}")
      .alsoCalled("carrying cost, storage cost, holding, annual holding cost, holding cost per unit")
      .like(2);
}

Field minQuantityField() {
  return number("minQuantity", "Smallest lot", "The least that may be ordered.")
      .shown("Qmin", "units")
      .alsoCalled("moq, minimum order, minimum order quantity, min order, min qty, minimum quantity, minimum lot")
      .atLeast(0)
      .byDefault(0);
}

Field maxQuantityField() {
  return number("maxQuantity", "Largest lot", "The most that may be ordered.")
      .shown("Qmax", "units")
      .alsoCalled("maximum order, max order, max qty, maximum quantity, maximum lot")
      .atLeast(0)
      .optional("no limit");
}

Field packSizeField() {
  return number("packSize", "Pack size", "The quantity must be a multiple of this.")
      .shown("", "units")
      .alsoCalled(
          "case pack, pack, case size, order multiple, pack quantity, units per case, case quantity, multiple, lot "
          "multiple, order increment, inner pack")
      .above(0)
      .optional("any quantity");
}

Field holdingRateField() {
  return number("holdingRate", "Holding rate",
                "The holding cost as a share of a unit's price. Give this or a holding cost.")
      .shown("i", "share/{time}")
      .alsoCalled("carrying rate, holding percent, carrying charge, interest rate, holding cost rate")
      .above(0)
      .insteadOf("holdingCost")
      .optional("use the holding cost");
}

Field wholeUnitsField() { return boolean("wholeUnits", "Whole units", "Order only whole numbers of units."); }

allocate::PerLimit readStockLimits(const Record& limits) {
  return {limits.numberOr("space", kInfinity), limits.numberOr("investment", kInfinity),
          limits.numberOr("averageStock", kInfinity), kInfinity};
}

Grid LotColumns::packGrid(std::size_t row) const {
  const double pack = packSize.number(row);
  if (!(pack > 0)) return Grid(wholeUnits ? 1 : 0);
  if (!wholeUnits) return Grid(pack);
  for (int packs = 1; packs <= 1000; ++packs) {
    if (Grid(1).holds(packs * pack)) return Grid(std::round(packs * pack));
  }
  packSize.mustBe(row, "a size that adds up to whole units, since those are asked for");
  return Grid(1);
}

LotRule LotColumns::checked(std::size_t row) const {
  const LotRule rule{{minQuantity.numberOr(row, 0), maxQuantity.numberOr(row, kInfinity)}, packGrid(row)};
  const Range allowed = rule.grid.admittedBy(rule.bounds);
  if (rule.bounds.high < rule.bounds.low) {
    maxQuantity.needsAtLeast(row, minQuantity);
  } else if (allowed.high < allowed.low) {
    const char* unit = packSize.has(row) ? "pack" : "number";
    maxQuantity.mustBe(row, "at least " + format(allowed.low) + ", so that a whole " + unit + " fits");
  }
  return rule;
}

}  // namespace lotwise::shared
