#include "models/horizon/chain.hpp"

namespace lotwise::horizon {
namespace {

/**
 * The rules of `rulesOf`, on lengths. No order comes before the last arrival, so a link lasts a lead time or more. A
 * shortage of one lead time means an order at the stock-out, and none may vanish before the short lead time.
 */
Link orderedLink(const Season& season, Situation situation, SpanKind kind) {
  const double lead = season.lead().middle();
  const bool late = situation == Situation::atStockout || situation == Situation::inShortage;
  const bool early = situation == Situation::atStockout || situation == Situation::inStock;
  return {lead,
          {late ? lead : lead - season.lead().low, early ? lead : kInfinity},
          kind,
          situation == Situation::atReceipt};
}

Link lastLink(const Season& season) {
  if (season.end == End::empty) return {.least = 0, .shortage = {0, 0}, .waits = false};
  const Situation closing = season.end == End::backlog ? season.situation : Situation::any;
  return orderedLink(season, season.start == Start::shortage ? Situation::atStockout : closing, closingKind(season));
}

/** One link in one place, as a function of its stock span x. Every figure is the mean of the two corners'. */
class PlacedLink {
 public:
  PlacedLink(const Season& season, const std::array<Corner, 2>& corners, const Link& link, std::size_t index,
             double start, double extra)
      : link_(link),
        holding_(season.holdingCost),
        waiting_(season.shortageCost * season.backlogFraction),
        length_(link.least + extra),
        spans_{std::max(0.0, length_ - link.shortage.high), link.stocked ? length_ - link.shortage.low : 0} {
    const double bought = boughtShare(season, link.kind);
    const double spread = (corners[1].lead - corners[0].lead) / 2;
    for (std::size_t side = 0; side < 2; ++side) {
      // Each earlier link holds one lead time, and moves this one by that much.
      const double shift = side == 0 ? -spread : spread;
      const double price = corners[side].price;
      sides_[side] = {season.demand.from(start + index * shift), length_ + (link.waits ? shift : 0), price,
                      bought * price + (1 - bought) * season.lostSaleCost};
    }
  }

  /** At each corner the slope in x is demand times a rising line. Newton steps start from the zero of the lines' mean.
   */
  double bestSpan(int steps) const {
    const double rise = holding_ + waiting_;
    double span = stepped(0, margin(sides_[0], 0) + margin(sides_[1], 0), 2 * rise);
    for (int step = 0; step < steps && !spans_.isPoint(); ++step) {
      const double demand = (sides_[0].demand.at(span) + sides_[1].demand.at(span)) / 2;
      const double next = stepped(span, slope(span), std::max(bend(span), demand * rise / 2));
      if (std::abs(next - span) <= 1e-12 * length_) return next;
      span = next;
    }
    return span;
  }

  double value(double span) const {
    double sum = 0;
    for (const Side& side : sides_) {
      const Trend<double> unmet = side.demand.from(span);
      const double shortage = side.length - span;
      sum += side.demand.total(span) * (side.price + holding_ * span) - holding_ * side.demand.waiting(span) +
             unmet.total(shortage) * side.unmetPrice + waiting_ * unmet.waiting(shortage);
    }
    return sum / 2;
  }

  LinkCost costAt(double span) const {
    LinkCost cost{value(span), span};
    double atStockOut = 0;
    for (const Side& side : sides_) {
      const Trend<double>& demand = side.demand;
      const double last = demand.at(side.length);
      atStockOut += demand.at(span) / 2;
      cost.perStart -= (side.price * demand.c + holding_ * demand.total(span)) / 2;
      cost.perEnd += (side.unmetPrice * last + waiting_ * demand.from(span).total(side.length - span)) / 2;
      cost.startStart += (holding_ * demand.c - side.price * demand.b) / 2;
      cost.endEnd += (waiting_ * last + side.unmetPrice * demand.slope().at(side.length)) / 2;
    }
    const double withStart = -holding_ * atStockOut;
    const double withEnd = -waiting_ * atStockOut;
    const double pull = slope(span);
    const double curve = bend(span);
    // How far the stock-out moves with each end. On a bound, it is tied to one of them.
    const bool inside = span > spans_.low && span < spans_.high && curve > 0;
    const bool stockless = !link_.stocked || (span == 0 && pull >= 0 && link_.shortage.high == kInfinity);
    const double byStart = inside ? -withStart / curve : stockless ? 1 : 0;
    const double byEnd = inside ? -withEnd / curve : 1 - byStart;
    cost.perStart += byStart * pull;
    cost.perEnd += byEnd * pull;
    cost.startStart += byStart * (2 * withStart + byStart * curve);
    cost.startEnd = byEnd * withStart + byStart * withEnd + byStart * byEnd * curve;
    cost.endEnd += byEnd * (2 * withEnd + byEnd * curve);
    return cost;
  }

 private:
  struct Side {
    Trend<double> demand;
    double length;
    double price;
    double unmetPrice;
  };

  /** What the unit wanted at the stock-out costs from stock, less what it costs in the shortage. */
  double margin(const Side& side, double span) const {
    return side.price + holding_ * span - side.unmetPrice - waiting_ * (side.length - span);
  }

  double slope(double span) const {
    double sum = 0;
    for (const Side& side : sides_) sum += side.demand.at(span) * margin(side, span);
    return sum / 2;
  }

  double bend(double span) const {
    double sum = 0;
    for (const Side& side : sides_)
      sum += side.demand.slope().at(span) * margin(side, span) + side.demand.at(span) * (holding_ + waiting_);
    return sum / 2;
  }

  double stepped(double span, double pull, double curve) const {
    if (curve > 0) return spans_.clamp(span - pull / curve);
    return pull == 0 ? spans_.clamp(span) : pull > 0 ? spans_.low : spans_.high;
  }

  const Link& link_;
  double holding_;
  double waiting_;
  double length_;
  Range spans_;
  std::array<Side, 2> sides_;
};

}  // namespace

Chain::Chain(const Season& season, int count)
    : season_(&season),
      corners_(cornersOf(season)),
      size_(count + (season.start == Start::shortage ? 1 : 0)),
      inner_(orderedLink(season, season.situation, SpanKind::shortage)),
      last_(lastLink(season)) {
  const Link opening{.least = inner_.least, .shortage = {inner_.least, kInfinity}, .stocked = false};
  first_ = season.start == Start::shortage ? opening : inner_;
  slack_ = season.horizon.middle() - earliest(size_ - 1) - last_.least;
}

bool Chain::fits() const {
  const double rounding = 1e-12 * season_->horizon.middle();
  // Where the last link is rigid, all are.
  return slack_ >= -rounding && (!last_.rigid || slack_ <= rounding);
}

LinkCost Chain::costOf(std::size_t index, double start, double extra) const {
  const PlacedLink placed(*season_, corners_, link(index), index, start, extra);
  return placed.costAt(placed.bestSpan(30));
}

double Chain::roughCostOf(std::size_t index, double start, double extra) const {
  const PlacedLink placed(*season_, corners_, link(index), index, start, extra);
  return placed.value(placed.bestSpan(1));
}

Schedule Chain::scheduleOf(const Extras& extras) const {
  const Range lead = season_->lead();
  Schedule schedule;
  double start = 0;
  double delay = 0;
  for (std::size_t index = 0; index < size_; ++index) {
    const double span = costOf(index, start, extras[index]).stockSpan;
    if (season_->start == Start::stock) {
      // No order follows the stock that ends a season, so its delay is only the least that the rules allow.
      schedule.push_back({link(index).waits ? extras[index] : std::max(0.0, span - lead.low), span});
    } else {
      if (index > 0) schedule.push_back({delay, span});
      delay = extras[index] - span;
    }
    start += link(index).least + extras[index];
  }
  return schedule;
}

}  // namespace lotwise::horizon
