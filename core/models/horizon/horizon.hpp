#pragma once

#include "models/horizon/season.hpp"
#include "models/shared/model.hpp"

namespace lotwise::horizon {

using Scenario = Season;
using Plan = Schedule;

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

}  // namespace lotwise::horizon
