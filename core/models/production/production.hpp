#pragma once

#include "models/production/cycle.hpp"
#include "models/shared/model.hpp"

namespace lotwise::production {

enum class Method { total, maxMin, weighted };

/** The pay-off table takes a solve for each item. */
constexpr std::size_t kMostGradedItems = 200;

struct Scenario {
  std::vector<Item> items;
  bool shortages;
  Method method;
  double space;
};

using Plan = std::vector<Decision>;

inline const char* nameOf(Method method) {
  return method == Method::total ? "total" : method == Method::maxMin ? "max-min" : "weighted";
}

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

}  // namespace lotwise::production
