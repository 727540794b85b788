#include "models/production/shape.hpp"

namespace lotwise::production {

double profitCeiling(const Process& process, const StockPhase& phase) {
  const Drain& drain = process.drain;
  const double ratio = process.rate / process.baseDemand;
  const double madePerSale = ratio * phase.atRunEnd.stock / phase.atStockOut.stock;  // 1/S
  const double holding = process.netHoldingCost();
  double least = 0;  // of c over the longer runs
  if (holding < 0) {
    // L/S is at most (1/S - 1) over the least rate to come. 1/S stays above the lesser of its present value and K/d₀,
    // and below K/d₀ unless decay speeds up.
    const double perLoss = process.unitCost + holding / (drain.speedsUp() ? phase.atRunEnd.rate : drain.finalRate());
    if (perLoss < 0 && drain.speedsUp()) return kInfinity;
    least = process.unitCost + perLoss * ((perLoss < 0 ? ratio : std::min(madePerSale, ratio)) - 1);
  } else if (!drain.speedsUp()) {
    least = madePerSale * (process.unitCost + holding * phase.lingering);
  } else {
    least = process.unitCost * std::min(madePerSale, ratio);
    // c rises until the stock-out passes the summit of u, and from then on 1/S has a floor.
    if (phase.atStockOut.draining() < 0.999) {
      const double floor = std::exp((1 - std::pow(ratio, -drain.decayShape)) / drain.decayShape);
      const double now = madePerSale * (process.unitCost + holding * phase.lingering);
      least = std::max(least, std::min(now, process.unitCost * floor));
    }
  }
  return process.baseDemand * (process.price - least);
}

// Spreading the setup cost makes the return fall, and the drain, which slows the growth of stock, makes it rise. Each
// test shows the first to be the stronger throughout.
bool returnsDiminish(const Process& process, const StockPhase& phase) {
  const Buildup& first = phase.atRunEnd;
  const Buildup& last = phase.atStockOut;
  if (process.netHoldingCost() < 0 || !(last.draining() < 0.999)) return false;
  const double shape = process.drain.steady() ? 1 : process.drain.decayShape;
  const double steepening = 1 + std::max(shape - 1, 0.0) / (1 - first.draining());
  if (process.backlogRate() == 0) return first.draining() * steepening < 2 * (1 - last.draining());

  // With no run at all: the length of the shortage, and how far the profit is below d₀ (s - p).
  const double waiting = process.shortageCost * process.backlogRate();
  const double shortage = std::sqrt(2 * process.setupCost / waiting);
  const double lost = (process.baseDemand - process.catchUpRate()) * std::max(process.price - process.unitCost, 0.0);
  const double shortfall = lost + waiting * shortage;
  const double spreading = (2 - shortfall / (waiting * shortage)) * last.stock / (last.time + shortage);
  if (shape >= 1) return first.rate * first.time * steepening < spreading;
  // Decay that starts at an infinite rate is outweighed instead by what it adds to c.
  const double leverage = 1 + process.baseDemand * process.unitCost / shortfall;
  return process.drain.display * first.time < spreading &&
         leverage * std::log(process.rate / process.baseDemand) * (1 - last.draining() / shape) >= 1;
}

}  // namespace lotwise::production
