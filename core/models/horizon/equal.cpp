#include "models/horizon/equal.hpp"

#include "models/horizon/counts.hpp"
#include "models/horizon/rules.hpp"

namespace lotwise::horizon {
namespace {

const Quartic kSpan(0, 1);

Quartic delayFor(const Season& season, int count) {
  const double lead = season.lead().middle();
  const double length = season.horizon.middle();
  if (season.start == Start::shortage) return (length - (count + season.extraLeadTimes()) * lead) / count - kSpan;
  if (season.end != End::empty) return length / count - lead;
  // A single stock span is the whole season, and no order follows it.
  if (count == 1) return std::max(0.0, length - season.lead().low);
  return (length - kSpan) * (1.0 / (count - 1)) - lead;
}

Quartic totalCost(const Season& season, int count, const Quartic& delay, const Corner& corner) {
  const bool stockFirst = season.start == Start::stock;
  const Quartic shortage = delay + corner.lead - (stockFirst ? kSpan : 0);
  const Quartic period = shortage + kSpan;
  const Trend<Quartic> demand{season.demand.a, season.demand.b, season.demand.c};
  // Over evenly spaced starts, the mean of a quadratic is its value at their mean, plus a times their variance.
  const auto repeated = [&](SpanKind kind, double times, const Quartic& first, const Quartic& length) {
    Trend<Quartic> mean = demand.from(first + period * ((times - 1) / 2));
    mean.c = mean.c + demand.a * period * period * ((times * times - 1) / 12);
    return spanCost(season, kind, mean, length, corner.price).total() * times;
  };
  Quartic cost = season.orderingCost(count) + repeated(SpanKind::stock, count, stockFirst ? 0 : shortage, kSpan) +
                 repeated(SpanKind::shortage, stockFirst ? count - 1 : count, stockFirst ? kSpan : 0, shortage);
  if (season.end == End::empty) return cost;
  return cost + repeated(closingKind(season), 1, period * count - (stockFirst ? shortage : 0),
                         stockFirst ? shortage : corner.lead);
}

}  // namespace

EqualCycles::EqualCycles(const Season& season, int count)
    : count_(count), delay_(delayFor(season, count)), spans_{0, season.horizon.middle()} {
  const double rounding = 1e-12 * season.horizon.middle();
  const bool stockFirst = season.start == Start::stock;
  if (stockFirst && season.end == End::empty && count == 1) spans_.low = spans_.high;
  restrict(delay_, false, rounding);
  for (const Rule& rule : rulesOf(season, count > 1 || (stockFirst && season.end == End::backlog))) {
    restrict(kSpan * rule.perSpan + delay_ * rule.perDelay + rule.constant, rule.exact, rounding);
  }
  if (negativeDemandBy(season, longestSeason(season, count))) spans_ = {1, 0};
  if (spans_.empty()) return;
  const auto [low, high] = cornersOf(season);
  costs_[kLow] = costAt(season, low);
  costs_[kHigh] = costAt(season, high);
  costs_[kCentre] = (costs_[kLow] + costs_[kHigh]) * 0.5;
}

Quartic EqualCycles::costAt(const Season& season, const Corner& corner) const {
  return totalCost(season, count_, delay_, corner);
}

void EqualCycles::restrict(const Quartic& linear, bool exact, double rounding) {
  if (spans_.empty()) return;
  const double slope = linear.derivative()(0);
  const double zero = -linear(0) / slope;
  if (slope == 0) {
    if (linear(0) < -rounding || (exact && linear(0) > rounding)) spans_ = {1, 0};
    return;
  }
  const Range allowed{exact || slope > 0 ? zero : -kInfinity, exact || slope < 0 ? zero : kInfinity};
  const double nearest = spans_.clamp(zero);
  spans_ = spans_.within(allowed);
  if (spans_.empty() && std::abs(nearest - zero) <= rounding) spans_ = {nearest, nearest};
}

Schedule EqualCycles::scheduleAt(double span) const {
  const double delay = delay_(span);
  return Schedule(count_, {delay > 1e-13 * span ? delay : 0, span});
}

}  // namespace lotwise::horizon
