#include "models/reorder/continuous/whole_lots.hpp"

#include <array>

#include "models/reorder/continuous/lot_scan.hpp"
#include "models/reorder/continuous/pairing.hpp"
#include "models/reorder/search.hpp"

namespace lotwise::reorder {
namespace {

// With more lots than this within a rounding of the best, a whole unit is far below the promised gap.
constexpr int kWidestSweep = 4000;

class WholeLots {
 public:
  /** `packs` are the lots that lie wholly within `positions`. */
  WholeLots(PricedItem priced, Range positions, Range packs) : priced_(priced), positions_(positions), packs_(packs) {}

  /** A lot's cost with a real point, which is never higher than with a whole one. */
  struct Relaxed {
    double cost = kInfinity;
    double fillRate = 0;
    double point = 0;
  };

  Relaxed attempt(double packs) {
    Tried& tried = tried_[packs < 1e15 ? static_cast<std::uint64_t>(packs) % tried_.size() : 0];
    if (tried.packs == packs) return tried.relaxed;
    const Range points = packs_.contains(packs) ? pairing_.pointsOf(packs) : pairing_.pointsIn(packs, positions_);
    tried = {packs};
    if (!points.empty())
      tried.relaxed = priced_.lead.counted() ? countedPoint(packs, points) : realPoint(packs, points);
    return tried.relaxed;
  }

  /** Finds the minimum downhill of `start`, and tries the lots on either side for as long as one could be better. */
  double sweep(Range around, double start) {
    const auto rises = [&](double count) { return count >= around.high || slopeAt(count) >= 0; };
    const double bottom = firstWhere(rises, around, start, 1e-3 * start);
    attempt(bottom);
    for (const double way : {-1.0, 1.0}) {
      for (int steps = 1; steps <= kWidestSweep && packs_.contains(bottom + way * steps); ++steps) {
        const double relaxed = attempt(bottom + way * steps).cost;
        if (!(relaxed - ripple() < cost_ * (1 - 1e-12))) break;
      }
    }
    return bottom;
  }

  /** Sweeps around every other minimum among the lots that could be better. */
  void scan(double swept) {
    const Range lots = priced_.lotsWithin(cost_);
    const double step = priced_.item.rule.grid.step();
    scanLots(*this, packs_.within({std::floor(lots.low / step), std::ceil(lots.high / step)}), sample(swept));
  }

  // What `scanLots` needs. Its lots are counted in packs.
  double leastCost() const { return cost_; }
  static double lotBetween(Range cell) { return std::max(cell.low + 1, std::floor(std::sqrt(cell.low * cell.high))); }
  LotSample sample(double packs) {
    const Relaxed relaxed = attempt(packs);
    return {packs, relaxed.cost, slopeAt(packs), relaxed.fillRate, relaxed.point <= priced_.watched.points.low};
  }
  void refine(Range cell) { sweep(cell, cell.middle()); }

  allocate::Response response() const {
    if (cost_ == kInfinity) return {};
    const Window& window = best_.window;
    priced_.watched.lastPoint = window.point;
    const double position = positions_.clamp(pairing_.positionOf(bestPacks_, window.point));
    allocate::Response response =
        priced_.item.responseOf(position, window.point, window.outcome(priced_.item.demand.mean));
    if (!priced_.item.whole) response.sensitivity[0] = priced_.sensitivityViaPoint(best_);
    return response;
  }

 private:
  struct Tried {
    double packs = 0;
    Relaxed relaxed;
  };

  double slopeAt(double packs) {
    // Among very many packs, the step to the next one would be lost in rounding.
    const double stride = std::max(1.0, std::floor(1e-6 * packs));
    const double other = packs_.clamp(packs < packs_.high ? packs + stride : packs - stride);
    const double here = attempt(packs).cost;
    return (attempt(other).cost - here) / (other - packs);
  }

  /**
   * For counts, even the relaxed cost has a whole point, and so it ripples about a smooth curve where space has a
   * price. Rounding a parabola's minimum costs up to an eighth of its second difference, and a third leaves a margin.
   */
  double ripple() const {
    const Charges& c = priced_.charges;
    const Window& w = best_.window;
    if (!priced_.lead.counted() || c.peak == 0) return 0;
    const double second =
        ((c.stock + c.backlog) * w.within + c.unmet * (w.bottom.density + w.top.density)) / w.quantity;
    return std::min(c.peak, (second + c.peak * w.top.density) / 3);
  }

  void offer(double packs, const Placed& placed) {
    const double cost = priced_.costOf(placed.window);
    const bool fills = placed.hold == Hold::fillRate || priced_.item.fills(placed.window.unmet);
    if (!fills || !(cost < cost_ || (cost == cost_ && packs < bestPacks_))) return;
    cost_ = cost;
    bestPacks_ = packs;
    best_ = placed;
  }

  Relaxed realPoint(double packs, Range points) {
    const double quantity = pairing_.quantityOf(packs);
    const Placed placed = priced_.place(quantity, points, true);
    const double point = placed.window.point;
    const double cost = priced_.costOf(placed.window);
    if (!priced_.item.whole || point == std::floor(point)) {
      offer(packs, placed);
    } else if (cost <= cost_) {
      for (const double whole : {std::floor(point), std::ceil(point)}) {
        const bool missesTarget = placed.hold == Hold::fillRate && whole < point - 1e-6;
        if (!missesTarget) offer(packs, {priced_.watched.windowAt(whole, quantity), Hold::bottom});
      }
    }
    return {cost, placed.window.met, point};
  }

  Relaxed countedPoint(double packs, Range points) {
    const double quantity = pairing_.quantityOf(packs);
    const Charges& charges = priced_.charges;
    Window enough{};
    Window tooLow{};
    const auto suffices = [&](double point) {
      const Window window = priced_.watched.windowAt(point, quantity);
      const double step = window.slopeInPoint(charges) + (charges.stock + charges.backlog) * window.within / quantity;
      const bool holds =
          point == points.high || (priced_.item.fills(window.unmet) && (step > 0 || !charges.mindsShortage()));
      (holds ? enough : tooLow) = window;
      return holds;
    };
    priced_.watched.lastPoint = firstWhere(suffices, points, priced_.watched.lastPoint);
    offer(packs, {enough, Hold::bottom});
    const double cost = priced_.costOf(enough);
    if (tooLow.quantity == 0 || priced_.item.fills(tooLow.unmet)) return {cost, enough.met, enough.point};
    // A mix of the two points would just meet the fill rate.
    const double spare = (1 - priced_.item.minFillRate - enough.unmet) / (tooLow.unmet - enough.unmet);
    return {cost - Range{0, 1}.clamp(spare) * std::max(0.0, cost - priced_.costOf(tooLow)), enough.met, enough.point};
  }

  PricedItem priced_;
  Range positions_;
  Range packs_;
  Pairing pairing_{priced_.watched};
  std::array<Tried, 16> tried_;
  Placed best_{};
  double bestPacks_ = 0;
  double cost_ = kInfinity;
};

}  // namespace

allocate::Response bestWholeLot(PricedItem priced, Range positions, double near, bool global) {
  // The range may cut into the points of its first and last lots, which then stand apart from the smooth cost.
  const Pairing pairing(priced.watched);
  Range packs{std::ceil(positions.low), std::floor(positions.high)};
  const bool cutsLast = !packs.empty() && positions.high < pairing.positionOf(packs.high, priced.watched.points.high);
  if (cutsLast) --packs.high;
  WholeLots search(priced, positions, packs);
  if (packs.low > positions.low) search.attempt(packs.low - 1);
  if (cutsLast) search.attempt(packs.high + 1);
  const bool proved = !(packs.width() > 0) || priced.hasOneMinimum();
  if (!packs.empty()) {
    const double swept = search.sweep(packs, std::isnan(near) ? pairing.packsIn(priced.firstLot()) : near);
    if (global && !proved) search.scan(swept);
  }
  allocate::Response response = search.response();
  response.global = global || proved;
  return response;
}

}  // namespace lotwise::reorder
