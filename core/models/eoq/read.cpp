#include "models/eoq/eoq.hpp"
#include "models/shared/fields.hpp"

namespace lotwise::eoq {
namespace {

enum class Discount { allUnits, incremental };

void readBreaks(const Record& list, Discount discount, bool hasListCost, Item& item) {
  std::vector<Record> breaks = list.elements();
  std::erase_if(breaks, [](const Record& one) { return std::isnan(one.number("from")); });
  std::stable_sort(breaks.begin(), breaks.end(),
                   [](const Record& a, const Record& b) { return a.number("from") < b.number("from"); });
  for (const Record& one : breaks) {
    const Tier before = item.tier(item.breaks.size());
    Tier tier{one.number("from"), one.number("unitCost"), 0};
    if (discount == Discount::incremental) tier.base = before.base + (before.unitCost - tier.unitCost) * tier.from;
    if (!item.breaks.empty() && tier.from == before.from) {
      one.refuse("from", "two price breaks start at " + format(tier.from) + ", but each must have its own quantity.");
    }
    // A break from 0 may stand in for a unit cost that was left out.
    const bool replacesList = tier.from == 0 && !hasListCost;
    if (tier.unitCost > before.unitCost && !replacesList) {
      one.mustBe("unitCost",
                 "at most the price before it, " + format(before.unitCost) + ": a break may not raise the price");
    }
    if (tier.unitCost == 0 && item.holdingRate > 0)
      one.mustBe("unitCost", "above 0, or the holding rate costs nothing");
    item.breaks.push_back(tier);
  }
}

struct ItemColumns {
  const Column& items;
  shared::LotColumns lots;
  const Column& demand = items["demand"];
  const Column& orderCost = items["orderCost"];
  const Column& holdingCost = items["holdingCost"];
  const Column& holdingRate = items["holdingRate"];
  const Column& backorderCost = items["backorderCost"];
  const Column& productionRate = items["productionRate"];
  const Column& leadTime = items["leadTime"];
  const Column& space = items["space"];
  const Column& unitCost = items["unitCost"];
  const Column& priceBreaks = items["priceBreaks"];
  const Column& discount = items["discount"];

  Item operator()(std::size_t row) const {
    const double supply = productionRate.numberOr(row, kInfinity);
    Item item{demand.number(row),
              orderCost.number(row),
              holdingCost.numberOr(row, 0),
              holdingRate.numberOr(row, 0),
              backorderCost.numberOr(row, 0),
              supply == kInfinity ? 1 : 1 - demand.number(row) / supply,
              leadTime.number(row),
              space.number(row),
              lots.at(row),
              unitCost.number(row)};
    if (priceBreaks.has(row))
      readBreaks(priceBreaks.record(row), discount.choice<Discount>(row), unitCost.has(row), item);
    if (supply <= item.demand) productionRate.mustBe(row, "above the demand, " + format(item.demand));
    if (item.holdingRate > 0 && item.tier(item.tierIndexAt(0)).unitCost == 0) {
      unitCost.mustBe(row, "above 0, or the holding rate costs nothing");
    }
    if (item.demand > 0 && item.rule.bounds.high < kInfinity && item.rule.grid.admittedBy(item.rule.bounds).high == 0) {
      const std::string least = item.rule.grid ? "at least " + format(item.rule.grid.step()) : "above 0";
      lots.maxQuantity.mustBe(row, least + " for an item with demand");
    }
    return item;
  }
};

struct PlanColumns {
  const std::vector<Item>& items;
  const Column& quantity;
  const Column& maxBacklog;
  const Column& peakStock;

  Lot operator()(std::size_t row) const {
    const Item& item = items[row];
    if (item.demand == 0) return {0, 1};
    const double lot = quantity.number(row);
    if (lot == 0) quantity.mustBe(row, "above 0 for an item with demand");
    if (!maxBacklog.has(row)) return item.cheapest(lot);
    const double swing = item.swingShare * lot;
    const double backlog = maxBacklog.number(row);
    if (item.backorderCost == 0 && backlog > 0) maxBacklog.mustBe(row, "0 for an item without a backorder cost");
    if (backlog > swing * (1 + 1e-12)) maxBacklog.mustBe(row, "at most what one lot can clear, " + format(swing));
    // A tiny stock is lost in the rounding of the backlog, so a peak that agrees with it is taken instead.
    const double peak = peakStock.number(row);
    const bool agrees = peak >= 0 && peak < backlog && std::abs(peak + backlog - swing) <= 1e-14 * swing;
    return {lot, agrees ? peak / swing : std::max(0.0, 1 - backlog / swing)};
  }
};

}  // namespace

Scenario Parts::read(const Input& input) {
  const Column& items = input.items();
  const ItemColumns columns{items, {items, input.scenario().flag("wholeUnits")}};
  return {shared::readEach(items, columns), shared::readStockLimits(input.scenario()["limits"]), !columns.lots.unruled};
}

Plan Parts::readPlan(const Scenario& scenario, const Input& input) {
  const Column& rows = input.planItems();
  return shared::readEach(rows, PlanColumns{scenario.items, rows["quantity"], rows["maxBacklog"], rows["peakStock"]});
}

}  // namespace lotwise::eoq
