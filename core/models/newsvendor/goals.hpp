// Stretching the limits against a profit goal: the greatest satisfaction that both allow.
#pragma once

#include "models/newsvendor/newsvendor.hpp"
#include "models/newsvendor/orders.hpp"

namespace lotwise::newsvendor {

struct Compromise {
  allocate::Allocation allocation;
  /** Minus infinity when the goal is out of reach; the plan is then the nearest one. */
  double satisfaction;
  /** No plan's satisfaction exceeds this. */
  double bound;
};

class GoalSearch {
 public:
  explicit GoalSearch(const Scenario& scenario);

  Orders& orders() { return orders_; }
  /** The scenario's own goal, or the derived one. None can be derived if no plan fits the unstretched limits. */
  const std::optional<fuzzy::Goal>& goal() const { return goal_; }
  /** The best plan with the share `stretch` of each tolerance taken up. */
  allocate::Allocation bestAt(double stretch, bool shadowPrices = false, std::optional<double> target = {});
  /** The least membership, of the goal and the limits. */
  double satisfactionOf(double profit, const allocate::PerLimit& use) const;
  Compromise settle();

 private:
  const Scenario& scenario_;
  Orders orders_;
  std::optional<fuzzy::Goal> goal_;
  allocate::Options options_;
  /** The plans that a derived goal comes from, with which the search for the compromise also begins. */
  allocate::Allocation tight_;
  allocate::Allocation stretched_;
};

}  // namespace lotwise::newsvendor
