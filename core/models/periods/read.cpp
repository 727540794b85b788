#include "models/periods/levels.hpp"
#include "models/periods/periods.hpp"
#include "models/shared/fields.hpp"

namespace lotwise::periods {
namespace {

/** Over all items. A list in `defaults` could otherwise stand for more than memory holds. */
constexpr std::size_t kMostItemPeriods = 12'000'000;

/** Empty, with a message, unless it has a value for each period. */
Amounts listFor(const Column& column, std::size_t row, std::size_t periods) {
  Amounts values = column.record(row).numbers();
  if (values.size() == periods) return values;
  if (!values.empty() && periods > 0) {
    column.refuse(row, "this list has " + format(values.size()) + " values, but it must have one for each of the " +
                           format(periods) + " periods of the demand.");
  }
  return {};
}

Rate rateOf(const Column& column, std::size_t row, std::size_t periods) {
  if (column.isNumber(row) || !column.has(row)) return {column.numberOr(row, 0)};
  return {0, listFor(column, row, periods)};
}

struct ItemColumns {
  const Column& items;
  const Column& demand = items["demand"];
  const Column& orderCost = items["orderCost"];
  const Column& holdingCost = items["holdingCost"];
  const Column& holdingRate = items["holdingRate"];
  const Column& unitCost = items["unitCost"];
  const Column& backorderCost = items["backorderCost"];
  const Column& onHand = items["onHand"];
  const Column& receipts = items["receipts"];
  const Column& safetyStock = items["safetyStock"];
  const Column& closingStock = items["closingStock"];
  const Column& leadTime = items["leadTime"];

  Item operator()(std::size_t row) const {
    Amounts wanted = demand.record(row).numbers();
    const std::size_t periods = wanted.size();
    Item item{std::move(wanted),
              rateOf(orderCost, row, periods),
              rateOf(holdingCost, row, periods),
              rateOf(unitCost, row, periods),
              rateOf(backorderCost, row, periods),
              backorderCost.has(row),
              onHand.number(row),
              receipts.has(row) ? receipts.record(row).numbers() : Amounts(),
              safetyStock.number(row),
              closingStock.number(row),
              leadTime.number(row)};
    if (periods > 0 && item.receipts.size() > periods) {
      receipts.refuse(row, "there are scheduled receipts for " + format(item.receipts.size()) +
                               " periods, but the demand has only " + format(periods) + ".");
    }
    for (const Column* floor : {&safetyStock, &closingStock}) {
      if (item.mayWait && floor->number(row) > 0)
        floor->mustBe(row, "0 beside a backorder cost, since stock cannot both keep to a floor and run short");
    }
    if (!holdingRate.has(row)) return item;
    if (!unitCost.has(row)) unitCost.refuse(row, "a holding rate needs a unit cost (unitCost).", "missing");
    item.holdingCost = item.unitCost.times(holdingRate.number(row));
    return item;
  }
};

struct PlanColumns {
  const std::vector<Item>& items;
  const Column& orders;
  const Column& orderPeriods;

  Amounts operator()(std::size_t row) const {
    const Item& item = items[row];
    if (!orderPeriods.has(row)) {
      if (!orders.has(row)) orders.refuse(row, "give either the orders or the order periods.", "missing");
      return listFor(orders, row, item.periods());
    }
    std::set<std::size_t> chosen;
    for (const double period : orderPeriods.record(row).numbers()) {
      if (period <= item.periods()) {
        chosen.insert(static_cast<std::size_t>(period) - 1);
      } else {
        orderPeriods.refuse(row, "there is an order in period " + format(period) + ", but the last period is " +
                                     format(item.periods()) + ".");
      }
    }
    const std::vector<std::size_t> periods(chosen.begin(), chosen.end());
    return receiptsCanClearBacklog(item) && !periods.empty() ? ordersByLevelsIn(item, periods)
                                                             : ordersIn(item, periods);
  }
};

}  // namespace

Scenario Parts::read(const Input& input) {
  const ItemColumns columns{input.items()};
  Scenario scenario;
  std::size_t periods = 0;
  for (std::size_t row = 0; row < input.items().size() && periods <= kMostItemPeriods; ++row)
    periods += scenario.items.emplace_back(columns(row)).periods();
  if (periods > kMostItemPeriods) {
    input.scenario().refuse("items", "the items have over 12,000,000 periods between them. Plan fewer at a time.",
                            "too-large");
  }
  return scenario;
}

Plan Parts::readPlan(const Scenario& scenario, const Input& input) {
  const Column& rows = input.planItems();
  return shared::readEach(rows, PlanColumns{scenario.items, rows["orders"], rows["orderPeriods"]});
}

}  // namespace lotwise::periods
