// The three methods, each a few calls to the allocator with different stakes.
#pragma once

#include "allocate/allocate.hpp"
#include "models/production/production.hpp"
#include "models/production/runs.hpp"

namespace lotwise::production {

inline allocate::PerLimit spaceOnly(double space) { return {space, kInfinity, kInfinity, kInfinity}; }

/** A choice's companion is the item's profit. */
std::vector<double> profitsOf(const allocate::Plan& plan);

allocate::Allocation allocateSpace(std::vector<Stake> stakes, double space, bool shadowPrices = false);

struct Outcome {
  /** With a graded method, its price is in satisfaction. */
  allocate::Allocation allocation;
  bool reachable = true;
  /** No plan's satisfaction exceeds this. */
  double bound = 1;
};

class Planner {
 public:
  explicit Planner(const Scenario& scenario) : scenario_(scenario) {}

  Profile& profile(std::size_t item) { return profiles()[item]; }
  /** For valuing a given plan, which needs no scan. */
  Cycles cyclesOf(std::size_t item);
  /** Each item counting for its profit. */
  std::vector<Stake> plainStakes();
  const fuzzy::Payoff& payoff();
  const std::vector<fuzzy::Goal>& goals();
  double satisfactionOf(Method method, const std::vector<double>& profits);
  Outcome solve(Method method);

 private:
  /** Scanned when first needed. */
  std::vector<Profile>& profiles();
  void settleTies(std::vector<double>& row, std::size_t first) const;
  std::vector<Stake> stakesAt(double satisfaction);
  Outcome maxMin();
  Outcome weighted();

  const Scenario& scenario_;
  std::vector<Profile> profiles_;
  fuzzy::Payoff payoff_;
  std::vector<fuzzy::Goal> goals_;
};

}  // namespace lotwise::production
