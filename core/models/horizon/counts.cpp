#include "models/horizon/counts.hpp"

#include "models/horizon/spans.hpp"

namespace lotwise::horizon {

double longestSeason(const Season& season, double count) {
  return season.horizon.middle() + (count + season.extraLeadTimes()) * season.lead().width() / 2;
}

std::optional<double> negativeDemandBy(const Season& season, double until) {
  const Trend<double>& demand = season.demand;
  const Trend<double> sizes{std::abs(demand.a), std::abs(demand.b), std::abs(demand.c)};
  const double trough = demand.a > 0 ? Range{0, until}.clamp(-demand.b / (2 * demand.a)) : until;
  for (const double time : {until, trough}) {
    if (demand.at(time) < -1e-12 * sizes.at(time)) return time;
  }
  return {};
}

int mostCycles(const Season& season) {
  int allowed = 0;
  for (int refused = kMostCycles + 1; allowed + 1 < refused;) {
    const int count = (allowed + refused) / 2;
    (negativeDemandBy(season, longestSeason(season, count)) ? refused : allowed) = count;
  }
  return allowed;
}

double judgedCost(const Season& season, const Schedule& schedule) {
  const double atMiddle = season.orderingCost(schedule.size()) + costAt(season, schedule, middleOf(season)).total();
  return std::max(costsOf(season, schedule)[kCentre], atMiddle);
}

double costFloor(const Season& season, int count) {
  // A frozen shortage sees less than the actual demand.
  if (season.frozen) return season.orderingCost(count);
  const double price = middleOf(season).price;
  const double lost = season.end == End::lost ? 1 : 1 - season.backlogFraction;
  const double perUnit = price - lost * std::max(0.0, price - season.lostSaleCost);
  return season.orderingCost(count) + perUnit * season.demand.total(season.horizon.middle());
}

EqualCycles bestEqualCycles(const Season& season) {
  if (const std::optional<double> fixed = season.fixedCycles()) return {season, static_cast<int>(*fixed)};
  EqualCycles best(season, 1);
  double least = kInfinity;
  const int most = mostCycles(season);
  const double lead = season.lead().middle();
  for (int count = 1; count <= most && (count - 2) * lead <= season.horizon.middle(); ++count) {
    if (costFloor(season, count) > least) break;
    const EqualCycles tried(season, count);
    if (tried.spans().empty()) continue;
    const double span = tried.cheapestSpan(kCentre);
    const double cost = std::max(tried.cost(kCentre)(span), tried.costAt(season, middleOf(season))(span));
    if (!(cost < least * (1 - 1e-13))) continue;
    best = tried;
    least = cost;
  }
  return best;
}

}  // namespace lotwise::horizon
