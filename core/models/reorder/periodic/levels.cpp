#include "models/reorder/periodic/levels.hpp"

#include "models/reorder/search.hpp"

namespace lotwise::reorder {

Levels::Levels(const Item& item)
    : item_(&item), exposed_(item.demand.over(item.exposure())), open_(levelsOpenTo(item)) {}

Cover Levels::at(double level) {
  Cover& known = known_[level == open_.low ? 0 : 1 + (level < 1e15 ? static_cast<std::uint64_t>(level) % 3 : 0)];
  if (known.level != level) known = coverOf(*item_, level);
  return known;
}

Cover Levels::descend(const Charges& charges, Range range, double start) {
  if (exposed_.counted()) {
    return at(firstWhere([&](double level) { return at(level).slope(charges) > 0; }, range, start));
  }
  const auto slope = [&](double level) {
    const Cover cover = at(level);
    return Slope{cover.slope(charges), cover.bend(charges), std::min(exposed_.sd(), level)};
  };
  double level = 0;
  if (exposed_.certain()) {
    const double cycleDemand = item_->demand.mean * item_->reviewPeriod;
    const double met =
        (charges.backlog + charges.unmet / cycleDemand - charges.peak) / (charges.stock + charges.backlog);
    level = range.clamp(exposed_.mean() - cycleDemand * (1 - Range{0, 1}.clamp(met)));
  } else {
    level = crossing(slope, range, start, exposed_.sd()).at;
  }
  if (!item_->whole) return at(level);
  const Cover below = at(std::floor(level));
  const Cover above = at(std::ceil(level));
  return charges.of(above.outcome) < charges.of(below.outcome) ? above : below;
}

double Levels::findDip(const Charges& charges, Range range) {
  if (!exposed_.counted() && !exposed_.certain() && range.low > 0 && at(range.low).bend(charges) > 0) return NAN;
  Range rest = range.within({0, exposed_.mean() + 6 * exposed_.sd()});
  for (int halvings = 0; halvings < 16 && rest.width() > 0; ++halvings) {
    const Cover middle = at(exposed_.counted() ? std::ceil(rest.middle()) : rest.middle());
    if (middle.level > range.high) break;
    if (middle.slope(charges) <= 0) return middle.level;
    if (middle.bend(charges) < 0 && middle.first.unmet < 0) {
      rest.low = middle.level;
    } else {
      rest.high = middle.level - (exposed_.counted() ? 1 : 0);
    }
  }
  return NAN;
}

allocate::Response Levels::best(const allocate::PerLimit& prices, Range range, double near) {
  range = (item_->whole ? Grid(1).inside(range) : range).within(open_);
  if (range.empty()) return {};
  const Charges charges = item_->chargesAt(prices);
  const bool free = charges.mindsShortage() && !range.isPoint();
  Cover best =
      free ? descend(charges, range, std::isnan(near) ? exposed_.mean() + exposed_.sd() : near) : at(range.low);

  const bool convex = charges.unmet <= charges.peak * item_->demand.mean * item_->reviewPeriod;
  if (free && !convex && !exposed_.certain()) {
    const double dip = best.level == range.low ? findDip(charges, range) : NAN;
    const Cover other =
        std::isnan(dip) ? at(range.low) : descend(charges, {item_->whole ? std::floor(dip) : dip, range.high}, dip);
    if (charges.of(other.outcome) < charges.of(best.outcome)) best = other;
  }
  // Below the lead time's demand, a level that never has stock is no better than none at all.
  if (free && charges.backlog == 0 && charges.of(at(range.low).outcome) <= charges.of(best.outcome))
    best = at(range.low);

  allocate::Response response = item_->responseOf(best.level, best.level, best.outcome);
  const double bend = best.bend(charges);
  response.steered =
      !item_->whole && best.level > range.low && best.level < range.high && bend > 0 && best.outcome.stock > 0;
  if (response.steered) {
    response.give[0] =
        allocate::scaled(item_->useOf(best.first.peak, best.first.stock, best.first.unmet), 1 / std::sqrt(bend));
  }
  return response;
}

}  // namespace lotwise::reorder
