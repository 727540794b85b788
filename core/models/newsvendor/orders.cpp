#include "models/newsvendor/orders.hpp"

namespace lotwise::newsvendor {

using allocate::PerLimit;
using allocate::Response;

Orders::Orders(const std::vector<Item>& items)
    : items_(items),
      discrete_(std::all_of(items.begin(), items.end(), [](const Item& i) { return static_cast<bool>(i.rule.grid); })),
      memory_(items.size()) {}

Range Orders::domain(std::size_t item) const {
  const Item& one = items_[item];
  Range range = one.rule.grid.admittedBy(one.rule.bounds).within({0, one.largestOrder()});
  if (one.followsPrice) return range;
  // Beyond the reach of demand, a further unit only loses.
  return range.within({0, one.rule.grid.above(std::ceil(std::max(range.low, one.demand.reach())))});
}

Range Orders::piece(std::size_t item, double position) const {
  if (const Grid& grid = items_[item].rule.grid) return {grid.below(position), grid.below(position)};
  return items_[item].demand.discrete() ? items_[item].demand.step(position) : Range{0, kInfinity};
}

Peak Orders::localPeak(std::size_t item, const NetProfit& net, Range range, double near) {
  const Item& one = items_[item];
  Sample& last = memory_[item].last;
  if (one.demand.discrete()) {
    const double quantity = range.clamp(one.demand.exceededWith(net.criticalChance()));
    if (quantity != last.quantity) last = net.sample(quantity);
    return {quantity, net.profit(last)};
  }
  // With a cost slope there may be several peaks, and the caller's choice of one matters.
  const bool elsewhere = one.costSlope > 0 && std::abs(last.quantity - near) > 0.3 * near + one.rule.grid.step();
  if (elsewhere) last = net.sample(range.clamp(near));
  if (std::isnan(last.quantity)) last = net.sample(range.clamp(net.firstGuess()));
  return climb(net, range, last);
}

Peak Orders::rounded(std::size_t item, const NetProfit& net, Peak peak) {
  Memory& memory = memory_[item];
  const Grid& grid = items_[item].rule.grid;
  if (memory.below.quantity != grid.below(peak.quantity)) memory.below = net.sample(grid.below(peak.quantity));
  if (memory.above.quantity != grid.above(peak.quantity)) memory.above = net.sample(grid.above(peak.quantity));
  const Sample& better = net.value(memory.above) > net.value(memory.below) ? memory.above : memory.below;
  return {better.quantity, net.profit(better), peak.curvature};
}

Response Orders::respond(std::size_t item, const PerLimit& prices, Range range, double near, bool prove) {
  const Item& one = items_[item];
  const Grid& grid = one.rule.grid;
  range = grid.inside(range);
  if (range.empty()) return {};
  if (range.isPoint()) return {{range.low, 0, one.profitAt(range.low), useOf(one, range.low)}};

  const NetProfit net(one, prices[kSpace], prices[kBudget]);
  Peak peak = localPeak(item, net, range, near);
  if (grid) peak = rounded(item, net, peak);
  // Without a cost slope the net profit is concave, or falls throughout.
  bool global = one.costSlope == 0;
  if (!global && (prove || one.demand.discrete())) {
    const Memory& memory = memory_[item];
    const Sample& whole = memory.above.quantity == peak.quantity ? memory.above : memory.below;
    Peak known = peak;
    if (grid) known.curvature = 0;
    const Peak found = globalPeak(net, range, known, grid ? whole : memory.last);
    if (found.quantity != peak.quantity) peak = found;
    global = true;
  }

  Response response{{peak.quantity, 0, peak.profit, useOf(one, peak.quantity)}};
  response.global = global;
  if (peak.curvature < 0) {
    // With whole units this is the sensitivity of the curve that they lie on, which is right on average.
    response.sensitivity[0] =
        allocate::scaled({one.space, one.costAt(2 * peak.quantity)}, 1 / std::sqrt(-peak.curvature));
    response.steered = !grid;
  }
  return response;
}

Response Orders::best(std::size_t item, const PerLimit& prices, Range range, double near) {
  return respond(item, prices, range, near, true);
}

Response Orders::nearby(std::size_t item, const PerLimit& prices, Range range, double near) {
  return respond(item, prices, range, near, false);
}

}  // namespace lotwise::newsvendor
