// An item's profit and peak stock against the length of its run, scanned once. Neither depends on the price of space,
// so the scan brackets every peak at every price. A longer run never has a lower peak stock.
#pragma once

#include "models/production/table.hpp"

namespace lotwise::production {

class Profile {
 public:
  explicit Profile(const Process& process);

  Cycles& cycles() { return cycles_; }
  const Process& process() const { return cycles_.process(); }
  /** From a run of 0 up to the last that is of use, in rising order. The profit is monotone between neighbours. */
  const std::vector<Run>& knots() const { return knots_; }
  /** Running without a stop, where that beats every finite run. Its `runEnd` is a stand-in, beyond the last knot. */
  const std::optional<Run>& endless() const { return endless_; }
  bool isEndless(double runEnd) const { return endless_ && runEnd == endless_->runEnd; }

  Run at(double runEnd);
  /** The peak of weight × profit - stockPrice × stock between two runs where it rises and falls. */
  Run peakBetween(const Run& low, const Run& high, double weight, double stockPrice);
  /** Where the profit crosses `level` between two neighbouring knots. */
  Run crossing(const Run& low, const Run& high, double level);

 private:
  void addTurns();
  void dropUseless();

  Cycles cycles_;
  RunTable table_;
  std::vector<Run> knots_;
  std::optional<Run> endless_;
  Run lastPeak_{NAN};
};

}  // namespace lotwise::production
