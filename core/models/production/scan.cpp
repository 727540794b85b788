#include "models/production/scan.hpp"

#include "models/production/shape.hpp"

namespace lotwise::production {
namespace {

// Beyond these, only the run that never stops is considered.
constexpr double kLongestRun = 1e9;
constexpr double kMostExposure = 1e7;
constexpr std::size_t kMostKnots = 1000;
constexpr int kMostHalvings = 16;
constexpr double kWidestBracket = 64;
// A turn of the return is placed so closely that a peak beside it could add no more than this share of the profit.
constexpr double kHiddenGain = 1e-7;

class Scan {
 public:
  explicit Scan(Cycles& cycles)
      : cycles_(cycles), process_(cycles.process()), flat_(1e-9 * (process_.rate - process_.baseDemand)) {}

  std::vector<Run> run() {
    const double centre = classicRun();
    const double endless = cycles_.endlessParts().value_or(ProfitParts()).total();
    knots_.reserve(4);
    keep(cycles_.run(0));
    StockPhase phase = cycles_.stockPhase(1.1 * centre);
    if (!returnsDiminish(process_, phase)) phase = firstBelow(centre / 32);
    while (knots_.size() < kMostKnots) {
      const Run run = cycles_.runOf(phase);
      if (knots_.size() > 1 && !std::isfinite(run.profit + run.profitSlope)) break;
      if (knots_.size() > 1 && !returnsDiminish(process_, phase)) fillIn(knots_.back(), run, kMostHalvings);
      keep(run);
      const double needed = run.settled() ? std::max(record_, endless * (1 + 1e-10)) : record_;
      if (profitCeiling(process_, phase) <= needed) break;
      if (!(run.runEnd < kLongestRun * centre && phase.atRunEnd.exposure < kMostExposure)) break;
      phase = cycles_.stockPhase(after(phase.atRunEnd));
    }
    return std::move(knots_);
  }

 private:
  /** The classic production run, with the drain as a further holding cost; or sooner, if stock drains before then. */
  double classicRun() const {
    const Process& p = process_;
    const double spread = 2 * p.setupCost * p.baseDemand / (p.rate * (p.rate - p.baseDemand));
    const double plain = std::min(std::sqrt(spread / p.holdingCost), p.drain.timeScale());
    const double holding = p.netHoldingCost() + p.unitCost * p.drain.rate(plain);
    return holding > 0 ? std::min(std::sqrt(spread / holding), 2 * plain) : plain;
  }

  /** A run so short that the ones before it are proved to be simple, or lose money, or can hide no gain. */
  StockPhase firstBelow(double runEnd) {
    const Run& none = knots_.front();
    for (int count = 0;; ++count, runEnd /= 4) {
      const StockPhase phase = cycles_.stockPhase(runEnd);
      const Run run = cycles_.runOf(phase);
      const double hidden =
          std::max(std::abs(returnOf(run) - returnOf(none)) * run.stock, std::abs(curlOf(run)) * square(runEnd));
      const bool loses = run.profit <= 0 && none.profit < run.profit && run.profitSlope > 0;
      if (loses || !(hidden > kHiddenGain * std::abs(run.profit)) || returnsDiminish(process_, phase) || count == 100)
        return phase;
    }
  }

  /** Steps are finer where a steep decay sets in, and coarser once the stock has settled. */
  double after(const Buildup& last) const {
    const Drain& drain = process_.drain;
    const bool turning =
        drain.decayShape > 2 && drain.decayExposure(2 * last.time * process_.rate / process_.baseDemand) > 0.01;
    return last.time * std::pow(last.exposure > 100 ? 4 : 2, turning ? std::max(2 / drain.decayShape, 1.0 / 24) : 1);
  }

  /** The profit that a unit of stock adds. At any price of space, a peak lies where this falls through the price. */
  double returnOf(const Run& run) const { return run.profitSlope / std::max(run.stockSlope, flat_); }
  /** The return's slope, times the stock's. */
  double curlOf(const Run& run) const {
    return run.profitBend - (run.stockSlope > flat_ ? returnOf(run) * run.stockBend : 0);
  }

  /** Halves a step until the return's slope at each end agrees with its change across the step. */
  void fillIn(Run low, const Run& high, int halvings) {
    const double direction = returnOf(high) > returnOf(low) ? 1 : -1;
    const double atLow = curlOf(low);
    const double atHigh = (low.stockSlope > flat_) == (high.stockSlope > flat_) ? curlOf(high) : 0;
    if (halvings == 0 || !(direction * atLow < 0 || direction * atHigh < 0)) return;
    const double hidden = std::max(std::abs(atLow), std::abs(atHigh)) * square(high.runEnd - low.runEnd);
    if (!(hidden > kHiddenGain * std::max(std::abs(high.profit), record_)) || knots_.size() >= kMostKnots) return;
    const Run middle = cycles_.run(std::sqrt(low.runEnd * high.runEnd));
    fillIn(low, middle, halvings - 1);
    keep(middle);
    fillIn(middle, high, halvings - 1);
  }

  /** While the return keeps its direction and its sign, two runs bracket all that one between them would. */
  void keep(const Run& run) {
    record_ = std::max(record_, run.profit);
    if (knots_.size() >= 2) {
      const Run& earlier = knots_[knots_.size() - 2];
      const double middle = returnOf(knots_.back());
      if ((returnOf(earlier) - middle) * (middle - returnOf(run)) > 0 && earlier.profitSlope * run.profitSlope > 0 &&
          run.runEnd <= kWidestBracket * earlier.runEnd && !knots_.back().settled()) {
        knots_.pop_back();
      }
    }
    knots_.push_back(run);
  }

  Cycles& cycles_;
  const Process& process_;
  /** A slope of the stock below this is mostly rounding. */
  double flat_;
  /** The best profit so far, or that of not making the item. */
  double record_ = 0;
  std::vector<Run> knots_;
};

}  // namespace

std::vector<Run> scanRuns(Cycles& cycles) { return Scan(cycles).run(); }

}  // namespace lotwise::production
