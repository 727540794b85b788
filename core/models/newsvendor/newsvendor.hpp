#pragma once

#include "fuzzy/goal.hpp"
#include "models/newsvendor/item.hpp"
#include "models/shared/model.hpp"
#include "models/shared/report.hpp"

namespace lotwise::newsvendor {

struct Scenario {
  std::vector<Item> items;
  shared::Limits limits{{"space", "budget"}};
  std::optional<fuzzy::Goal> goal;
  /** There is a goal, or a limit is given with a tolerance. */
  bool fuzzy = false;
};

/** Each item's order. */
using Plan = std::vector<double>;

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

}  // namespace lotwise::newsvendor
