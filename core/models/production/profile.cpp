#include "models/production/profile.hpp"

#include "numerics/roots.hpp"

namespace lotwise::production {
namespace {

// Beyond these, a run is as good as endless: its profit is within rounding of the proof's tolerance of the limit.
constexpr double kLongestRun = 1e9;
constexpr double kMostExposure = 1e7;
constexpr int kMostKnots = 400;
constexpr double kWidestBracket = 64;

/**
 * A peak lies where the profit that a unit of stock adds falls through its price. While that return only falls and
 * keeps its sign, the outer runs bracket every peak and crossing that the middle one would.
 */
bool addsNothing(const Run& low, const Run& middle, const Run& high) {
  const auto returnOf = [](const Run& run) { return run.stockSlope > 0 ? run.profitSlope / run.stockSlope : NAN; };
  return returnOf(low) > returnOf(middle) && returnOf(middle) > returnOf(high) &&
         (returnOf(high) >= 0 || returnOf(low) <= 0) && high.runEnd <= kWidestBracket * low.runEnd;
}

}  // namespace

Profile::Profile(const Process& process) : cycles_(process) {
  const std::optional<Cycle> limit = cycles_.endless();
  if (limit && limit->parts.total() > 0) endless_ = {kInfinity, limit->parts.total(), 0, 0, limit->peakStock, 0, 0};
  scan();
  if (endless_) endless_->runEnd = 2 * knots_.back().runEnd;
  for (std::size_t index = 1; index < knots_.size(); ++index) {
    const Run low = knots_[index - 1];
    const Run high = knots_[index];
    const double sign = low.profitSlope > 0 ? 1 : -1;
    if (!(sign * high.profitSlope < 0) || (sign < 0 && std::max(low.profit, high.profit) < 0)) continue;
    Run turn = peakBetween(low, high, sign, 0, NAN);
    turn.profitSlope = 0;
    knots_.insert(knots_.begin() + index++, turn);
  }
  thin();
}

// The knots are most of a large scenario's memory.
void Profile::thin() {
  std::size_t kept = 0;
  for (std::size_t index = 1; index < knots_.size(); ++index) {
    const bool last = index + 1 == knots_.size();
    if (last || !addsNothing(knots_[kept], knots_[index], knots_[index + 1])) knots_[++kept] = knots_[index];
  }
  knots_.resize(kept + 1);
  knots_.shrink_to_fit();
}

void Profile::scan() {
  const Process& p = process();
  const Drain& drain = p.drain;
  // The scan is centred on the classic production run, or sooner if stock drains before then.
  const double classic = std::sqrt(2 * p.setupCost * p.baseDemand / (p.holdingCost * p.rate * (p.rate - p.baseDemand)));
  const double centre = std::min({classic, 1 / drain.display, std::pow(drain.decayScale, -1 / drain.decayShape)});
  knots_.push_back(cycles_.run(0));
  for (double runEnd = centre / 32; knots_.size() < kMostKnots;) {
    const Run run = cycles_.run(runEnd);
    if (knots_.size() > 1 && !std::isfinite(run.profit + run.profitSlope)) break;
    knots_.push_back(run);
    const double exposure = drain.exposure(runEnd);
    if (!endless_ && runEnd > centre && run.profit < 0 && run.profitSlope < 0) break;
    if (!(runEnd < kLongestRun * centre && exposure < kMostExposure)) break;
    // Finer where a steep decay sets in, and coarser once the stock has settled.
    const bool turning = drain.decayShape > 2 && drain.decayExposure(2 * runEnd * p.rate / p.baseDemand) > 0.01;
    runEnd *= std::pow(exposure > 100 ? 4 : 2, turning ? std::max(2 / drain.decayShape, 1.0 / 24) : 1);
  }
}

Run Profile::at(double runEnd) {
  if (isEndless(runEnd)) return *endless_;
  const auto knot = std::partition_point(knots_.begin(), knots_.end(), [&](const Run& k) { return k.runEnd < runEnd; });
  return knot != knots_.end() && knot->runEnd == runEnd ? *knot : cycles_.run(runEnd);
}

Run Profile::peakBetween(const Run& low, const Run& high, double weight, double stockPrice, double near) {
  const Range bracket{low.runEnd, high.runEnd};
  // The last run that was evaluated gives the first Newton step for nothing.
  if (bracket.contains(lastPeak_.runEnd)) near = lastPeak_.runEnd;
  const auto gain = [&](double runEnd) {
    if (runEnd != lastPeak_.runEnd) lastPeak_ = cycles_.run(runEnd);
    return Sloped{weight * lastPeak_.profitSlope - stockPrice * lastPeak_.stockSlope,
                  weight * lastPeak_.profitBend - stockPrice * lastPeak_.stockBend};
  };
  const double top = fallingRoot(gain, bracket, near, 2e-6);
  Run peak = lastPeak_;
  const double step = top - peak.runEnd;
  peak.runEnd = top;
  peak.profit += (peak.profitSlope + peak.profitBend * step / 2) * step;
  peak.stock += (peak.stockSlope + peak.stockBend * step / 2) * step;
  return peak;
}

Run Profile::crossing(const Run& low, const Run& high, double level) {
  const double sign = low.profit < level ? -1 : 1;
  const auto excess = [&](double runEnd) {
    const Run run = cycles_.run(runEnd);
    return Sloped{sign * (run.profit - level), sign * run.profitSlope};
  };
  return cycles_.run(fallingRoot(excess, {low.runEnd, high.runEnd}, NAN, 1e-8));
}

}  // namespace lotwise::production
