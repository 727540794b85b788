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
  double peakStock = 0;
  double held = 0;  // the integral of the stock
  double maxBacklog = 0;
  double produced = 0;
  double sold = 0;
  ProfitParts parts;
};

/** A run's profit, with the best shortage, and its closing stock: each with two derivatives in the run's length. */
struct Run {
  double runEnd;
  double profit;
  double profitSlope;
  double profitBend;
  double stock;
  double stockSlope;
  double stockBend;
};

class Cycles {
 public:
  explicit Cycles(const Process& process) : process_(process), depletion_(process.drain) {}

  const Process& process() const { return process_; }
  Run run(double runEnd);
  /** The limit of ever longer runs; none if their stock grows without end. Only its parts and stock are set. */
  std::optional<Cycle> endless() const;
  /** A cycle time before the stock-out gives no shortage. */
  Cycle cycleFor(const Decision& decision);
  /** Net stock at any time in a cycle. */
  double stockAt(const Cycle& cycle, double time);
  /** The units decayed between two times in one phase, by quadrature. */
  double decayedBetween(const Cycle& cycle, Range span);
  double decayed(const Cycle& cycle);

 private:
  struct StockPhase {
    Buildup atRunEnd;
    Buildup atStockOut;
    double lingering = 0;
    double held = 0;
  };

  StockPhase stockPhase(double runEnd);
  Cycle complete(const StockPhase& phase, std::optional<double> length) const;
  /** The backlog at its peak, and the units made to clear it, for each time unit of shortage. */
  double backlogRate() const;
  double catchUpRate() const { return process_.rate * backlogRate() / (process_.rate - process_.baseDemand); }

  Process process_;
  Depletion depletion_;
  /** The last run's stock-out time over its length, as the next one's first guess. */
  double lastRatio_ = NAN;
};

}  // namespace lotwise::production
