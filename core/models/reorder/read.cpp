#include "models/reorder/read.hpp"

#include "models/shared/fields.hpp"

namespace lotwise::reorder {
namespace {

struct ItemColumns {
  const Column& items;
  bool wholeUnits;
  const Record& scenario;
  bool overallTarget = scenario.has("minOverallFillRate");
  bool allFromStock = scenario.numberOr("minOverallFillRate", 0) == 1;
  shared::LotColumns lots{items, wholeUnits};
  shared::LotColumns countedLots{items, true};
  const Column& leadTime = items["leadTime"];
  const Column& leadTimeSd = items["leadTimeSd"];
  const Column& reviewPeriod = items["reviewPeriod"];
  const Column& orderCost = items["orderCost"];
  const Column& holdingCost = items["holdingCost"];
  const Column& holdingRate = items["holdingRate"];
  const Column& unitCost = items["unitCost"];
  const Column& backorderCost = items["backorderCost"];
  const Column& shortageCost = items["shortageCost"];
  const Column& minFillRate = items["minFillRate"];
  const Column& minCycleService = items["minCycleService"];
  const Column& minReorderPoint = items["minReorderPoint"];
  const Column& space = items["space"];
  const Column& weight = items["weight"];

  /** The item at its usual demand, before any outlook. */
  Item at(std::size_t row, const DemandAhead& ahead) const {
    const double variance = ahead.kind == Kind::poisson ? ahead.mean : square(ahead.sd);
    const Demand demand{ahead.kind, ahead.mean, variance, square(ahead.mean * leadTimeSd.number(row))};
    Item item{demand,
              leadTime.number(row),
              reviewPeriod.numberOr(row, 0),
              orderCost.numberOr(row, 0),
              holdingCost.numberOr(row, holdingRate.numberOr(row, 0) * unitCost.number(row)),
              unitCost.number(row),
              backorderCost.number(row),
              shortageCost.number(row),
              minFillRate.numberOr(row, 0),
              minCycleService.numberOr(row, 0),
              minReorderPoint.number(row),
              space.number(row),
              weight.number(row),
              wholeUnits || demand.counted(),
              demand.counted() && !reviewPeriod.has(row) ? countedLots.at(row) : lots.at(row),
              lots.packSize.numberOr(row, 0)};
    if (leadTimeSd.number(row) > 0 && item.leadTime == 0) leadTimeSd.mustBe(row, "0 while the lead time is 0");
    if (item.holdingCost == 0 && !item.idle()) checkFreeHolding(row, item);
    if (!reviewPeriod.has(row)) checkLots(row, item);
    checkTargets(row, item);
    return item;
  }

  /** Where anything but the item's own target asks for stock, only a holding cost says how much is enough. */
  void checkFreeHolding(std::size_t row, const Item& item) const {
    const bool ownTargetOnly = item.backorderCost == 0 && item.shortageCost == 0 && !(overallTarget && item.weight > 0);
    if (reviewPeriod.has(row) && ownTargetOnly) return;
    const std::string rule = "above 0, or more stock would always be better";
    if (holdingCost.has(row)) return holdingCost.mustBe(row, rule);
    if (holdingRate.number(row) == 0) return holdingRate.mustBe(row, rule);
    if (holdingRate.has(row)) return unitCost.mustBe(row, "above 0, or the holding rate costs nothing");
    holdingCost.refuse(row,
                       "give either holding cost or holding rate. Only an item with a review period, and with nothing "
                       "but its own service target, can do without.",
                       "missing");
  }

  void checkLots(std::size_t row, const Item& item) const {
    if (!orderCost.has(row)) {
      orderCost.refuse(row, "the order cost is missing. Give one, or a review period.", "missing");
    } else if (item.demand.mean > 0 && item.orderCost == 0 && !item.rule.grid && item.rule.bounds.low == 0) {
      orderCost.mustBe(row, "above 0, or lots would shrink to nothing. A review period or a smallest lot will do too");
    }
    if (item.demand.mean > 0 && item.rule.bounds.high < kInfinity &&
        item.rule.grid.admittedBy(item.rule.bounds).high == 0) {
      const std::string least = item.rule.grid ? "at least " + format(item.rule.grid.step()) : "above 0";
      lots.maxQuantity.mustBe(row, least + " for an item with demand");
    }
  }

  void checkTargets(std::size_t row, Item& item) const {
    if (!overallTarget && !minFillRate.has(row) && !minCycleService.has(row) && item.backorderCost == 0 &&
        item.shortageCost == 0) {
      minFillRate.refuse(row,
                         "nothing says how much running out matters. Give a fill rate or cycle service target, a "
                         "backorder or shortage cost, or an overall fill rate target.",
                         "missing");
    }
    const std::string rule = "below 1: no stock is enough for all of a demand that varies";
    const bool varies = item.demand.mean > 0 && item.demand.varianceOver(item.exposure()) > 0;
    if (varies && item.minFillRate == 1) minFillRate.mustBe(row, rule);
    if (varies && item.minCycleService == 1) minCycleService.mustBe(row, rule);
    if (!allFromStock || item.weight == 0) return;
    if (varies) scenario.mustBe("minOverallFillRate", rule);
    item.minFillRate = 1;
  }
};

struct SituationColumns {
  const Column& items;
  const Column& onHand = items["onHand"];
  const Column& onOrder = items["onOrder"];
  const Column& committed = items["committed"];
  const Column& openOrders = items["openOrders"];
  const Column& stopped = items["stopped"];
  const Column& fixedOrder = items["fixedOrder"];
  const Column& soldLastYear = items["soldLastYear"];

  Situation at(std::size_t row, const Item& usual, Outlook outlook) const {
    Situation situation{.usualDemand = {usual.demand.kind, usual.demand.mean, usual.demand.variance, 0},
                        .outlook = std::move(outlook),
                        .leadTime = usual.leadTime,
                        .cycle = orderCycleOf(usual),
                        .available = onHand.numberOr(row, NAN) + onOrder.number(row) - committed.number(row),
                        .stopped = stopped.flag(row),
                        .fixedOrder = fixedOrder.numberOr(row, NAN),
                        .soldLastYear = soldLastYear.numberOr(row, NAN)};
    if (!openOrders.has(row)) return situation;
    for (const Record& order : openOrders.record(row).elements()) {
      situation.openOrders.push_back({order.number("quantity"), order.number("dueIn")});
    }
    return situation;
  }
};

struct PlanColumns {
  const std::vector<Item>& items;
  const Column& reorderPoint;
  const Column& quantity;
  const Column& orderUpTo;

  Policy operator()(std::size_t row) const {
    const Item& item = items[row];
    if (item.idle()) return {0, 0};
    const auto decision = [&](const Column& column, const std::string& name) {
      const std::string review = item.periodic() ? "with" : "without";
      if (!column.has(row)) column.refuse(row, "an item " + review + " a review period needs " + name + ".", "missing");
      const double value = column.number(row);
      if (item.demand.counted() && value > std::floor(value))
        column.mustBe(row, "a whole number, as demand is a count");
      return value;
    };
    if (item.periodic()) return {decision(orderUpTo, "a level to order up to"), 0};
    const Policy policy{decision(reorderPoint, "a reorder point"), decision(quantity, "a lot")};
    if (policy.quantity == 0) quantity.mustBe(row, "above 0 for an item with demand");
    return policy;
  }
};

}  // namespace

Scenario Parts::read(const Input& input) {
  const Column& kind = input.items()["demand"]["kind"];
  const Column& mean = input.items()["demand"]["mean"];
  const Column& sd = input.items()["demand"]["sd"];
  const Column& outlook = input.items()["outlook"];
  const double step = input.scenario().number("outlookStep");
  return readWithDemand(input, [&](std::size_t row) {
    return DemandAhead{kind.choice<Kind>(row), mean.number(row), sd.number(row),
                       outlook.has(row) ? Outlook(outlook.record(row).numbers(), step) : Outlook()};
  });
}

Scenario readWithDemand(const Input& input, const std::function<DemandAhead(std::size_t)>& demandOf) {
  const Column& items = input.items();
  const Record record = input.scenario();
  const ItemColumns usualItems{items, record.flag("wholeUnits"), record};
  const SituationColumns situations{items};
  Scenario scenario{.limits = {{"space", "stockValue"}},
                    .unmetDemand = record.choice<UnmetDemand>("unmetDemand"),
                    .spendingCap = record["limits"].numberOr("spend", kInfinity)};
  scenario.items.reserve(items.size());
  scenario.situations.reserve(items.size());
  for (std::size_t row = 0; row < items.size(); ++row) {
    DemandAhead ahead = demandOf(row);
    const Item usual = usualItems.at(row, ahead);
    const Situation& situation = scenario.situations.emplace_back(situations.at(row, usual, std::move(ahead.outlook)));
    const Item& item = scenario.items.emplace_back(steadyEquivalent(usual, situation.outlook));
    scenario.weightedDemand += item.weight * item.demand.mean;
    scenario.listsOrders |= situations.onOrder.has(row) || situations.openOrders.has(row);
  }
  allocate::PerLimit& capacity = scenario.limits.capacity;
  capacity[kSpace] = record["limits"].numberOr("space", kInfinity);
  capacity[kStockValue] = record["limits"].numberOr("stockValue", kInfinity);
  if (!record.has("minOverallFillRate")) return scenario;
  const double target = record.number("minOverallFillRate");
  scenario.minOverallFillRate = target;
  // A target of 1 has become each item's own.
  if (target > 0 && target < 1) capacity[kUnmetDemand] = (1 - target) * scenario.weightedDemand;
  return scenario;
}

Plan Parts::readPlan(const Scenario& scenario, const Input& input) {
  const Column& rows = input.planItems();
  return shared::readEach(rows, PlanColumns{scenario.items, rows["reorderPoint"], rows["quantity"], rows["orderUpTo"]});
}

}  // namespace lotwise::reorder
