#include "models/reorder/today/shortage.hpp"

namespace lotwise::reorder {

Shortage Shortage::waiting(const Item& item, double position) {
  Shortage shortage;
  shortage.position_ = position;
  shortage.early_ = Loss(item.demand.over(item.leadTime));
  shortage.late_ = Loss(item.demand.over(item.exposure()));
  return shortage;
}

Shortage Shortage::watched(const Item& item, double position, double cycleDemand) {
  Shortage shortage = waiting(item, position);
  shortage.lateShift_ = cycleDemand;
  return shortage;
}

Shortage Shortage::lost(const Item& item, double position, double largestOrder) {
  Span lead = item.demand.over(item.leadTime);
  Span next = item.demand.over(item.reviewPeriod);
  const Range levels{0, std::max(position, 0.0) + largestOrder};
  // A count that is spread over thousands of values is as good as a gamma with the same mean and variance.
  const auto smoothed = [&](const Span& demand, Range within) {
    const bool many = demand.counted() && likelyValuesOf(demand).within(within).width() > kMostCounts;
    return many ? Span(Kind::gamma, demand.mean(), square(demand.sd())) : demand;
  };
  next = smoothed(next, levels);
  lead = smoothed(lead, {position - likelyValuesOf(next).high, position});

  Shortage shortage;
  shortage.position_ = position;
  shortage.late_ = Loss(next);
  shortage.late_.tabulate(levels);
  shortage.leftovers_ = position < 0 ? std::vector<Leftover>{{position, 1}} : leftoversOf(position, lead, next);
  if (largestOrder > 0 && shortage.leftovers_.size() > 1) shortage.late_.interpolate(levels);
  return shortage;
}

void Shortage::prepare(double largestOrder) {
  if (!leftovers_.empty()) return;
  early_.tabulate({position_, position_ + largestOrder});
  late_.tabulate({position_ - lateShift_, position_ + largestOrder - lateShift_});
}

double Shortage::scaleAt(double order) const {
  if (late_.demand().certain()) return scale();
  return late_.demand().scaleAt(leftovers_.empty() ? position_ + order : std::min(position_, 0.0) + order);
}

ShortageAt Shortage::whenWaiting(double order) const {
  const double level = position_ + order;
  const LossAt early = early_.at(level);
  const LossAt late = late_.at(level - lateShift_);
  const double bend = late.density - early.density;
  // Far out in either tail, both densities are too small for the sign of their difference to mean anything.
  const bool pastPeak = level - lateShift_ > late_.demand().mean() + 2 * late_.demand().sd();
  const Span& lead = early_.demand();
  const bool beforePeak = lead.counted() || lead.certain()
                              ? level < std::max(0.0, lead.mode() - (lead.certain() ? 0 : 1))
                              : level <= lead.mode();
  return {std::max(0.0, late.loss - early.loss), late.over - early.over, bend, !beforePeak && (pastPeak || bend >= 0)};
}

ShortageAt Shortage::whenLost(double order) const {
  if (position_ + order < 0) return {late_.at(0).loss, 0, 0, false};
  ShortageAt total;
  for (const Leftover& leftover : leftovers_) {
    const LossAt here = late_.at(leftover.stock + order);
    total.units += leftover.chance * here.loss;
    total.saving += leftover.chance * here.over;
    total.bend += leftover.chance * here.density;
  }
  return total;
}

}  // namespace lotwise::reorder
