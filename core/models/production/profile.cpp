#include "models/production/profile.hpp"

#include "models/production/scan.hpp"
#include "numerics/roots.hpp"

namespace lotwise::production {
namespace {

/** For a step so short that the third derivatives are lost in rounding. */
Run movedTo(Run run, double runEnd) {
  const double step = runEnd - run.runEnd;
  run.runEnd = runEnd;
  run.profit += (run.profitSlope + run.profitBend * step / 2) * step;
  run.stock += (run.stockSlope + run.stockBend * step / 2) * step;
  run.profitSlope += run.profitBend * step;
  run.stockSlope += run.stockBend * step;
  return run;
}

}  // namespace

Profile::Profile(const Process& process) : cycles_(process), knots_(scanRuns(cycles_)) {
  addTurns();
  dropUseless();
}

void Profile::addTurns() {
  for (std::size_t index = 1; index < knots_.size(); ++index) {
    const Run low = knots_[index - 1];
    const Run high = knots_[index];
    const double sign = low.profitSlope > 0 ? 1 : -1;
    if (!(sign * high.profitSlope < 0) || (sign < 0 && std::max(low.profit, high.profit) < 0)) continue;
    Run turn = peakBetween(low, high, sign, 0);
    turn.profitSlope = 0;
    knots_.insert(knots_.begin() + index++, turn);
  }
}

// A run is of no use if a shorter one earns as much, or if the endless one earns more in the same space.
void Profile::dropUseless() {
  auto last =
      std::max_element(knots_.begin(), knots_.end(), [](const Run& a, const Run& b) { return a.profit < b.profit; });
  const double endless = cycles_.endlessParts().value_or(ProfitParts()).total();
  if (endless > std::max(last->profit, 0.0)) {
    last = std::find_if(knots_.begin(), knots_.end() - 1, [](const Run& run) { return run.settled(); });
    endless_ = {2 * last->runEnd, endless, 0, 0, cycles_.endlessPeak(), 0, 0};
  } else if (!(last->profit > 0)) {
    last = knots_.begin();
  }
  knots_.erase(last + 1, knots_.end());
  knots_.shrink_to_fit();
}

Run Profile::at(double runEnd) {
  if (isEndless(runEnd)) return *endless_;
  const auto knot = std::partition_point(knots_.begin(), knots_.end(), [&](const Run& k) { return k.runEnd < runEnd; });
  return knot != knots_.end() && knot->runEnd == runEnd ? *knot : table_.at(cycles_, runEnd);
}

Run Profile::peakBetween(const Run& low, const Run& high, double weight, double stockPrice) {
  // The last run that was evaluated gives the first Newton step for nothing.
  if (!(lastPeak_.runEnd > low.runEnd && lastPeak_.runEnd < high.runEnd)) lastPeak_ = high;
  const auto gain = [&](double runEnd) {
    if (runEnd != lastPeak_.runEnd) lastPeak_ = table_.at(cycles_, runEnd);
    return Sloped{weight * lastPeak_.profitSlope - stockPrice * lastPeak_.stockSlope,
                  weight * lastPeak_.profitBend - stockPrice * lastPeak_.stockBend};
  };
  const double top = fallingRoot(gain, {low.runEnd, justAbove(high.runEnd)}, lastPeak_.runEnd, 2e-6);
  return movedTo(lastPeak_, std::min(top, high.runEnd));
}

Run Profile::crossing(const Run& low, const Run& high, double level) {
  const double sign = low.profit < level ? -1 : 1;
  Run run = high;
  const auto excess = [&](double runEnd) {
    run = table_.at(cycles_, runEnd);
    return Sloped{sign * (run.profit - level), sign * run.profitSlope};
  };
  // Without shortages the shortest runs are ruled by the setup cost, so that profit is nearly linear in 1/t₁.
  const Process& p = process();
  const double start = p.setupCost * p.baseDemand / (p.rate * ((p.price - p.unitCost) * p.baseDemand - level));
  const double runEnd = fallingRoot(excess, {low.runEnd, high.runEnd}, low.profit == -kInfinity ? start : NAN, 1e-7);
  return movedTo(run, runEnd);
}

}  // namespace lotwise::production
