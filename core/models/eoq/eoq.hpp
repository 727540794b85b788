#pragma once

#include "models/eoq/item.hpp"
#include "models/shared/model.hpp"

namespace lotwise::eoq {

struct Scenario {
  std::vector<Item> items;
  allocate::PerLimit capacity;
  bool wholeUnits;
};

using Plan = std::vector<Lot>;

struct Parts {
  static Fields fields();
  static Scenario read(const Record& scenario);
  static Answer solve(const Scenario& scenario, Messages& messages);
  static Fields planFields();
  static Plan readPlan(const Scenario& scenario, const Record& plan);
  static Answer evaluate(const Scenario& scenario, const Plan& plan, Messages& messages);
  static std::vector<Curve<Scenario, Plan>> curves();
};

}  // namespace lotwise::eoq
