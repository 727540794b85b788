#pragma once

#include "models/reorder/item.hpp"
#include "models/reorder/today/situation.hpp"
#include "models/shared/model.hpp"
#include "models/shared/report.hpp"

namespace lotwise::reorder {

struct Scenario {
  /** An item with an outlook is here as its steady equivalent. */
  std::vector<Item> items;
  /** Today's facts are apart from the items, since they do not bear on the standing rule. */
  std::vector<Situation> situations;
  shared::Limits limits;
  std::optional<double> minOverallFillRate;
  /** Σ weight·D. */
  double weightedDemand = 0;
  /** Whether any item says what is on order, if only that nothing is. */
  bool listsOrders = false;
  UnmetDemand unmetDemand = UnmetDemand::waits;
  double spendingCap = kInfinity;

  double fillRateOf(const allocate::PerLimit& use) const {
    return weightedDemand > 0 ? 1 - use[kUnmetDemand] / weightedDemand : 1;
  }
};

using Plan = std::vector<Policy>;

class Policies;
Plan planOf(const Policies& policies, const std::vector<allocate::Choice>& choices);

struct Parts {
  static Fields fields();
  static Outputs outputs();
  static Scenario read(const Input& input);
  static Answer solve(const Scenario& scenario, Messages& messages);
  static Fields planFields();
  static Plan readPlan(const Scenario& scenario, const Input& input);
  static Answer evaluate(const Scenario& scenario, const Plan& plan, Messages& messages);
  static std::vector<Curve<Scenario, Plan>> curves();
};

/** False, with a message, for an item that has nothing to draw. */
bool isOrdered(const Scenario& scenario, std::size_t item, Messages& messages);

/** The highest fill rate, in tenths of a per cent, that fits the limits as the one target of every item. */
std::optional<double> fillRateThatFits(const Scenario& scenario);

Json stockAhead(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages);
Json topUp(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages);
Json frontier(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages);
Json simulate(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages);
Json steps(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages);
Json working(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages);

}  // namespace lotwise::reorder
