#include "models/production/cycle.hpp"

#include "numerics/quadrature.hpp"
#include "numerics/roots.hpp"

namespace lotwise::production {

double Cycles::backlogRate() const {
  const double growing = process_.backlogFraction * process_.baseDemand;
  const double clearing = process_.rate - process_.baseDemand;
  return growing * clearing / (growing + clearing);
}

// Stock runs out when d₀ ∫e^Λ up to t₂ equals K ∫e^Λ up to t₁.
Cycles::StockPhase Cycles::stockPhase(double runEnd) {
  if (runEnd == 0) return {};
  const double ratio = process_.rate / process_.baseDemand;
  const Buildup first = depletion_.at(runEnd);
  Buildup last = first;
  const auto remaining = [&](double time) {
    last = depletion_.at(time);
    return Sloped{std::log(ratio * first.stock / last.stock) - (last.exposure - first.exposure), -1 / last.stock};
  };
  const double longest = runEnd + (ratio - 1) * first.stock;
  const double stockOut =
      fallingRoot(remaining, {runEnd, longest * (1 + 1e-12)}, runEnd * lastRatio_, 1e-7 * first.stock / runEnd);
  lastRatio_ = stockOut / runEnd;
  // The last Newton step is too short to need another evaluation.
  const double step = stockOut - last.time;
  const double rise = (1 - process_.drain.rate(last.time) * last.stock) * step;
  last = {stockOut, process_.drain.exposure(stockOut), last.stock + rise, last.held + (last.stock + rise / 2) * step};

  const double lingering = depletion_.lingering(runEnd, stockOut);
  return {first, last, lingering,
          process_.rate * (first.held + first.stock * lingering) - process_.baseDemand * last.held};
}

Cycle Cycles::complete(const StockPhase& phase, std::optional<double> length) const {
  const Process& p = process_;
  Cycle cycle{phase.atRunEnd.time, phase.atStockOut.time};
  cycle.peakStock = (p.rate - p.baseDemand) * phase.atRunEnd.stock;
  cycle.held = phase.held;
  cycle.sold = p.baseDemand * cycle.stockOut + p.drain.display * phase.held;
  cycle.produced = p.rate * cycle.runEnd;

  double shortage = length ? std::max(0.0, *length - cycle.stockOut) : 0;
  if (!length && backlogRate() > 0) {
    // A shortage of y adds m y - γ y² to the cycle's earnings N, and (N + m y - γ y²) / (t₂ + y) peaks at this y.
    const double earned = p.price * cycle.sold - p.unitCost * cycle.produced - p.holdingCost * phase.held - p.setupCost;
    const double lead =
        ((p.price - p.unitCost) * catchUpRate() * cycle.stockOut - earned) / (p.shortageCost * backlogRate() / 2);
    if (lead > 0) shortage = lead / (cycle.stockOut + std::sqrt(square(cycle.stockOut) + lead));
  }
  cycle.length = cycle.stockOut + shortage;
  cycle.maxBacklog = backlogRate() * shortage;
  cycle.restart = cycle.length - cycle.maxBacklog / (p.rate - p.baseDemand);
  cycle.sold += catchUpRate() * shortage;
  cycle.produced += catchUpRate() * shortage;
  cycle.parts = {p.price * cycle.sold / cycle.length, -p.unitCost * cycle.produced / cycle.length,
                 -p.holdingCost * phase.held / cycle.length, -p.setupCost / cycle.length,
                 -p.shortageCost * cycle.maxBacklog * shortage / 2 / cycle.length};
  return cycle;
}

Cycle Cycles::cycleFor(const Decision& decision) {
  if (decision.repeats()) return complete(stockPhase(decision.runEnd), decision.cycleTime);
  return decision.made ? endless().value_or(Cycle()) : Cycle();
}

Run Cycles::run(double runEnd) {
  const Process& p = process_;
  const StockPhase phase = stockPhase(runEnd);
  const Cycle cycle = complete(phase, {});
  if (cycle.length == 0) return {0, -kInfinity, kInfinity, 0, 0, p.rate - p.baseDemand, 0};
  const double profit = cycle.parts.total();
  const double surviving = std::exp(phase.atRunEnd.exposure - phase.atStockOut.exposure);
  const double outSlope = p.rate / p.baseDemand * surviving;
  const double perTime = p.price * p.baseDemand - profit;
  const double perHeld = (p.price * p.drain.display - p.holdingCost) * p.rate;
  const double slope = (perTime * outSlope + perHeld * phase.lingering - p.unitCost * p.rate) / cycle.length;
  if (runEnd == 0) return {0, profit, slope, 0, 0, p.rate - p.baseDemand, 0};

  const double rate = p.drain.rate(runEnd);
  const double outBend = outSlope * (rate - p.drain.rate(cycle.stockOut) * outSlope);
  const double lingeringSlope = rate * phase.lingering - 1 + surviving * outSlope;
  const double shortageSlope = cycle.maxBacklog > 0 ? -slope / (p.shortageCost * backlogRate()) : 0;
  const double bend =
      (perTime * outBend + perHeld * lingeringSlope - slope * (2 * outSlope + shortageSlope)) / cycle.length;
  const double stockSlope = p.rate - p.baseDemand - rate * cycle.peakStock;
  const double rateSlope = (p.drain.decayShape - 1) * (rate - p.drain.display) / runEnd;
  return {runEnd, profit, slope, bend, cycle.peakStock, stockSlope, -rateSlope * cycle.peakStock - rate * stockSlope};
}

std::optional<Cycle> Cycles::endless() const {
  const Process& p = process_;
  if (p.drain.finalRate() == 0) return {};
  Cycle cycle;
  cycle.peakStock = (p.rate - p.baseDemand) / p.drain.finalRate();
  cycle.parts = {p.price * (p.baseDemand + p.drain.display * cycle.peakStock), -p.unitCost * p.rate,
                 -p.holdingCost * cycle.peakStock};
  return cycle;
}

double Cycles::stockAt(const Cycle& cycle, double time) {
  const Process& p = process_;
  if (time > cycle.restart) return -(p.rate - p.baseDemand) * (cycle.length - time);
  if (time >= cycle.stockOut) return -p.backlogFraction * p.baseDemand * (time - cycle.stockOut);
  const Buildup now = depletion_.at(time);
  if (time <= cycle.runEnd) return (p.rate - p.baseDemand) * now.stock;
  const double made = p.rate * cycle.peakStock / (p.rate - p.baseDemand);
  return made * std::exp(p.drain.exposure(cycle.runEnd) - now.exposure) - p.baseDemand * now.stock;
}

double Cycles::decayedBetween(const Cycle& cycle, Range span) {
  const Drain& drain = process_.drain;
  const auto loss = [&](double time) {
    return drain.decayShape * drain.decayExposure(time) / time * stockAt(cycle, time);
  };
  double sum = 0;
  // Panels shrink toward the singular start, until what is left there is lost in rounding.
  const double shrink = std::pow(0.4, 1 / std::max(1.0, drain.decayShape / 3));
  for (int panels = 0; span.high > span.low && panels < 2000; ++panels) {
    const double from = std::max(span.low, span.high * shrink);
    const double part = integratePanel(loss, {from, span.high});
    sum += part;
    if (part <= 1e-11 * sum) break;
    span.high = from;
  }
  return sum;
}

double Cycles::decayed(const Cycle& cycle) {
  // What is made and not sold has decayed; but when that is very little, the subtraction leaves only rounding.
  const double unsold = cycle.produced - cycle.sold;
  if (unsold > 1e-5 * cycle.produced) return unsold;
  if (process_.drain.decayScale == 0) return 0;
  return decayedBetween(cycle, {0, cycle.runEnd}) + decayedBetween(cycle, {cycle.runEnd, cycle.stockOut});
}

}  // namespace lotwise::production
