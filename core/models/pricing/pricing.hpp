#pragma once

#include "models/pricing/item.hpp"
#include "models/shared/model.hpp"

namespace lotwise::pricing {

struct PriceBreak {
  Case rule = Case::none;
  /** A point, unless the level is a decision. */
  Range level;
  double boostScale = 0;
  double boostDecay = 0;

  Terms terms(Case chosen, double atLevel) const {
    return {chosen, atLevel, boostScale * std::exp(-boostDecay * atLevel)};
  }
};

struct Scenario {
  std::vector<Item> items;
  allocate::PerLimit capacity;
  PriceBreak priceBreak;
};

struct Plan {
  Terms terms;
  std::vector<Offer> offers;
};

inline const char* nameOf(Case rule) { return rule == Case::above ? "above" : "below"; }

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

}  // namespace lotwise::pricing
