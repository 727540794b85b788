#include "models/reorder/today/loss.hpp"

namespace lotwise::reorder {

Range likelyValuesOf(const Span& demand) {
  const double steps = demand.counted() ? 8 : 0;
  return demand.support().within(
      {demand.mean() - 6.2 * demand.sd(), demand.mean() + 6.2 * demand.sd() + 18 * demand.lumpiness() + steps});
}

LossAt Loss::exactly(double level) const {
  const Tail tail = demand_.at(level);
  return {tail.shortfall, tail.over, tail.density};
}

/** The quintic that matches the loss and its first two derivatives at the knots on either side. */
LossAt Loss::betweenKnots(double level) const {
  const double place = (level - first_) / spacing_;
  if (!(place >= 0 && place + 1 < knots_.size())) return exactly(level);
  const auto index = static_cast<std::size_t>(place);
  for (const std::size_t knot : {index, index + 1}) {
    if (std::isnan(knots_[knot].loss)) knots_[knot] = exactly(first_ + knot * spacing_);
  }
  const LossAt& low = knots_[index];
  const LossAt& high = knots_[index + 1];
  const double h = spacing_;
  const double c1 = -low.over * h;
  const double c2 = low.density * h * h / 2;
  // What the quadratic from the low knot misses at the high one, in value, slope and curvature.
  const double value = high.loss - low.loss - c1 - c2;
  const double slope = -high.over * h - c1 - 2 * c2;
  const double curvature = high.density * h * h - 2 * c2;
  const double c3 = 10 * value - 4 * slope + curvature / 2;
  const double c4 = -15 * value + 7 * slope - curvature;
  const double c5 = 6 * value - 3 * slope + curvature / 2;
  const double t = place - index;
  return {low.loss + t * (c1 + t * (c2 + t * (c3 + t * (c4 + t * c5)))),
          -(c1 + t * (2 * c2 + t * (3 * c3 + t * (4 * c4 + t * 5 * c5)))) / h,
          (2 * c2 + t * (6 * c3 + t * (12 * c4 + t * 20 * c5))) / (h * h)};
}

void Loss::interpolate(Range levels) {
  constexpr double kMostKnots = 80;
  if (demand_.counted() || demand_.certain()) return;
  spacing_ = demand_.sd() / 4;
  // A gamma is not smooth at 0.
  levels = levels.within(likelyValuesOf(demand_)).within({demand_.lumpiness() > 0 ? 3 * spacing_ : 0, kInfinity});
  first_ = levels.low;
  knots_.assign(static_cast<std::size_t>(Range{0, kMostKnots}.clamp(levels.width() / spacing_ + 2)), {NAN, 0, 0});
}

LossAt Loss::at(double level) const {
  if (!knots_.empty()) return betweenKnots(level);
  if (!demand_.counted() || demand_.certain()) return exactly(level);
  const double count = std::floor(level);
  if (count > first_ && count + 1 < first_ + table_.size()) {
    const double* here = &table_[static_cast<std::size_t>(count - first_)];
    const double over = here[0] - here[1];
    return {here[0] - (level - count) * over, over, here[-1] - here[0] - over};
  }
  if (!table_.empty()) {
    const Range likely = likelyValuesOf(demand_);
    if (level < likely.low) return {demand_.mean() - level, 1, 0};
    if (level > likely.high) return {0, 0, 0};
  }
  const Tail tail = demand_.at(count);
  return {tail.shortfall - (level - count) * tail.over, tail.over, tail.density};
}

void Loss::tabulate(Range levels) {
  if (!demand_.counted() || demand_.certain() || !table_.empty()) return;
  levels = levels.within(likelyValuesOf(demand_));
  if (!(levels.width() <= kMostCounts)) return;
  const double start = std::floor(levels.low);
  const Tail tail = demand_.at(start);
  first_ = start - 1;
  table_.reserve(static_cast<std::size_t>(std::max(levels.width(), 0.0)) + 5);
  table_.push_back(tail.shortfall + tail.over + tail.density);
  table_.push_back(tail.shortfall);
  double over = tail.over;
  double chance = tail.density;
  for (int step = 0; step <= levels.width() + 1; ++step) {
    table_.push_back(std::max(0.0, table_.back() - over));
    chance *= nextCountRatio(demand_, start + step);
    over = std::max(0.0, over - chance);
  }
}

}  // namespace lotwise::reorder
