#include "allocate/allocate.hpp"
#include "models/reorder/policies.hpp"
#include "models/reorder/reorder.hpp"
#include "models/shared/competition.hpp"
#include "scenario/series.hpp"

namespace lotwise::reorder {
namespace {

double meanLot(const Item& item, const Policy& policy) {
  return item.periodic() ? item.demand.mean * item.reviewPeriod : policy.quantity;
}

Json stockCurve(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  if (!isOrdered(scenario, request.item, messages)) return {};
  const Item& item = scenario.items[request.item];
  const Policy& policy = plan[request.item];
  const double lot = meanLot(item, policy);
  const double cycle = lot / item.demand.mean;
  const double safety = policy.level - item.demand.mean * item.exposure();
  const double fullPosition = policy.level + policy.quantity;
  // Time starts at an arrival. An order is placed this long before each.
  const double ahead = item.leadTime - cycle * std::floor(item.leadTime / cycle * (1 + 1e-12));
  const int cycles = static_cast<int>(std::min(10.0, std::floor(item.leadTime / cycle) + 3));
  Series stock{"time", "stock"};
  Series position{"time", "position"};
  position.add({0, fullPosition - item.demand.mean * ahead});
  std::vector<double> placed;
  std::vector<double> arrives;
  for (int index = 0; index < cycles; ++index) {
    stock.add({index * cycle, safety + lot});
    stock.add({(index + 1) * cycle, safety});
    placed.push_back((index + 1) * cycle - ahead);
    arrives.push_back(placed.back() + item.leadTime);
    position.add({placed.back(), fullPosition - lot});
    position.add({placed.back(), fullPosition});
  }
  position.add({cycles * cycle, fullPosition - item.demand.mean * ahead});
  Json data = stock.take();
  data["position"] = position.take();
  data["placed"] = placed;
  data["arrives"] = arrives;
  return data;
}

Json demandCurve(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  if (!isOrdered(scenario, request.item, messages)) return {};
  const Item& item = scenario.items[request.item];
  const Span span = item.demand.over(item.exposure());
  const double level = plan[request.item].level;
  const Range shown{span.quantile(1e-4),
                    std::max(span.quantile(0.999), std::min(level + span.sd() / 2, span.support().high))};
  const bool discrete = span.certain() || (span.counted() && shown.width() < kCurvePoints);
  Series series{"demand", "chance"};
  if (span.certain()) {
    series.add({span.mean(), 1});
  } else if (discrete) {
    for (int step = 0; step <= shown.width(); ++step) series.add({shown.low + step, span.at(shown.low + step).density});
  } else {
    // A gamma's density may be infinite at 0.
    const double from = span.mode() == 0 ? shown.high / kCurvePoints : shown.low;
    for (const double point : pointsThrough({from, shown.high}, {level})) {
      const double demand = span.counted() ? std::round(point) : point;
      series.add({demand, span.at(demand).density});
    }
  }
  Json data = series.take();
  data["discrete"] = discrete;
  data["mean"] = span.mean();
  return data;
}

Json costCurve(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  if (!isOrdered(scenario, request.item, messages)) return {};
  const Item& item = scenario.items[request.item];
  const Policy& policy = plan[request.item];
  const Span span = item.demand.over(item.exposure());
  const double reach = std::max({3 * span.sd(), 0.2 * meanLot(item, policy), item.whole ? 3.0 : 0.0});
  const double floor = item.periodic() ? 0 : std::min(item.minReorderPoint, policy.level);
  std::vector<double> levels =
      pointsThrough({std::max(floor, policy.level - reach), policy.level + reach}, {policy.level});
  if (item.demand.counted()) {
    for (double& level : levels) level = std::ceil(level);
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
  }
  Series series{"level", "cost", "fillRate", "cycleService"};
  for (const double level : levels) {
    const Outcome outcome = item.outcomeOf({level, policy.quantity});
    series.add({level, item.partsOf(outcome).total(), 1 - outcome.unmet, outcome.cycleService});
  }
  return series.take();
}

/** With no rounding to packs or whole units. A count becomes the gamma of the same mean and variance. */
Item smoothed(Item item) {
  if (item.orderCost == 0 && !item.periodic())
    item.rule.bounds = item.rule.bounds.within({item.rule.grid.step(), kInfinity});
  item.rule.grid = {};
  item.whole = false;
  if (item.demand.counted()) {
    item.demand = {Kind::gamma, item.demand.mean, std::max(item.demand.variance, item.demand.mean),
                   item.demand.leadVariance};
  }
  return item;
}

Json competition(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& /*messages*/) {
  std::vector<Item> items = scenario.items;
  for (Item& item : items) item = smoothed(item);
  Policies policies(items);
  const allocate::PerLimit prices = allocate::allocate(policies, scenario.limits.capacity).prices;
  return shared::competition(policies, scenario.limits, prices, request.item, [&](std::size_t item) {
    return scenario.items[item].useOf(scenario.items[item].outcomeOf(plan[item]));
  });
}

}  // namespace

bool isOrdered(const Scenario& scenario, std::size_t item, Messages& messages) {
  if (!scenario.items[item].idle()) return true;
  messages.aboutItem(Level::error, "nothing-to-draw", item, "demand", "it has no demand, so it is never ordered.");
  return false;
}

std::vector<Curve<Scenario, Plan>> Parts::curves() {
  return {{"stock", stockCurve},  {"demand", demandCurve},  {"cost", costCurve},          {"working", working},
          {"frontier", frontier}, {"simulation", simulate}, {"competition", competition}, {"ahead", stockAhead},
          {"topUp", topUp},       {"steps", steps}};
}

}  // namespace lotwise::reorder
