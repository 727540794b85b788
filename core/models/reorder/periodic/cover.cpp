#include "models/reorder/periodic/cover.hpp"

#include "models/reorder/search.hpp"
#include "numerics/quadrature.hpp"

namespace lotwise::reorder {
namespace {

/** The demand until an order arrives and until the next one does. Their shortfalls differ by what a cycle misses. */
struct CycleEnds {
  explicit CycleEnds(const Item& item)
      : early(item.demand.over(item.leadTime)),
        late(item.demand.over(item.exposure())),
        demand(item.demand.mean * item.reviewPeriod) {
    // Beside a very long lead time, that difference would be mostly rounding. The share unmet is then a derivative in
    // time, and a wider cycle around the same middle measures it better.
    const double reach = 3e-5 * std::min(item.leadTime, early.sd() / item.demand.mean);
    widened = item.reviewPeriod < 2 * reach;
    if (!widened) return;
    const double middle = item.leadTime + item.reviewPeriod / 2;
    early = item.demand.over(middle - reach);
    late = item.demand.over(middle + reach);
    demand = 2 * reach * item.demand.mean;
  }

  /** From whichever side keeps its digits. */
  double unmetBetween(const Tail& atEarly, const Tail& atLate) const {
    return atEarly.under < 0.5 ? 1 - (atEarly.surplus - atLate.surplus) / demand
                               : (atLate.shortfall - atEarly.shortfall) / demand;
  }

  Span early;
  Span late;
  double demand;
  bool widened;
};

/** Averages stock and backlog over a cycle by Gauss's rule, in panels short enough to be exact to about 1e-11. */
class CycleMean {
 public:
  CycleMean(const Item& item, std::span<Cover> run)
      : demand_(item.demand), period_(item.exposure() - item.leadTime), run_(run) {}

  double steps() const { return steps_; }

  void add(Range times) {
    if (!(times.width() > 1e-9 * period_) || isSmooth(times)) return addPanel(times);
    add({times.low, times.middle()});
    add({times.middle(), times.high});
  }

  void addPanel(Range times) {
    const GaussRule& rule = gaussRule();
    for (std::size_t j = 0; j < kGaussPoints && times.width() > 0; ++j)
      addMoment(times.low + times.width() * rule.nodes[j], rule.weights[j] * times.width() / period_);
  }

  void addMoment(double time, double weight) {
    const Span span = demand_.over(time);
    std::array<Chances, kLongestRun> chances;
    span.chancesFrom(run_.front().level, std::span(chances).first(run_.size()));
    for (std::size_t at = 0; at < run_.size(); ++at) {
      Cover& cover = run_[at];
      const Tail tail = span.tailAt(cover.level, chances[at]);
      cover.outcome.stock += weight * tail.surplus;
      cover.outcome.backlog += weight * tail.shortfall;
      cover.first.stock += weight * tail.under;
      cover.second.stock += weight * tail.density;
    }
    steps_ += span.stepsPerLevel() + 0.1 * run_.size();
  }

 private:
  bool isSmooth(Range times) const {
    const double early = std::sqrt(demand_.varianceOver(times.low));
    const double late = std::sqrt(demand_.varianceOver(times.high));
    const Range means{demand_.mean * times.low, demand_.mean * times.high};
    const double lumps =
        demand_.kind == Kind::normal ? 0 : 30 * square(late) / means.high + (demand_.counted() ? 8 : 0);
    if (run_.back().level < means.low - 8 * late || run_.front().level > means.high + 8 * late + lumps) return true;
    // The losses have a singular point where the variance would be 0, unless it is a count's or a gamma's own.
    const bool singular = demand_.kind == Kind::normal || demand_.leadVariance > 0;
    if (singular && late > 1.8 * early && times.width() > 1e-5 * period_) return false;
    return !(means.width() > 1.5 * (early + late));
  }

  const Demand& demand_;
  double period_;
  std::span<Cover> run_;
  double steps_ = 0;
};

/** Fills in all that depends on the cycle's two ends alone. */
void addEnds(const Item& item, const CycleEnds& ends, double first, std::span<Cover> run) {
  std::array<Chances, kLongestRun> earlyChances;
  std::array<Chances, kLongestRun> lateChances;
  ends.early.chancesFrom(first, std::span(earlyChances).first(run.size()));
  ends.late.chancesFrom(first, std::span(lateChances).first(run.size()));
  for (std::size_t at = 0; at < run.size(); ++at) {
    const double level = first + at;
    Tail early = ends.early.tailAt(level, earlyChances[at]);
    Tail late = ends.late.tailAt(level, lateChances[at]);
    const double unmet = ends.unmetBetween(early, late);
    const double unmetSlope = -chanceBetween(late, early) / ends.demand;
    const double unmetCurvature = (late.density - early.density) / ends.demand;
    if (ends.widened) {
      early = item.demand.over(item.leadTime).at(level);
      late = item.demand.over(item.exposure()).at(level);
    }
    run[at] = {level,
               {1 / item.reviewPeriod, 0, 0, unmet, early.surplus, late.under},
               {early.under, 0, unmetSlope},
               {early.density, 0, unmetCurvature}};
  }
}

}  // namespace

double coversFrom(const Item& item, double first, std::span<Cover> run) {
  const Demand& demand = item.demand;
  const CycleEnds ends(item);
  addEnds(item, ends, first, run);

  const Range times{item.leadTime, item.exposure()};
  CycleMean mean(item, run);
  if (ends.widened || times.isPoint()) {
    mean.addMoment(times.middle(), 1);
  } else if (ends.late.certain()) {
    for (Cover& cover : run) {
      CycleMean own(item, std::span(&cover, 1));
      const double runsOut = times.clamp(cover.level / demand.mean);
      own.addPanel({times.low, runsOut});
      own.addPanel({runsOut, times.high});
      cover.second.stock = 1 / ends.demand;
    }
  } else {
    // Counts turn Poisson once the mean has caught up with the variance.
    const bool turns = demand.counted() && demand.variance < demand.mean;
    const double turn = turns ? times.clamp(demand.leadVariance / (demand.mean - demand.variance)) : times.low;
    mean.add({times.low, turn});
    mean.add({turn, times.high});
  }
  return 5 + mean.steps();
}

Cover coverOf(const Item& item, double level) {
  Cover cover;
  coversFrom(item, level, std::span(&cover, 1));
  return cover;
}

Range levelsOpenTo(const Item& item) {
  const CycleEnds ends(item);
  const Span last = ends.widened ? item.demand.over(item.exposure()) : ends.late;
  const double allowed = 1 - item.minFillRate;
  Range levels{0, std::max(ends.early.support().high, last.support().high)};
  if (item.whole) levels.high = std::ceil(levels.high);
  if (item.minCycleService > 0) levels.low = std::max(0.0, last.quantile(item.minCycleService));

  const auto fills = [&](double level) {
    return item.fills(ends.unmetBetween(ends.early.at(level), ends.late.at(level)));
  };
  const auto excess = [&](double level) {
    const Tail early = ends.early.at(level);
    const Tail late = ends.late.at(level);
    const double unmet = ends.unmetBetween(early, late);
    if (!(unmet > 0)) return Slope{1, 0, 0};
    return Slope{std::log(allowed / unmet), chanceBetween(late, early) / (unmet * ends.demand), last.scaleAt(level)};
  };
  // Where demand is steady, the level that certain demand would need is nearly the answer.
  const double ifCertain = last.mean() - allowed * item.demand.mean * item.reviewPeriod;
  const double start = ifCertain < last.mean() - last.sd() ? ifCertain : last.mean() + last.sd();
  if (item.minFillRate > 0 && last.certain()) {
    levels.low = std::max(levels.low, ifCertain);
  } else if (item.minFillRate > 0 && last.counted()) {
    levels.low = firstWhere(fills, levels, start, last.sd() / 2);
  } else if (item.minFillRate > 0) {
    levels.low = crossing(excess, levels, start, last.sd()).at;
  }
  if (item.whole && !last.counted()) levels.low = std::ceil(levels.low * (1 - 1e-14));
  return levels;
}

}  // namespace lotwise::reorder
