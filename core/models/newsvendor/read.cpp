#include "models/newsvendor/newsvendor.hpp"
#include "models/shared/fields.hpp"

namespace lotwise::newsvendor {
namespace {

using demand::Distribution;

/** In the order of the table. */
enum class DemandKind { normal, gamma, lognormal, exponential, poisson, uniform, history, priceGamma };

struct DemandColumns {
  const Column& demand;
  const Column& kind = demand["kind"];
  const Column& mean = demand["mean"];
  const Column& sd = demand["sd"];
  const Column& min = demand["min"];
  const Column& max = demand["max"];
  const Column& values = demand["values"];
  const Column& weights = demand["weights"];
  const Column& shape = demand["shape"];
  const Column& k = demand["k"];

  Distribution history(std::size_t row) const {
    const std::vector<double> past = values.record(row).numbers();
    const std::vector<double> counts = weights.record(row).numbers();
    if (!counts.empty() && counts.size() != past.size()) {
      weights.refuse(row, "there are " + format(counts.size()) + " weights for " + format(past.size()) +
                              " past demands, but there must be one for each.");
    } else if (!counts.empty() && std::all_of(counts.begin(), counts.end(), [](double w) { return w == 0; })) {
      weights.refuse(row, "every weight is 0, but at least one must be above 0.");
    }
    return Distribution::history(past, counts);
  }

  Distribution at(std::size_t row, double price) const {
    const auto form = kind.choice<DemandKind>(row);
    if (form == DemandKind::priceGamma) return Distribution::gammaWithShape(shape.number(row), k.number(row) / price);
    if (form == DemandKind::history) return history(row);
    if (form == DemandKind::uniform) {
      max.needsAtLeast(row, min);
      return Distribution::uniform(min.number(row), max.number(row));
    }
    const double centre = mean.number(row);
    if (form == DemandKind::poisson) return Distribution::poisson(centre);
    if (form == DemandKind::exponential) return Distribution::gamma(centre, centre);
    const double spread = sd.number(row);
    if (form == DemandKind::normal) return Distribution::normal(centre, spread);
    if (centre == 0 && spread > 0) mean.mustBe(row, "above 0 for demand that varies and is never negative");
    return form == DemandKind::gamma ? Distribution::gamma(centre, spread) : Distribution::lognormal(centre, spread);
  }
};

struct ItemColumns {
  const Column& items;
  shared::LotColumns lots;
  DemandColumns demand{items["demand"]};
  const Column& unitCost = items["unitCost"];
  const Column& costSlope = items["costSlope"];
  const Column& markup = items["markup"];
  const Column& price = items["price"];
  const Column& salvage = items["salvage"];
  const Column& holdingCost = items["holdingCost"];
  const Column& shortageCost = items["shortageCost"];
  const Column& space = items["space"];

  Item operator()(std::size_t row) const {
    const double cost = unitCost.number(row);
    const double slope = costSlope.number(row);
    const double times = markup.numberOr(row, 0);
    const double listPrice = price.numberOr(row, times * cost);
    const bool priced = demand.kind.choice<DemandKind>(row) == DemandKind::priceGamma;
    Item item{cost,
              slope,
              listPrice,
              times * slope,
              salvage.number(row),
              holdingCost.number(row),
              shortageCost.number(row),
              space.number(row),
              lots.at(row),
              demand.at(row, listPrice),
              priced && times * slope > 0};

    if (priced && listPrice == 0)
      (times > 0 ? unitCost : price).mustBe(row, "above 0, since demand depends on the price");
    if (cost >= 0 && item.salvage >= cost) {
      salvage.mustBe(row, "below the unit cost, " + format(cost) + ", or leftovers would never lose money");
    } else if (cost >= 0 && item.rule.bounds.low > 0 &&
               item.rule.grid.admittedBy(item.rule.bounds).low > item.largestOrder()) {
      lots.minQuantity.mustBe(row, "at most " + format(item.largestOrder()) +
                                       ", past which the cost slope makes a unit cost less than its salvage");
    }
    return item;
  }
};

}  // namespace

Scenario Parts::read(const Input& input) {
  const Record record = input.scenario();
  const Column& items = input.items();
  Scenario scenario;
  scenario.items = shared::readEach(items, ItemColumns{items, {items, record.flag("wholeUnits")}});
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

Plan Parts::readPlan(const Scenario& scenario, const Input& input) {
  const Column& quantities = input.planItems()["quantity"];
  return shared::readEach(quantities, [&](std::size_t row) {
    const Item& item = scenario.items[row];
    const double quantity = quantities.number(row);
    if (item.costSlope > 0 && quantity > 0 && item.costAt(quantity) <= 0) {
      quantities.mustBe(row, "below " + format(item.unitCost / item.costSlope) + ", where the unit cost falls to zero");
    }
    return quantity;
  });
}

}  // namespace lotwise::newsvendor
