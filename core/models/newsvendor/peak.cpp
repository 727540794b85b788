#include "models/newsvendor/peak.hpp"

namespace lotwise::newsvendor {
namespace {

/** Splits the range until each cell is shown to be monotone, or concave, or unable to beat the best order so far. */
class CellSearch {
 public:
  CellSearch(const NetProfit& net, const Peak& known)
      : net_(net),
        demand_(net.item().demand),
        grid_(net.item().rule.grid),
        known_(known),
        best_(known),
        bestValue_(valueOf(known)) {}

  Peak run(Range range, const Sample& beside) {
    const Sample low = beside.quantity == range.low ? beside : sampled(range.low);
    const Sample high = beside.quantity == range.high ? beside : sampled(range.high);
    if (range.contains(beside.quantity)) {
      search(low, beside);
      search(beside, high);
    } else {
      search(low, high);
    }
    return best_;
  }

 private:
  double valueOf(const Peak& peak) const { return peak.profit - net_.charge(peak.quantity); }

  void offer(const Peak& peak) {
    const double value = valueOf(peak);
    if (value <= bestValue_ + rounding()) return;
    best_ = peak;
    bestValue_ = value;
  }

  double rounding() const { return 1e-14 * (std::abs(best_.profit) + net_.charge(best_.quantity)); }

  Sample sampled(double quantity) {
    const Sample sample = net_.sample(quantity);
    offer({quantity, net_.profit(sample)});
    return sample;
  }

  void offerAround(const Peak& peak) {
    if (!grid_) return offer(peak);
    sampled(grid_.below(peak.quantity));
    sampled(grid_.above(peak.quantity));
  }

  void search(const Sample& low, const Sample& high) {
    const Range cell{low.quantity, high.quantity};
    if (cell.width() <= std::max(1.5 * grid_.step(), 1e-13 * cell.high) || --cellsLeft_ < 0) return;
    const Range slope = net_.slopeBetween(low, high);
    if (!(slope.low < 0 && slope.high > 0)) return;
    // The steepest rise from the left meets the steepest rise from the right.
    const double rise = (net_.value(high) - net_.value(low) - slope.low * cell.width()) / slope.width();
    if (net_.value(low) + slope.high * rise <= bestValue_ + rounding()) return;

    if (demand_.discrete() && demand_.step(cell.low).high >= cell.high) {
      // Between two possible demands the net profit is a parabola.
      const double curvature = net_.curvature(low);
      const double top = cell.low - net_.slope(low) / curvature;
      if (curvature < 0 && cell.contains(top)) offerAround({top, net_.item().profitAt(top), curvature});
    } else if (!demand_.discrete() && net_.concaveBetween(low, high)) {
      const bool holdsKnownPeak = known_.curvature < 0 && cell.contains(known_.quantity);
      Sample start = low;
      if (!holdsKnownPeak && net_.slope(low) > 0 && net_.slope(high) < 0) offerAround(climb(net_, cell, start));
    } else {
      const Sample middle = sampled(splitPoint(cell));
      search(low, middle);
      search(middle, high);
    }
  }

  /** Near where demand lies, since the range may reach far beyond it. */
  double splitPoint(Range cell) const {
    const double reach = std::max(1.5 * demand_.sd(), 0.5 * (cell.low - demand_.mean()));
    double at = cell.middle();
    if (reach > 0 && cell.width() < 1e9 * reach) at = std::min(at, std::max(cell.low, demand_.mean()) + reach);
    if (demand_.discrete()) {
      const Range step = demand_.step(at);
      at = step.low > cell.low ? step.low : step.high;
    }
    return grid_ ? grid_.inside({justAbove(cell.low), justBelow(cell.high)}).clamp(grid_.below(at)) : at;
  }

  const NetProfit& net_;
  const demand::Distribution& demand_;
  const Grid& grid_;
  Peak known_;
  Peak best_;
  double bestValue_;
  int cellsLeft_ = 5000;
};

}  // namespace

Peak climb(const NetProfit& net, Range range, Sample& last, double lastStep) {
  const demand::Distribution& demand = net.item().demand;
  if (!range.contains(last.quantity)) last = net.sample(range.clamp(last.quantity));
  Range bracket = range;
  bool lowTried = false;
  bool highTried = false;
  for (int iteration = 0; iteration < 300; ++iteration) {
    const double quantity = last.quantity;
    const double slope = net.slope(last);
    if (slope > 0 ? quantity == range.high : quantity == range.low) break;
    (slope > 0 ? bracket.low : bracket.high) = quantity;
    (slope > 0 ? lowTried : highTried) = true;

    const double curvature = net.curvature(last);
    const double step =
        curvature < 0 && std::isfinite(curvature) ? -slope / curvature : std::copysign(kInfinity, slope > 0 ? 1 : -1);
    // Below the least of a uniform demand the profit is a straight line, so a step to there has not found a peak.
    const bool staysCurved = demand.kind() != demand::Distribution::Kind::uniform ||
                             quantity + step >= demand.first() || quantity < demand.first();
    if (std::abs(step) <= lastStep * std::min(quantity, demand.sd()) && range.contains(quantity + step) &&
        staysCurved) {
      const double top = quantity + step;
      return {top, net.value(last) + slope * step / 2 + net.charge(top), curvature};
    }
    if (bracket.width() <= 1e-15 * bracket.high && lowTried && highTried) break;

    // A step from where demand is thin overshoots, so it may at most double the distance from the mean.
    double next = std::min(quantity + step,
                           std::max(quantity, demand.mean()) + std::max(2 * demand.sd(), quantity - demand.mean()));
    if (next >= bracket.high) next = highTried ? bracket.middle() : range.high;
    if (next <= bracket.low && !lowTried) {
      next = range.low;
    } else if (next <= bracket.low) {
      // A skewed demand can put the peak many powers of ten down.
      const double floor =
          std::max(bracket.low, bracket.high * std::exp(std::max(step / quantity, -2.0 * (iteration + 1))));
      next = floor > bracket.low ? floor : bracket.low > 0 ? std::sqrt(bracket.low) * std::sqrt(bracket.high) : 0;
      if (!(next > 1e-290)) break;
    }
    last = net.sample(next);
  }
  return {last.quantity, net.profit(last)};
}

Peak globalPeak(const NetProfit& net, Range range, const Peak& known, const Sample& beside) {
  return CellSearch(net, known).run(range, beside);
}

}  // namespace lotwise::newsvendor
