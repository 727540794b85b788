// The best plan on one side of the price break, with the level chosen if it is a decision.
#pragma once

#include "allocate/allocate.hpp"
#include "models/pricing/pricing.hpp"

namespace lotwise::pricing {

struct CaseResult {
  Terms terms;
  /** Its bound covers every level allowed. */
  allocate::Allocation allocation;
  std::optional<std::size_t> unboundedItem;

  double profit() const { return unboundedItem ? kInfinity : allocation.value; }
};

CaseResult solveUnder(const Scenario& scenario, const Terms& terms, allocate::Options options = {});
/** `rival` is the profit that this case must beat to be chosen. */
CaseResult solveCase(const Scenario& scenario, Case rule, double rival = -kInfinity);

}  // namespace lotwise::pricing
