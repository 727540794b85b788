#include "models/reorder/continuous/real_lots.hpp"

#include "models/reorder/continuous/lot_scan.hpp"
#include "models/reorder/search.hpp"

namespace lotwise::reorder {
namespace {

/** A lot with its best point, and the cost's derivatives as the lot grows and the point follows. */
struct RealLot : Placed {
  double cost;
  double slope;
  double curvature;
  /** dr/dQ. */
  double drift;
  /** The charge on the share unmet, with the fill rate's multiplier added. */
  double unmetCharge;
  bool steered;
};

class RealLots {
 public:
  explicit RealLots(PricedItem priced) : priced_(priced) {}

  RealLot at(double quantity) {
    // Each side of the kink has only one of the two bounds, so that its slope at the kink is its own.
    const bool filling = quantity < watched_.fillingLot;
    RealLot lot{priced_.place(quantity, {filling ? -kInfinity : watched_.points.low, watched_.points.high}, filling)};
    lot.cost = priced_.costOf(lot.window);
    differentiate(lot);
    return lot;
  }

  RealLot descend(Range lots, double start) {
    const double kink = watched_.fillingLot;
    if (kink <= lots.low || kink > lots.high) return descendSide(lots, start);
    const Range lower{lots.low, justBelow(kink)};
    const Range upper{kink, lots.high};
    const RealLot first = descendSide(start < kink ? lower : upper, start);
    if (first.window.quantity == lower.high) return descendSide(upper, kink);
    if (first.window.quantity != kink) return first;
    const RealLot second = descendSide(lower, kink);
    return second.window.quantity == lower.high ? first : second;
  }

  /**
   * The peak's tangent tilts the charge g(y) on each position to g(y) + s F(r + Q) y, which rises, falls and rises. No
   * spread of positions, window or not, does better if the window holds all that lie below the level at its ends.
   */
  bool isGlobal(const RealLot& lot) const {
    const Window& window = lot.window;
    const Span& lead = priced_.lead;
    if (priced_.hasOneMinimum() || lot.unmetCharge == 0) return true;
    if (lead.certain()) return charges_.unmet == 0;
    const double tilt = charges_.peak * window.top.under;
    const bool convexFromPoint = window.point >= lead.mode();
    const Tail& bottom = window.bottom;
    const double slope =
        charges_.stock * bottom.under - charges_.backlog * bottom.over - lot.unmetCharge * bottom.density + tilt;
    if (window.point == watched_.points.low) return convexFromPoint || slope <= 0;
    if (slope > 0 || lot.hold == Hold::top || lot.hold == Hold::bottom) return false;

    // A window that meets a fill rate of 1 - α has the median among its lowest 2α.
    const double allowed = 1 - priced_.item.minFillRate;
    const double median = lead.mean() - (lead.lumpiness() > 0 ? lead.sd() : 0);
    const double filling = allowed < 0.5 ? median - 2 * allowed * priced_.lotsWithin(lot.cost).high : -kInfinity;
    const double lowest = std::max(watched_.points.low, filling);
    const auto tilted = [&](const Tail& tail, double position) {
      return charges_.stock * tail.surplus + charges_.backlog * tail.shortfall + lot.unmetCharge * tail.over +
             tilt * position;
    };
    return tilted(lead.at(lowest), lowest) >= tilted(bottom, window.point);
  }

  allocate::Response responseOf(const RealLot& lot) const {
    const Window& w = lot.window;
    const Item& item = priced_.item;
    allocate::Response response =
        item.responseOf(w.quantity, std::max(w.point, watched_.points.low), w.outcome(item.demand.mean));
    response.steered = lot.steered && lot.curvature > 0;
    response.sensitivity[1] = priced_.sensitivityViaPoint(lot);
    if (!response.steered) return response;
    const allocate::PerLimit rates =
        item.useOf(w.top.under * (1 + lot.drift), (w.top.surplus - w.stock) / w.quantity + lot.drift * w.met,
                   (w.met - w.top.under - lot.drift * w.within) / w.quantity);
    response.sensitivity[0] = allocate::scaled(rates, 1 / std::sqrt(lot.curvature));
    return response;
  }

 private:
  /** How far in ln Q the curvature holds. Near 0, a gamma's density may change many times over within a short step. */
  double trusted(const RealLot& lot) const {
    const Window& window = lot.window;
    const auto within = [&](double level, double speed) {
      const double scale = priced_.lead.scaleAt(level);
      return scale < priced_.lead.sd() && speed != 0 ? scale / (window.quantity * std::abs(speed)) : 1;
    };
    return std::min({1.0, within(window.point, lot.drift), within(window.point + window.quantity, 1 + lot.drift)});
  }

  RealLot descendSide(Range lots, double start) {
    start = lots.clamp(start);
    if (lots.isPoint()) return at(start);
    const Range logs{std::log(lots.low / start), std::log(lots.high / start)};
    RealLot lot{};
    const auto slope = [&](double x) {
      const double quantity = x == logs.low ? lots.low : x == logs.high ? lots.high : lots.clamp(start * std::exp(x));
      if (lot.window.quantity > 0) watched_.lastPoint += lot.drift * (quantity - lot.window.quantity);
      lot = at(quantity);
      return Slope{lot.slope, lot.slope + quantity * lot.curvature, trusted(lot)};
    };
    lot.steered = crossing(slope, logs, 0, 1).smooth;
    return lot;
  }

  /** The mean M of φ over the window has M_r = Δφ / Q and M_Q = (φ(r + Q) - M) / Q. */
  void differentiate(RealLot& lot) const {
    Window w = lot.window;
    const double quantity = w.quantity;
    if (lot.hold == Hold::top) w.top.density = 0;
    Charges c = charges_;
    const double unmetInLot = (w.met - w.top.under) / quantity;
    if (lot.hold == Hold::fillRate) c.unmet += std::max(0.0, w.slopeInPoint(c) * quantity / w.within);

    const double ordering = c.order * priced_.item.demand.mean / square(quantity);
    const double meanInLot =
        (c.stock * (w.top.surplus - w.stock) + c.backlog * (w.top.shortfall - w.backlog)) / quantity +
        c.unmet * unmetInLot;
    const double inPoint = w.slopeInPoint(c);
    const double atTop = c.stock * w.top.under - c.backlog * w.top.over - c.unmet * w.top.density;
    const double twiceInPoint = w.curvatureInPoint(c);
    const double across = (atTop - inPoint + c.peak * w.top.under) / quantity + c.peak * w.top.density;
    const double twiceInLot = (2 * ordering + atTop - 2 * meanInLot) / quantity + c.peak * w.top.density;

    lot.drift = lot.hold == Hold::top ? -1 : 0;
    if (lot.hold == Hold::fillRate) lot.drift = unmetInLot * quantity / w.within;
    if (lot.hold == Hold::nothing && twiceInPoint > 0) lot.drift = -across / twiceInPoint;
    lot.slope = meanInLot - ordering + c.peak * w.top.under + lot.drift * inPoint;
    lot.curvature = twiceInLot + lot.drift * (2 * across + lot.drift * twiceInPoint);
    lot.unmetCharge = c.unmet;
  }

  PricedItem priced_;
  Watched& watched_ = priced_.watched;
  const Charges& charges_ = priced_.charges;
};

/** What `scanLots` needs. */
struct RealLotScan {
  RealLots& lots;
  double lowestPoint;
  RealLot best;

  LotSample sampleOf(const RealLot& lot) const {
    return {lot.window.quantity, lot.cost, lot.slope, lot.window.met, lot.window.point <= lowestPoint};
  }
  static double lotBetween(Range cell) { return std::sqrt(cell.low) * std::sqrt(cell.high); }
  double leastCost() const { return best.cost; }
  LotSample sample(double quantity) { return sampleOf(offer(lots.at(quantity))); }
  void refine(Range cell) { offer(lots.descend(cell, cell.middle())); }
  RealLot offer(const RealLot& lot) {
    if (lot.cost < best.cost * (1 - 1e-13)) best = lot;
    return lot;
  }
};

}  // namespace

allocate::Response bestRealLot(PricedItem priced, Range lots, double near, bool global) {
  RealLots search(priced);
  RealLot best = search.descend(lots, std::isnan(near) ? priced.firstLot() : near);
  const bool proved = lots.isPoint() || search.isGlobal(best);
  if (global && !proved) {
    RealLotScan scan{search, priced.watched.points.low, best};
    scanLots(scan, lots.within(priced.lotsWithin(best.cost)), scan.sampleOf(best));
    best = scan.best;
  }
  priced.watched.lastPoint = best.window.point;
  allocate::Response response = search.responseOf(best);
  response.global = global || proved;
  return response;
}

}  // namespace lotwise::reorder
