#include "models/reorder/lots/with_lots.hpp"

#include "models/reorder/continuous/window.hpp"
#include "models/reorder/lots/offsets.hpp"
#include "models/reorder/today/suggestion.hpp"

namespace lotwise::reorder {
namespace {

// Lobatto's rule over the review period. Its ends are the two times that the fill rate needs anyway.
constexpr std::array kLobattoNodes{0.0, 0.276393202250021, 0.723606797749979, 1.0};
constexpr std::array kLobattoWeights{1.0 / 12, 5.0 / 12, 5.0 / 12, 1.0 / 12};

struct NetStock {
  double stock = 0;
  double backlog = 0;
  /** The chance that there is no backlog. */
  double inStock = 0;
};

NetStock netStockOf(const Span& demand, double level, const std::vector<Offset>& offsets, bool wholeSteps) {
  NetStock mean;
  const auto add = [&](double chance, double stock, double backlog, double inStock) {
    mean = {mean.stock + chance * stock, mean.backlog + chance * backlog, mean.inStock + chance * inStock};
  };
  for (const auto& [above, chance] : offsets) {
    const Range positions = demand.counted() ? Range{level + std::round(above.low), level + std::round(above.high)}
                                             : Range{level + above.low, level + above.high};
    if (positions.width() <= (wholeSteps ? 1 : 0)) {
      const Tail tail = demand.at(positions.low);
      add(chance, tail.surplus, tail.shortfall, tail.under);
      continue;
    }
    // A window of counts leaves out its low end, not its high one. Other whole positions lie half a unit lower.
    const double shift = demand.counted() ? 1 : wholeSteps ? 0.5 : 0;
    const Window window(demand, positions.low - shift, positions.width());
    add(chance, window.stock, window.backlog, window.met + (demand.counted() ? window.within / window.quantity : 0));
  }
  return mean;
}

}  // namespace

double largestLotOf(const Item& item) { return orderGridOf(item).admittedBy(item.rule.bounds).high; }

bool neverCatchesUp(const Item& item) {
  const Span demand = item.demandInReview();
  return demand.certain() ? largestLotOf(item) < demand.mean() : largestLotOf(item) <= demand.mean();
}

Outcome outcomeWithLots(const Item& item, const Policy& policy, const Outcome& standing) {
  if (item.idle() || !item.periodic() || item.rule == shared::LotRule()) return standing;
  if (neverCatchesUp(item)) return {.orders = standing.orders, .unmet = 1, .cycleService = 0};
  const bool wholeSteps = item.whole && Grid(1).holds(orderGridOf(item).step());
  const std::vector<Offset> offsets = offsetsOf(item);
  const Carryover carryover = carryoverOf(item, largestLotOf(item));
  if (offsets.back().above.high <= (wholeSteps ? 1 : 0) && carryover.chance == 0) return standing;

  // What a largest lot has left unordered counts as further demand.
  const auto netStockAt = [&](double time) {
    const Span demand = item.demand.over(time);
    const NetStock usual = netStockOf(demand, policy.level, offsets, wholeSteps);
    if (carryover.chance == 0) return usual;
    const Span more(Kind::gamma, demand.mean() + carryover.mean, square(demand.sd()) + carryover.variance);
    const NetStock behind = netStockOf(more, policy.level, offsets, wholeSteps);
    const auto mixed = [&](double NetStock::*part) { return std::lerp(usual.*part, behind.*part, carryover.chance); };
    return NetStock{mixed(&NetStock::stock), mixed(&NetStock::backlog), mixed(&NetStock::inStock)};
  };
  Outcome outcome{.orders = standing.orders};
  std::array<NetStock, kLobattoNodes.size()> net;
  for (std::size_t node = 0; node < net.size(); ++node) {
    net[node] = netStockAt(item.leadTime + kLobattoNodes[node] * item.reviewPeriod);
    outcome.stock += kLobattoWeights[node] * net[node].stock;
    outcome.backlog += kLobattoWeights[node] * net[node].backlog;
  }
  const double cycleDemand = item.demand.mean * item.reviewPeriod;
  outcome.unmet = Range{0, 1}.clamp((net.back().backlog - net.front().backlog) / cycleDemand);
  outcome.peak = net.front().stock;
  outcome.cycleService = net.back().inStock;
  return outcome;
}

allocate::PerLimit totalUseOf(const Scenario& scenario, const std::vector<Outcome>& outcomes) {
  allocate::PerLimit use{};
  for (std::size_t index = 0; index < outcomes.size(); ++index) {
    allocate::addTo(use, scenario.items[index].useOf(outcomes[index]));
  }
  return use;
}

}  // namespace lotwise::reorder
