#include "models/newsvendor/newsvendor.hpp"
#include "models/shared/fields.hpp"

namespace lotwise::newsvendor {
namespace {

using demand::Distribution;

Distribution readHistory(const Record& demand) {
  const std::vector<double> values = demand.numbers("values");
  const std::vector<double> weights = demand.numbers("weights");
  if (!weights.empty() && weights.size() != values.size()) {
    demand.refuse("weights", "there are " + format(weights.size()) + " weights for " + format(values.size()) +
                                 " past demands, but there must be one for each.");
  } else if (!weights.empty() && std::all_of(weights.begin(), weights.end(), [](double w) { return w == 0; })) {
    demand.refuse("weights", "every weight is 0, but at least one must be above 0.");
  }
  return Distribution::history(values, weights);
}

Distribution readDemand(const Record& demand, double price) {
  const std::string_view kind = demand.kind();
  if (kind == "price-gamma") return Distribution::gammaWithShape(demand.number("shape"), demand.number("k") / price);
  if (kind == "history") return readHistory(demand);
  if (kind == "uniform") {
    demand.needsOrder("min", "max");
    return Distribution::uniform(demand.number("min"), demand.number("max"));
  }
  const double mean = demand.number("mean");
  if (kind == "poisson") return Distribution::poisson(mean);
  if (kind == "exponential") return Distribution::gamma(mean, mean);
  const double sd = demand.number("sd");
  if (kind == "normal") return Distribution::normal(mean, sd);
  if (mean == 0 && sd > 0) demand.mustBe("mean", "above 0 for demand that varies and is never negative");
  return kind == "gamma" ? Distribution::gamma(mean, sd) : Distribution::lognormal(mean, sd);
}

Item readItem(const Record& record, bool wholeUnits) {
  record.needsOneOf("price", "markup");
  const double unitCost = record.number("unitCost");
  const double costSlope = record.number("costSlope");
  const double markup = record.numberOr("markup", 0);
  const double price = record.numberOr("price", markup * unitCost);
  const Record demand = record["demand"];
  const bool priced = demand.kind() == "price-gamma";
  Item item{unitCost,
            costSlope,
            price,
            markup * costSlope,
            record.number("salvage"),
            record.number("holdingCost"),
            record.number("shortageCost"),
            record.number("space"),
            shared::readLotBounds(record, wholeUnits),
            readDemand(demand, price),
            priced && markup * costSlope > 0};

  if (priced && price == 0)
    record.mustBe(markup > 0 ? "unitCost" : "price", "above 0, since demand depends on the price");
  if (unitCost >= 0 && item.salvage >= unitCost) {
    record.mustBe("salvage", "below the unit cost, " + format(unitCost) + ", or leftovers would never lose money");
  } else if (unitCost >= 0 && (wholeUnits ? std::ceil(item.bounds.low) : item.bounds.low) > item.slopeCap()) {
    record.mustBe("minQuantity", "at most " + format(wholeUnits ? std::floor(item.slopeCap()) : item.slopeCap()) +
                                     ", past which the cost slope makes a unit cost less than its salvage");
  }
  return item;
}

}  // namespace

Scenario Parts::read(const Record& record) {
  Scenario scenario;
  scenario.wholeUnits = record.flag("wholeUnits");
  scenario.items =
      shared::readEach(record["items"], [&](const Record& item) { return readItem(item, scenario.wholeUnits); });
  for (std::size_t k = 0; !scenario.limits.names[k].empty(); ++k) {
    const Record limit = record["limits"][scenario.limits.names[k]];
    if (!limit) continue;
    scenario.limits.capacity[k] = limit.isObject() ? limit.number("capacity") : limit.number();
    scenario.limits.tolerance[k] = limit.numberOr("tolerance", 0);
    scenario.fuzzy = scenario.fuzzy || limit.isObject();
  }
  if (const Record goal = record["goal"]) {
    scenario.goal = {fuzzy::Sense::more, goal.number("profit"), goal.number("profit") - goal.number("tolerance")};
    scenario.fuzzy = true;
  }
  return scenario;
}

Plan Parts::readPlan(const Scenario& scenario, const Record& plan) {
  std::size_t index = 0;
  return shared::readEach(plan["items"], [&](const Record& row) {
    const Item& item = scenario.items[index++];
    const double quantity = row.number("quantity");
    if (item.costSlope > 0 && quantity > 0 && item.costAt(quantity) <= 0) {
      row.mustBe("quantity", "below " + format(item.unitCost / item.costSlope) + ", where the unit cost falls to zero");
    }
    return quantity;
  });
}

}  // namespace lotwise::newsvendor
