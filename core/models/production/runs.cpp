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

  const auto breakAt = [&](const Run& run) {
    stretches.back().high = run;
    stretches.push_back({run, run});
  };
  for (std::size_t index = 1; index < knots.size(); ++index) {
    const Run& low = knots[index - 1];
    const Run& high = knots[index];
    const auto floorCrossing = [&](const Run& inside) {
      return inside.profit <= floor ? inside : profile.crossing(low, high, floor);
    };
    if (!open && reaches(high)) {
      const Run start = floorCrossing(high);
      stretches.push_back({start, start});
      open = true;
    }
    if (!open) continue;
    if (stake.cap > floor && (low.profit < stake.cap) != (high.profit < stake.cap))
      breakAt(profile.crossing(low, high, stake.cap));
    open = reaches(high);
    stretches.back().high = open ? high : floorCrossing(low);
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
    // The closing stock rises and then, if at all, falls, so on each stretch it is least at an end.
    double least = kInfinity;
    for (const Stretch& stretch : stretches_[item]) least = std::min({least, stretch.low.stock, stretch.high.stock});
    total += least == kInfinity ? least : least * stakes_[item].profile->process().space;
  }
  return total;
}

Response Runs::best(std::size_t item, const allocate::PerLimit& prices, Range range, double near) {
  const Stake& stake = stakes_[item];
  Profile& profile = *stake.profile;
  const double space = profile.process().space;
  const double stockPrice = prices[0] * space;
  Response best;
  const auto consider = [&](const Run& run, bool isPeak) {
    Response response{
        {run.runEnd, run.profit, stake.weight * (std::min(run.profit, stake.cap) - stake.offset), {space * run.stock}}};
    if (!(response.netOf(prices) > best.netOf(prices))) return;
    const double bend = stockPrice * run.stockBend - stake.weight * run.profitBend;
    response.steered = isPeak && bend > 0 && run.profit < stake.cap;
    if (response.steered) response.give[0] = {space * run.stockSlope / std::sqrt(bend)};
    best = response;
  };
  const auto gain = [&](const Run& run) { return stake.weight * run.profitSlope - stockPrice * run.stockSlope; };

  for (const Stretch& stretch : stretches_[item]) {
    const Range open = range.within({stretch.low.runEnd, stretch.high.runEnd});
    if (open.empty()) continue;
    Run previous = open.low == stretch.low.runEnd ? stretch.low : profile.at(open.low);
    consider(previous, false);
    if (open.isPoint()) continue;
    const auto stepTo = [&](const Run& next, bool inside) {
      if (gain(previous) > 0 && gain(next) < 0) {
        consider(profile.peakBetween(previous, next, stake.weight, stockPrice, near), true);
      } else if (!inside || gain(next) == 0) {
        consider(next, inside);
      }
      previous = next;
    };
    for (const Run& knot : profile.knots()) {
      if (knot.runEnd > open.low && knot.runEnd < open.high) stepTo(knot, true);
    }
    stepTo(open.high == stretch.high.runEnd ? stretch.high : profile.at(open.high), false);
  }
  return best;
}

}  // namespace lotwise::production
