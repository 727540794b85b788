#include "models/joint/joint.hpp"
#include "models/shared/fields.hpp"

namespace lotwise::joint {
namespace {

struct ItemColumns {
  const Column& items;
  const Column& demand = items["demand"];
  const Column& orderCost = items["orderCost"];
  const Column& holdingCost = items["holdingCost"];
  const Column& holdingRate = items["holdingRate"];
  const Column& unitCost = items["unitCost"];

  Item operator()(std::size_t row) const {
    const bool byRate = holdingRate.has(row);
    if (byRate && !unitCost.has(row)) unitCost.refuse(row, "a holding rate needs a unit cost (unitCost).", "missing");
    const Item item{demand.number(row), demand.number(row) == 0 ? 0 : orderCost.number(row),
                    byRate ? holdingRate.number(row) * unitCost.number(row) : holdingCost.number(row)};
    if (item.orderCost > 0 && item.holdingCost == 0) refuseFreeHolding(row);
    return item;
  }

  void refuseFreeHolding(std::size_t row) const {
    (holdingRate.has(row) ? unitCost : holdingCost).mustBe(row, "above 0, or ever rarer orders would be ever cheaper");
  }
};

}  // namespace

Scenario Parts::read(const Input& input) {
  const ItemColumns columns{input.items()};
  Scenario scenario{input.scenario().number("jointOrderCost"), shared::readEach(input.items(), columns)};
  const std::vector<Item>& items = scenario.items;
  if (items.empty() || std::any_of(items.begin(), items.end(), [](const Item& i) { return i.holdingSlope() != 0; }))
    return scenario;
  const auto wanted = std::find_if(items.begin(), items.end(), [](const Item& item) { return item.demand != 0; });
  if (wanted == items.end()) {
    columns.demand.mustBe(0, "above 0 for at least one item, or there is nothing to deliver");
  } else {
    columns.refuseFreeHolding(wanted - items.begin());
  }
  return scenario;
}

Plan Parts::readPlan(const Scenario& scenario, const Input& input) {
  const double basePeriod = input.plan().number("basePeriod");
  Plan plan{basePeriod, scenario.bestMultiples(basePeriod)};
  const Column& multiple = input.planItems()["multiple"];
  for (std::size_t row = 0; row < multiple.size(); ++row)
    plan.multiples[row] = multiple.numberOr(row, plan.multiples[row]);
  return plan;
}

}  // namespace lotwise::joint
