#include "models/reorder/continuous/whole_lots.hpp"

#include <array>
#include <utility>

#include "models/reorder/continuous/pairing.hpp"
#include "models/reorder/search.hpp"

namespace lotwise::reorder {
namespace {

constexpr double kPackScanFactor = 1.25;
constexpr double kMostPackSamples = 80;
// With more lots than this within a rounding of the best, a whole unit is far below the promised gap.
constexpr int kWidestSweep = 4000;

class WholeLots {
 public:
  WholeLots(Watch watch, Range positions) : watch_(watch), positions_(positions) {}

  /** Tries one lot, and returns its cost with a real point. */
  double attempt(double packs) {
    Tried& tried = tried_[packs < 1e15 ? static_cast<std::uint64_t>(packs) % tried_.size() : 0];
    if (tried.packs == packs) return tried.relaxed;
    const Range points = pairing_.pointsIn(packs, positions_);
    tried = {packs, kInfinity};
    if (!points.empty()) tried.relaxed = watch_.lead.counted() ? countedPoint(packs, points) : realPoint(packs, points);
    return tried.relaxed;
  }

  /** Finds the minimum downhill of `start`, and tries the lots on either side for as long as one could be better. */
  double sweep(Range packs, Range around, double start) {
    const auto rises = [&](double count) { return count >= around.high || attempt(count + 1) >= attempt(count); };
    const double bottom = firstWhere(rises, around, start);
    attempt(bottom);
    // For counts the peak has a kink at each whole number, which ripples even the relaxed cost, by less than one unit.
    const double ripple = watch_.lead.counted() ? watch_.charges.peak : 0;
    for (const double way : {-1.0, 1.0}) {
      for (int steps = 1; steps <= kWidestSweep && packs.contains(bottom + way * steps); ++steps) {
        if (!(attempt(bottom + way * steps) - ripple < cost_ * (1 - 1e-12))) break;
      }
    }
    return bottom;
  }

  /** Sweeps around every other minimum that shows among the lots that could be better. */
  void scan(Range packs, double swept) {
    const Range lots = watch_.lotsWithin(cost_);
    const double step = watch_.item.rule.grid.step();
    const Range open = packs.within({std::floor(lots.low / step), std::ceil(lots.high / step)});
    const double factor = std::max(kPackScanFactor, std::pow(open.high / open.low, 1 / kMostPackSamples));
    double before = open.low;
    double costBefore = kInfinity;
    for (double here = open.low; here <= open.high;) {
      const double after = std::min(std::max(here + 1, std::floor(here * factor)), open.high);
      const double cost = attempt(here);
      const Range around{before, after};
      if (cost < costBefore && cost <= attempt(after) && !around.contains(swept)) sweep(packs, around, here);
      if (after == here) break;
      before = std::exchange(here, after);
      costBefore = cost;
    }
  }

  allocate::Response response() const {
    if (cost_ == kInfinity) return {};
    const Window& window = best_.window;
    watch_.watched.lastPoint = window.point;
    const double position = positions_.clamp(pairing_.positionOf(packs_, window.point));
    allocate::Response response =
        watch_.item.responseOf(position, window.point, window.outcome(watch_.item.demand.mean));
    if (!watch_.item.whole) response.give[0] = watch_.giveOfPoint(best_);
    return response;
  }

 private:
  struct Tried {
    double packs = 0;
    double relaxed = 0;
  };

  void offer(double packs, const Placed& placed) {
    const double cost = watch_.costOf(placed.window);
    const bool fills = placed.hold == Hold::fillRate || watch_.item.fills(placed.window.unmet);
    if (!fills || !(cost < cost_ || (cost == cost_ && packs < packs_))) return;
    cost_ = cost;
    packs_ = packs;
    best_ = placed;
  }

  double realPoint(double packs, Range points) {
    const double quantity = pairing_.quantityOf(packs);
    const Placed placed = watch_.place(quantity, points, true);
    const double point = placed.window.point;
    if (!watch_.item.whole || point == std::floor(point)) {
      offer(packs, placed);
    } else {
      for (const double whole : {std::floor(point), std::ceil(point)}) {
        offer(packs, {{watch_.lead, whole, quantity}, Hold::bottom});
      }
    }
    return watch_.costOf(placed.window);
  }

  double countedPoint(double packs, Range points) {
    const double quantity = pairing_.quantityOf(packs);
    const Charges& charges = watch_.charges;
    Window enough{};
    Window tooLow{};
    const auto suffices = [&](double point) {
      const Window window(watch_.lead, point, quantity);
      const double step = window.slopeInPoint(charges) + (charges.stock + charges.backlog) * window.within / quantity;
      const bool holds =
          point == points.high || (watch_.item.fills(window.unmet) && (step > 0 || !charges.mindsShortage()));
      (holds ? enough : tooLow) = window;
      return holds;
    };
    watch_.watched.lastPoint = firstWhere(suffices, points, watch_.watched.lastPoint);
    offer(packs, {enough, Hold::bottom});
    const double cost = watch_.costOf(enough);
    if (tooLow.quantity == 0 || watch_.item.fills(tooLow.unmet)) return cost;
    // A mix of the two points would just meet the fill rate.
    const double spare = (1 - watch_.item.minFillRate - enough.unmet) / (tooLow.unmet - enough.unmet);
    return cost - Range{0, 1}.clamp(spare) * std::max(0.0, cost - watch_.costOf(tooLow));
  }

  Watch watch_;
  Range positions_;
  Pairing pairing_{watch_.watched};
  std::array<Tried, 16> tried_;
  Placed best_{};
  double packs_ = 0;
  double cost_ = kInfinity;
};

}  // namespace

allocate::Response bestWholeLot(Watch watch, Range positions, double near, bool global) {
  WholeLots search(watch, positions);
  // The range may cut into the points of its first and last lots, which then stand apart from the smooth cost.
  const Pairing pairing(watch.watched);
  Range packs{std::ceil(positions.low), std::floor(positions.high)};
  if (packs.low > positions.low) search.attempt(packs.low - 1);
  if (!packs.empty() && positions.high < pairing.positionOf(packs.high, watch.watched.points.high)) {
    search.attempt(packs.high--);
  }
  const bool proved = !(packs.width() > 0) || watch.hasOneMinimum();
  if (!packs.empty()) {
    const double swept = search.sweep(packs, packs, std::isnan(near) ? pairing.packsIn(watch.firstLot()) : near);
    if (global && !proved) search.scan(packs, swept);
  }
  allocate::Response response = search.response();
  response.global = global || proved;
  return response;
}

}  // namespace lotwise::reorder
