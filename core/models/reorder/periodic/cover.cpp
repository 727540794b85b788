#include "models/reorder/periodic/cover.hpp"

#include "models/reorder/search.hpp"
#include "numerics/quadrature.hpp"

namespace lotwise::reorder {
namespace {

/** Adds up a cycle by Gauss's rule, in panels short enough for it to be exact to about 1e-11. */
class CycleMean {
 public:
  CycleMean(const Item& item, Cover& cover) : demand_(item.demand), period_(item.reviewPeriod), cover_(cover) {}

  void add(Range times) {
    if (!(times.width() > 1e-9 * period_) || isSmooth(times)) return addPanel(times);
    add({times.low, times.middle()});
    add({times.middle(), times.high});
  }

  void addPanel(Range times) {
    const GaussRule& rule = gaussRule();
    for (std::size_t j = 0; j < kGaussPoints && times.width() > 0; ++j) {
      const Tail tail = demand_.over(times.low + times.width() * rule.nodes[j]).at(cover_.level);
      const double weight = rule.weights[j] * times.width() / period_;
      cover_.outcome.stock += weight * tail.surplus;
      cover_.outcome.backlog += weight * tail.shortfall;
      cover_.first.stock += weight * tail.under;
      cover_.second.stock += weight * tail.density;
    }
  }

 private:
  bool isSmooth(Range times) const {
    const double early = std::sqrt(demand_.varianceOver(times.low));
    const double late = std::sqrt(demand_.varianceOver(times.high));
    const Range means{demand_.mean * times.low, demand_.mean * times.high};
    const double lumps =
        demand_.kind == Kind::normal ? 0 : 30 * square(late) / means.high + (demand_.counted() ? 8 : 0);
    if (cover_.level < means.low - 8 * late || cover_.level > means.high + 8 * late + lumps) return true;
    // The losses have a singular point where the variance would be 0, unless it is a count's or a gamma's own.
    const bool singular = demand_.kind == Kind::normal || demand_.leadVariance > 0;
    if (singular && late > 1.8 * early && times.width() > 1e-5 * period_) return false;
    return !(means.width() > 1.5 * (early + late));
  }

  const Demand& demand_;
  double period_;
  Cover& cover_;
};

}  // namespace

Cover coverOf(const Item& item, double level) {
  const Demand& demand = item.demand;
  const Span last = demand.over(item.exposure());
  const Tail early = demand.over(item.leadTime).at(level);
  const Tail late = last.at(level);
  const double cycleDemand = demand.mean * item.reviewPeriod;
  Cover cover;
  cover.level = level;
  cover.outcome = {1 / item.reviewPeriod, 0,         0, (late.shortfall - early.shortfall) / cycleDemand,
                   early.surplus,         late.under};
  cover.first = {early.under, 0, -chanceBetween(late, early) / cycleDemand};
  cover.second = {early.density, 0, (late.density - early.density) / cycleDemand};

  const Range times{item.leadTime, item.exposure()};
  CycleMean mean(item, cover);
  if (last.certain()) {
    const double runsOut = times.clamp(level / demand.mean);
    mean.addPanel({times.low, runsOut});
    mean.addPanel({runsOut, times.high});
    cover.second.stock = 1 / cycleDemand;
    return cover;
  }
  // Counts turn Poisson once the mean has caught up with the variance.
  const bool turns = demand.counted() && demand.variance < demand.mean;
  const double turn = turns ? times.clamp(demand.leadVariance / (demand.mean - demand.variance)) : times.low;
  mean.add({times.low, turn});
  mean.add({turn, times.high});
  return cover;
}

Range levelsOpenTo(const Item& item) {
  const Span first = item.demand.over(item.leadTime);
  const Span last = item.demand.over(item.exposure());
  const double cycleDemand = item.demand.mean * item.reviewPeriod;
  const double allowed = 1 - item.minFillRate;
  Range levels{0, std::max(first.support().high, last.support().high)};
  if (item.whole) levels.high = std::ceil(levels.high);
  if (item.minCycleService > 0) levels.low = std::max(0.0, last.quantile(item.minCycleService));

  const auto unmetAt = [&](double level) {
    return (last.at(level).shortfall - first.at(level).shortfall) / cycleDemand;
  };
  const auto excess = [&](double level) {
    const Tail early = first.at(level);
    const Tail late = last.at(level);
    const double missed = late.shortfall - early.shortfall;
    if (!(missed > 0)) return Slope{1, 0, 0};
    return Slope{std::log(allowed * cycleDemand / missed), chanceBetween(late, early) / missed, last.scaleAt(level)};
  };
  const double start = last.mean() + last.sd();
  if (item.minFillRate > 0 && last.certain()) {
    levels.low = std::max(levels.low, last.mean() - allowed * cycleDemand);
  } else if (item.minFillRate > 0 && last.counted()) {
    levels.low = firstWhere([&](double level) { return item.fills(unmetAt(level)); }, levels, start);
  } else if (item.minFillRate > 0) {
    levels.low = crossing(excess, levels, start, last.sd()).at;
  }
  if (item.whole) levels.low = std::ceil(levels.low * (1 - 1e-14));
  return levels;
}

}  // namespace lotwise::reorder
