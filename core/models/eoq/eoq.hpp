#pragma once

#include "models/eoq/item.hpp"
#include "models/shared/model.hpp"

namespace lotwise::eoq {

struct Scenario {
  std::vector<Item> items;
  allocate::PerLimit capacity;
  /** False where no item can have a least lot. */
  bool hasLeastLots;
};

using Plan = std::vector<Lot>;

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

}  // namespace lotwise::eoq
