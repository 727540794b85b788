// The paper's procedure for the three costs: pay-off table, max-min, the cost that matters most, and the Pareto test.
#pragma once

#include "models/horizon/equal.hpp"

namespace lotwise::horizon {

struct Compromise {
  double stockSpan;
  /** From what the plan reaches to what no plan exceeds. Its low end is minus infinity when the goals are out of reach.
   */
  Range satisfaction;
};

class CostGoals {
 public:
  /** `cycles` must have some span allowed. */
  CostGoals(const Season& season, const EqualCycles& cycles);

  const fuzzy::Payoff& payoff() const { return payoff_; }
  const std::vector<fuzzy::Goal>& goals() const { return goals_; }
  /** Whether some plan keeps all three costs within their worst values. */
  bool reachable() const { return !spansReaching(0).empty(); }
  Compromise settle() const;
  /** How far the sum of the three costs can fall from `costs` with none of them rising. */
  double paretoSlack(const std::vector<double>& costs) const;

 private:
  RangeSet spansWithin(const std::vector<double>& ceilings) const;
  RangeSet spansReaching(double satisfaction) const;

  const EqualCycles& cycles_;
  CostIndex priority_;
  fuzzy::Payoff payoff_;
  std::vector<fuzzy::Goal> goals_;
};

}  // namespace lotwise::horizon
