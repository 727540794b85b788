#include "models/production/cycle.hpp"

#include "numerics/quadrature.hpp"
#include "numerics/roots.hpp"

namespace lotwise::production {

// Stock runs out when d₀ ∫e^Λ up to t₂ equals K ∫e^Λ up to t₁. In z = log ∫e^Λ that is a fixed distance, and dt/dz = u.
StockPhase Cycles::stockPhase(double runEnd) {
  if (runEnd == 0) return {};
  const Drain& drain = process_.drain;
  const double ratio = process_.rate / process_.baseDemand;
  const Buildup first = depletion_.at(runEnd);
  Buildup last = first;
  const auto remaining = [&](double time) {
    last = depletion_.at(time);
    const double distance = std::log(ratio * first.stock / last.stock) - (last.exposure - first.exposure);
    const double slope = 1 - last.draining();
    const double bend = -drain.rateSlopeGiven(time, last.rate) * square(last.stock) - last.draining() * slope;
    const double higherOrders = distance * (slope + (square(slope) + bend) * distance / 3) / 2;
    return Sloped{last.stock * distance * (std::abs(higherOrders) < 0.5 ? 1 + higherOrders : 1), -1};
  };
  const double undrained = (ratio - 1) * first.stock;
  // The first guess is exact for a steady rate. Steep decay ends the stock sooner.
  double guess = runEnd + (first.rate * undrained > 0 ? std::log1p(first.rate * undrained) / first.rate : undrained);
  if (drain.decayShape > 2 && drain.decayScale > 0 && guess > runEnd * (1 + 2 / drain.decayShape)) {
    const double exposure = first.exposure + std::log(ratio * drain.decayShape);
    guess = std::min(guess, std::pow(exposure / drain.decayScale, 1 / drain.decayShape));
  }
  // The last step is too short to need another evaluation.
  const double shortStep = 3e-4 / (first.rate * guess + std::max(1.0, drain.decayShape));
  const double stockOut = fallingRoot(remaining, {runEnd, (runEnd + undrained) * (1 + 1e-12)}, guess, shortStep);
  last = depletion_.nudged(last, stockOut);

  const double lingering = depletion_.lingering(first, last);
  return {first, last, lingering,
          process_.rate * (first.held + first.stock * lingering) - process_.baseDemand * last.held};
}

bool Cycles::pastSummit(const Buildup& buildup) {
  return process_.drain.speedsUp() && buildup.draining() > 0.999 && buildup.time >= depletion_.summit().time;
}

Cycle Cycles::complete(const StockPhase& phase, std::optional<double> length) {
  const Process& p = process_;
  const double backlogRate = p.backlogRate();
  const double catchUpRate = p.catchUpRate();
  Cycle cycle{phase.atRunEnd.time, phase.atStockOut.time};
  cycle.runEndStock = (p.rate - p.baseDemand) * phase.atRunEnd.stock;
  cycle.peakStock = pastSummit(phase.atRunEnd) ? endlessPeak() : cycle.runEndStock;
  cycle.held = phase.held;
  cycle.sold = p.baseDemand * cycle.stockOut + p.drain.display * phase.held;
  cycle.produced = p.rate * cycle.runEnd;

  double shortage = length ? std::max(0.0, *length - cycle.stockOut) : 0;
  if (!length && backlogRate > 0) {
    // A shortage of y adds m y - γ y² to the cycle's earnings N, and (N + m y - γ y²) / (t₂ + y) peaks at this y.
    const double earned = p.price * cycle.sold - p.unitCost * cycle.produced - p.holdingCost * phase.held - p.setupCost;
    const double lead =
        ((p.price - p.unitCost) * catchUpRate * cycle.stockOut - earned) / (p.shortageCost * backlogRate / 2);
    if (lead > 0) shortage = lead / (cycle.stockOut + std::sqrt(square(cycle.stockOut) + lead));
  }
  cycle.length = cycle.stockOut + shortage;
  cycle.maxBacklog = backlogRate * shortage;
  cycle.restart = cycle.length - cycle.maxBacklog / (p.rate - p.baseDemand);
  cycle.sold += catchUpRate * shortage;
  cycle.produced += catchUpRate * shortage;
  cycle.parts = {p.price * cycle.sold / cycle.length, -p.unitCost * cycle.produced / cycle.length,
                 -p.holdingCost * phase.held / cycle.length, -p.setupCost / cycle.length,
                 -p.shortageCost * cycle.maxBacklog * shortage / 2 / cycle.length};
  return cycle;
}

Cycle Cycles::cycleFor(const Decision& decision) {
  if (decision.repeats()) return complete(stockPhase(decision.runEnd), decision.cycleTime);
  const std::optional<ProfitParts> parts = endlessParts();
  return decision.made && parts ? Cycle{.peakStock = endlessPeak(), .parts = *parts} : Cycle();
}

Run Cycles::runOf(const StockPhase& phase) {
  const Process& p = process_;
  const Buildup& first = phase.atRunEnd;
  const Cycle cycle = complete(phase, {});
  if (cycle.length == 0) return {0, -kInfinity, kInfinity, 0, 0, p.rate - p.baseDemand, 0};
  const double profit = cycle.parts.total();
  const double outSlope = first.time > 0 ? phase.atStockOut.stock / first.stock : p.rate / p.baseDemand;
  const double surviving = outSlope * p.baseDemand / p.rate;
  const double perTime = p.price * p.baseDemand - profit;
  const double perHeld = -p.netHoldingCost() * p.rate;
  const double slope = (perTime * outSlope + perHeld * phase.lingering - p.unitCost * p.rate) / cycle.length;
  if (first.time == 0) return {0, profit, slope, 0, 0, p.rate - p.baseDemand, 0};

  const double outBend = outSlope * (first.rate - phase.atStockOut.rate * outSlope);
  const double lingeringSlope = first.rate * phase.lingering - 1 + surviving * outSlope;
  const double shortageSlope = cycle.maxBacklog > 0 ? -slope / (p.shortageCost * p.backlogRate()) : 0;
  const double bend =
      (perTime * outBend + perHeld * lingeringSlope - slope * (2 * outSlope + shortageSlope)) / cycle.length;
  Run run{first.time, profit, slope, bend, cycle.peakStock, 0, 0};
  if (pastSummit(first) || (p.drain.steady() && first.draining() > 1 - 1e-11)) return run;
  run.stockSlope = (p.rate - p.baseDemand) * std::max(1 - first.draining(), 1e-16);
  run.stockBend = -p.drain.rateSlopeGiven(first.time, first.rate) * run.stock - first.rate * run.stockSlope;
  return run;
}

std::optional<ProfitParts> Cycles::endlessParts() const {
  const Process& p = process_;
  if (p.drain.finalRate() == 0) return {};
  const double stock = (p.rate - p.baseDemand) / p.drain.finalRate();
  return ProfitParts{p.price * (p.baseDemand + p.drain.display * stock), -p.unitCost * p.rate, -p.holdingCost * stock};
}

double Cycles::endlessPeak() {
  const Process& p = process_;
  return (p.rate - p.baseDemand) * (p.drain.speedsUp() ? depletion_.summit().stock : 1 / p.drain.finalRate());
}

double Cycles::stockAt(const Cycle& cycle, double time) {
  const Process& p = process_;
  if (time > cycle.restart) return -(p.rate - p.baseDemand) * (cycle.length - time);
  if (time >= cycle.stockOut) return -p.backlogFraction * p.baseDemand * (time - cycle.stockOut);
  const Buildup now = depletion_.at(time);
  if (time <= cycle.runEnd) return (p.rate - p.baseDemand) * now.stock;
  const double made = p.rate * cycle.runEndStock / (p.rate - p.baseDemand);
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
