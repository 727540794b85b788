#include "models/shared/fields.hpp"

namespace lotwise::shared {

using namespace field;

constexpr std::size_t kMostItems = 200'000;

Field itemsField(Fields members) {
  members.insert(members.begin(), text("name", "Name", "What the item is called.")
                                      .alsoCalled("item, sku, product, article, description, item name, product name"));
  return list("items", "Items", "The goods that share the limits.", group("item", "The item", "", std::move(members)),
              1, kMostItems);
}

Field planItemsField(Fields members) {
  return list("items", "The plan's items", "", group("item", "The item's plan", "", std::move(members)), 1, kMostItems);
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
  return limitsField({
      spaceLimitField(),
      limitField("investment", "Investment limit", "The most that one lot of every item may cost together.")
          .shown("I", "{currency}"),
      limitField("averageStock", "Average stock limit", "The most units in stock on average, over all items.")
          .shown("S", "units"),
  });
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
      .alsoCalled("setup cost, ordering cost, cost per order, fixed cost, reorder cost")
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
      .alsoCalled("moq, minimum order, minimum order quantity, min order, min qty, minimum quantity")
      .atLeast(0)
      .byDefault(0);
}

Field maxQuantityField() {
  return number("maxQuantity", "Largest lot", "The most that may be ordered.")
      .shown("Qmax", "units")
      .alsoCalled("maximum order, max order, max qty, maximum quantity")
      .atLeast(0)
      .optional("no limit");
}

Field wholeUnitsField() { return boolean("wholeUnits", "Whole units", "Order only whole numbers of units."); }

allocate::PerLimit readStockLimits(const Record& limits) {
  return {limits.numberOr("space", kInfinity), limits.numberOr("investment", kInfinity),
          limits.numberOr("averageStock", kInfinity), kInfinity};
}

Range readLotBounds(const Record& item, bool wholeUnits) {
  const Range bounds{item.numberOr("minQuantity", 0), item.numberOr("maxQuantity", kInfinity)};
  if (bounds.high < bounds.low) {
    item.needsOrder("minQuantity", "maxQuantity");
  } else if (wholeUnits && std::floor(bounds.high) < bounds.low) {
    item.mustBe("maxQuantity", "at least " + format(std::ceil(bounds.low)) + ", so that a whole number fits");
  }
  return bounds;
}

}  // namespace lotwise::shared
