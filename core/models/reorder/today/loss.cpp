#include "models/reorder/today/loss.hpp"

namespace lotwise::reorder {

Range likelyValuesOf(const Span& demand) {
  const double steps = demand.counted() ? 8 : 0;
  return demand.support().within(
      {demand.mean() - 6.2 * demand.sd(), demand.mean() + 6.2 * demand.sd() + 18 * demand.lumpiness() + steps});
}

LossAt Loss::at(double level) const {
  if (!demand_.counted() || demand_.certain()) {
    const Tail tail = demand_.at(level);
    return {tail.shortfall, tail.over, tail.density};
  }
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
