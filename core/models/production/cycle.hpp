// One production cycle, which the run's end t₁ fixes but for the length of the shortage that follows.
#pragma once

#include "models/production/item.hpp"

namespace lotwise::production {

/** Signed, for one time unit. */
struct ProfitParts {
  double sales = 0;
  double production = 0;
  double holding = 0;
  double setup = 0;
  double shortage = 0;

  double total() const { return sales + production + holding + setup + shortage; }
};

struct Decision {
  bool made = false;
  /** Infinite for a run that never stops. */
  double runEnd = 0;
  /** Without it, the best shortage follows the run. */
  std::optional<double> cycleTime;

  bool repeats() const { return made && runEnd < kInfinity; }
};

struct Cycle {
  double runEnd = 0;
  double stockOut = 0;
  double restart = 0;
  double length = 0;
  double runEndStock = 0;
  /** Above the stock at the run's end if decay that speeds up has turned it down by then. */
  double peakStock = 0;
  double held = 0;  // the integral of the stock
  double maxBacklog = 0;
  double produced = 0;
  double sold = 0;
  ProfitParts parts;
};

/** A run's profit, with the best shortage, and its peak stock: each with two derivatives in the run's length. */
struct Run {
  double runEnd;
  double profit;
  double profitSlope;
  double profitBend;
  double stock;
  double stockSlope;
  double stockBend;

  /** Whether no longer run has more stock. */
  bool settled() const { return stockSlope == 0; }
};

/** From the start of a run until its stock is gone. */
struct StockPhase {
  Buildup atRunEnd;
  Buildup atStockOut;
  double lingering = 0;
  double held = 0;
};

class Cycles {
 public:
  explicit Cycles(const Process& process) : process_(process), depletion_(process.drain) {}

  const Process& process() const { return process_; }
  StockPhase stockPhase(double runEnd);
  Run runOf(const StockPhase& phase);
  Run run(double runEnd) { return runOf(stockPhase(runEnd)); }
  /** The limit of the profit of ever longer runs; none if their stock grows without end. */
  std::optional<ProfitParts> endlessParts() const;
  double endlessPeak();
  /** A cycle time before the stock-out gives no shortage. */
  Cycle cycleFor(const Decision& decision);
  /** Net stock at any time in a cycle. */
  double stockAt(const Cycle& cycle, double time);
  /** The units decayed between two times in one phase, by quadrature. */
  double decayedBetween(const Cycle& cycle, Range span);
  double decayed(const Cycle& cycle);

 private:
  bool pastSummit(const Buildup& buildup);
  Cycle complete(const StockPhase& phase, std::optional<double> length);

  Process process_;
  Depletion depletion_;
};

}  // namespace lotwise::production
