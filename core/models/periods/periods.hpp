#pragma once

#include "models/periods/item.hpp"
#include "models/shared/model.hpp"

namespace lotwise::periods {

constexpr std::size_t kMostPeriods = 10'000;

struct Scenario {
  std::vector<Item> items;
};

/** Each item's orders. */
using Plan = std::vector<Amounts>;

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

Json steps(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages);

}  // namespace lotwise::periods
