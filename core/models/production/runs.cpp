#include "models/production/runs.hpp"

namespace lotwise::production {

using allocate::Response;

Runs::Runs(std::vector<Stake> stakes) : stakes_(std::move(stakes)) {
  stretches_.reserve(stakes_.size());
  for (const Stake& stake : stakes_) stretches_.push_back(stretchesOf(stake));
}

std::vector<Runs::Stretch> Runs::stretchesOf(const Stake& stake) {
  Profile& profile = *stake.profile;
  const std::vector<Run>& knots = profile.knots();
  // A run that loses money is never better than none. A floor at the item's own peak must survive rounding.
  const double floor = std::max(stake.floor, 0.0);
  const auto reaches = [&](const Run& run) { return run.profit >= floor * (1 - 1e-11); };
  std::vector<Stretch> stretches;
  bool open = reaches(knots[0]);
  const Run unmade{};
  if (open) stretches.push_back({knots[0], knots[0]});
  if (!open && floor == 0) stretches.push_back({unmade, unmade});

  // A longer run takes no less space, so none is of use once the cap is reached.
  const auto tops = [&](const Run& run) { return reaches(run) && run.profit >= stake.cap; };
  if (tops(knots[0]) || (floor == 0 && stake.cap <= 0)) return stretches;
  for (std::size_t index = 1; index < knots.size(); ++index) {
    const Run& low = knots[index - 1];
    const Run& high = knots[index];
    const auto crossing = [&](double level, const Run& inside) {
      return inside.profit <= level ? inside : profile.crossing(low, high, level);
    };
    if (!open && reaches(high)) {
      const Run start = crossing(floor, high);
      stretches.push_back({start, start});
      open = true;
    }
    if (!open) continue;
    if (tops(high)) {
      if (stake.cap > floor) stretches.back().high = crossing(stake.cap, high);
      return stretches;
    }
    open = reaches(high);
    stretches.back().high = open ? high : crossing(floor, low);
  }
  const std::optional<Run>& endless = profile.endless();
  if (endless && reaches(*endless)) stretches.push_back({*endless, *endless});
  return stretches;
}

Range Runs::domain(std::size_t item) const {
  const std::vector<Stretch>& stretches = stretches_[item];
  return stretches.empty() ? Range{1, 0} : Range{stretches.front().low.runEnd, stretches.back().high.runEnd};
}

Range Runs::piece(std::size_t item, double position) const {
  const std::vector<Stretch>& stretches = stretches_[item];
  const auto after = std::partition_point(stretches.begin() + 1, stretches.end(),
                                          [&](const Stretch& stretch) { return stretch.low.runEnd <= position; });
  return {(after - 1)->low.runEnd, (after - 1)->high.runEnd};
}

bool Runs::twins(std::size_t first, std::size_t second) const {
  const Stake& a = stakes_[first];
  const Stake& b = stakes_[second];
  return a.floor == b.floor && a.cap == b.cap && a.weight == b.weight && a.profile->process() == b.profile->process();
}

Runs Runs::without(std::size_t item) const {
  Runs others = *this;
  others.stakes_.erase(others.stakes_.begin() + item);
  others.stretches_.erase(others.stretches_.begin() + item);
  return others;
}

double Runs::leastSpace() const {
  double total = 0;
  for (std::size_t item = 0; item < size(); ++item) {
    if (stretches_[item].empty()) return kInfinity;
    total += stretches_[item].front().low.stock * stakes_[item].profile->process().space;
  }
  return total;
}

Response Runs::best(std::size_t item, const allocate::PerLimit& prices, Range range, double /*near*/) {
  const Stake& stake = stakes_[item];
  Profile& profile = *stake.profile;
  const double space = profile.process().space;
  const double stockPrice = prices[0] * space;
  Run best{};
  double bestNet = -kInfinity;
  bool atPeak = false;
  const auto consider = [&](const Run& run, bool isPeak) {
    const double net = stake.weight * std::min(run.profit, stake.cap) - stockPrice * run.stock;
    if (!(net > bestNet)) return;
    best = run;
    bestNet = net;
    atPeak = isPeak;
  };
  const auto gain = [&](const Run& run) { return stake.weight * run.profitSlope - stockPrice * run.stockSlope; };

  for (const Stretch& stretch : stretches_[item]) {
    const Range open = range.within({stretch.low.runEnd, stretch.high.runEnd});
    if (open.empty()) continue;
    const Run first = open.low == stretch.low.runEnd ? stretch.low : profile.at(open.low);
    consider(first, false);
    if (open.isPoint()) continue;
    const Run last = open.high == stretch.high.runEnd ? stretch.high : profile.at(open.high);
    const Run* previous = &first;
    const auto stepTo = [&](const Run& next) {
      if (gain(next) < 0 && gain(*previous) > 0) {
        consider(profile.peakBetween(*previous, next, stake.weight, stockPrice), true);
      } else if (gain(next) == 0 || (&next == &last && gain(next) > 0)) {
        consider(next, gain(next) == 0);
      }
      previous = &next;
    };
    for (const Run& knot : profile.knots()) {
      if (knot.runEnd > open.low && knot.runEnd < open.high) stepTo(knot);
    }
    stepTo(last);
  }
  if (bestNet == -kInfinity) return {};
  const double value = stake.weight * (std::min(best.profit, stake.cap) - stake.offset);
  Response response{{best.runEnd, best.profit, value, {space * best.stock}}};
  const double bend = stockPrice * best.stockBend - stake.weight * best.profitBend;
  response.steered = atPeak && bend > 0;
  if (response.steered) response.sensitivity[0] = {space * best.stockSlope / std::sqrt(bend)};
  return response;
}

}  // namespace lotwise::production
