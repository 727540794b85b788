#include "models/eoq/cycle.hpp"
#include "models/eoq/eoq.hpp"
#include "models/eoq/lots.hpp"
#include "models/eoq/working.hpp"
#include "models/shared/report.hpp"
#include "scenario/series.hpp"

namespace lotwise::eoq {
namespace {

bool isOrdered(const Scenario& scenario, std::size_t item, Messages& messages) {
  if (scenario.items[item].demand > 0) return true;
  messages.aboutItem(Level::error, "nothing-to-draw", item, "demand", "it has no demand, so it is never ordered.");
  return false;
}

/** Around both the plan's lot and the lot that no limit holds back. */
Range lotsAround(const Scenario& scenario, const Plan& plan, std::size_t item) {
  Lots lots(scenario.items);
  const double free = lots.best(item, {}, lots.domain(item), NAN).position;
  const auto [least, most] = std::minmax(free, plan[item].quantity);
  return {0.3 * least, 1.8 * most};
}

std::vector<double> breakSides(const Item& item) {
  std::vector<double> sides;
  for (const Tier& tier : item.breaks) sides.insert(sides.end(), {justBelow(tier.from), tier.from});
  return sides;
}

Json costCurve(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  if (!isOrdered(scenario, request.item, messages)) return {};
  const Item& item = scenario.items[request.item];
  const Lot& chosen = plan[request.item];
  Range shown = lotsAround(scenario, plan, request.item);
  std::vector<double> breaks;
  for (const Tier& tier : item.breaks) {
    if (tier.from < shown.low || tier.from > 12 * chosen.quantity) continue;
    breaks.push_back(tier.from);
    shown.high = std::max(shown.high, 1.25 * tier.from);
  }
  std::vector<double> marks = breakSides(item);
  marks.push_back(chosen.quantity);
  Series series{"quantity", "cost", "tier", "purchase", "ordering", "holding", "backorder"};
  for (const double quantity : pointsThrough(shown, marks)) {
    const CostParts parts = item.partsOf({quantity, chosen.inStock});
    series.add({quantity, parts.total(), static_cast<double>(item.tierIndexAt(quantity)), parts.purchase,
                parts.ordering, parts.holding, parts.backorder});
  }
  Json data = series.take();
  data["breaks"] = breaks;
  return data;
}

Json stockCurve(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  if (!isOrdered(scenario, request.item, messages)) return {};
  const Item& item = scenario.items[request.item];
  const Cycle cycle = cycleOf(item, plan[request.item]);
  const int cycles = static_cast<int>(std::min(12.0, cycle.ordersOutstanding + 3));
  Series series{"time", "stock"};
  std::vector<double> placed;
  std::vector<double> arrives;
  for (int index = 0; index < cycles; ++index) {
    const double start = index * cycle.length;
    series.add({start, -cycle.maxBacklog});
    series.add({start + cycle.supplyTime, cycle.peakStock});
    placed.push_back(start + cycle.length - cycle.orderAhead);
    arrives.push_back(placed.back() + item.leadTime);
  }
  series.add({cycles * cycle.length, -cycle.maxBacklog});
  Json data = series.take();
  data["placed"] = placed;
  data["arrives"] = arrives;
  return data;
}

/** The largest lot whose use of one limit is within `room`. Use is linear in the lot within each tier. */
double largestLot(const Item& item, double inStock, std::size_t limit, double room) {
  for (std::size_t index = item.breaks.size() + 1; index-- > 0;) {
    const double atZero = item.useOf({0, inStock}, item.tier(index))[limit];
    const double perUnit = item.useOf({1, inStock}, item.tier(index))[limit] - atZero;
    const double largest = perUnit > 0 ? (room - atZero) / perUnit : room >= atZero ? kInfinity : -kInfinity;
    if (largest >= item.tier(index).from) return std::min(largest, item.tierRange(index).high);
  }
  return 0;
}

Json contours(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  if (!isOrdered(scenario, request.item, messages) || !isOrdered(scenario, request.other, messages)) return {};
  const Item& first = scenario.items[request.item];
  const Item& second = scenario.items[request.other];
  const double firstShare = plan[request.item].inStock;
  const double secondShare = plan[request.other].inStock;
  double othersCost = 0;
  allocate::PerLimit othersUse{};
  for (std::size_t index = 0; index < plan.size(); ++index) {
    if (index == request.item || index == request.other) continue;
    othersCost += scenario.items[index].partsOf(plan[index]).total();
    allocate::addTo(othersUse, scenario.items[index].useOf(plan[index]));
  }
  const Range across = lotsAround(scenario, plan, request.item);
  const Range up = lotsAround(scenario, plan, request.other);
  Json data = surface(across, up, [&](double x, double y) {
    return othersCost + first.partsOf({x, firstShare}).total() + second.partsOf({y, secondShare}).total();
  });

  const shared::Limits limits = shared::stockLimits(scenario.capacity);
  data["limits"] = Json::array();
  for (std::size_t k = 0; k < allocate::kLimits; ++k) {
    if (!limits.reported(k)) continue;
    Series line{"x", "y"};
    for (const double x : pointsThrough(across, breakSides(first))) {
      const double room = limits.capacity[k] - othersUse[k] - first.useOf({x, firstShare})[k];
      line.add({x, std::min(largestLot(second, secondShare, k, room), 2 * up.high)});
    }
    Json& drawn = data["limits"].emplace_back(line.take());
    drawn["name"] = limits.names[k];
  }
  return data;
}

}  // namespace

std::vector<Curve<Scenario, Plan>> Parts::curves() {
  return {{"cost", costCurve},  {"stock", stockCurve},        {"contours", contours},
          {"working", working}, {"competition", competition}, {"steps", steps}};
}

}  // namespace lotwise::eoq
