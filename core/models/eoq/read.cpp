#include "models/eoq/eoq.hpp"
#include "models/shared/fields.hpp"

namespace lotwise::eoq {
namespace {

enum class Discount { allUnits, incremental };

void readBreaks(const Record& record, Item& item) {
  std::vector<Record> breaks = record["priceBreaks"].elements();
  std::erase_if(breaks, [](const Record& one) { return std::isnan(one.number("from")); });
  std::stable_sort(breaks.begin(), breaks.end(),
                   [](const Record& a, const Record& b) { return a.number("from") < b.number("from"); });
  const bool incremental = record.choice<Discount>("discount") == Discount::incremental;
  for (const Record& one : breaks) {
    const Tier before = item.tier(item.breaks.size());
    Tier tier{one.number("from"), one.number("unitCost"), 0};
    if (incremental) tier.base = before.base + (before.unitCost - tier.unitCost) * tier.from;
    if (!item.breaks.empty() && tier.from == before.from) {
      one.refuse("from", "two price breaks start at " + format(tier.from) + ", but each must have its own quantity.");
    }
    // A break from 0 may stand in for a unit cost that was left out.
    const bool replacesList = tier.from == 0 && !record.has("unitCost");
    if (tier.unitCost > before.unitCost && !replacesList) {
      one.mustBe("unitCost",
                 "at most the price before it, " + format(before.unitCost) + ": a break may not raise the price");
    }
    if (tier.unitCost == 0 && item.holdingRate > 0)
      one.mustBe("unitCost", "above 0, or the holding rate costs nothing");
    item.breaks.push_back(tier);
  }
}

Item readItem(const Record& record, bool wholeUnits) {
  record.needsOneOf("holdingCost", "holdingRate");
  const double demand = record.number("demand");
  const double productionRate = record.numberOr("productionRate", kInfinity);
  Item item{demand,
            record.number("orderCost"),
            record.numberOr("holdingCost", 0),
            record.numberOr("holdingRate", 0),
            record.numberOr("backorderCost", 0),
            1 - demand / productionRate,
            record.number("leadTime"),
            record.number("space"),
            shared::readLotBounds(record, wholeUnits),
            record.number("unitCost")};
  if (record.has("priceBreaks")) readBreaks(record, item);
  if (productionRate <= demand) record.mustBe("productionRate", "above the demand, " + format(demand));
  if (item.holdingRate > 0 && item.tier(item.tierIndexAt(0)).unitCost == 0) {
    record.mustBe("unitCost", "above 0, or the holding rate costs nothing");
  }
  if (demand > 0 && (item.bounds.high == 0 || (wholeUnits && item.bounds.high < 1))) {
    record.mustBe("maxQuantity", wholeUnits ? "at least 1 for an item with demand" : "above 0 for an item with demand");
  }
  return item;
}

Lot readLot(const Record& row, const Item& item) {
  if (item.demand == 0) return {0, 1};
  const double quantity = row.number("quantity");
  if (quantity == 0) row.mustBe("quantity", "above 0 for an item with demand");
  if (!row.has("maxBacklog")) return item.cheapest(quantity);
  const double swing = item.swingShare * quantity;
  const double backlog = row.number("maxBacklog");
  if (item.backorderCost == 0 && backlog > 0) row.mustBe("maxBacklog", "0 for an item without a backorder cost");
  if (backlog > swing * (1 + 1e-12)) row.mustBe("maxBacklog", "at most what one lot can clear, " + format(swing));
  return {quantity, std::max(0.0, 1 - backlog / swing)};
}

}  // namespace

Scenario Parts::read(const Record& record) {
  const bool wholeUnits = record.flag("wholeUnits");
  return {shared::readEach(record["items"], [&](const Record& item) { return readItem(item, wholeUnits); }),
          shared::readStockLimits(record["limits"]), wholeUnits};
}

Plan Parts::readPlan(const Scenario& scenario, const Record& plan) {
  std::size_t index = 0;
  return shared::readEach(plan["items"], [&](const Record& row) { return readLot(row, scenario.items[index++]); });
}

}  // namespace lotwise::eoq
