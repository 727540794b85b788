// Finds the prices that give the least Lagrangian bound on the plans within given ranges.
#pragma once

#include "allocate/pass.hpp"

namespace lotwise::allocate {

/** One plan's positions, and its weight in a mix. */
struct MixedPlan {
  double weight;
  std::vector<double> positions;
};

struct Relaxation {
  /** The pass at the best prices. */
  Pass centre;
  /** Minus infinity when nothing fits. */
  double bound = -kInfinity;
  /** When the centre does not clear the limits: plans that are all best at its prices, and fit on average. */
  std::vector<MixedPlan> mix;
  /** The best plan that fits among those that the cutting planes met, if any does. */
  Plan fitting;
  /** How far the bound may be above the least one, if the search for that stopped early by `Target::roughness`. */
  double imprecision = 0;

  bool exact() const { return mix.empty(); }
};

struct Target {
  /** With `nearby`, the bound holds only around the starting choices. */
  Effort effort;
  /** Work stops once the bound is this low. */
  double cutoff;
  /** How close to the least bound is close enough, relative to the plan's magnitude. */
  double tolerance;
  /** A bound that cannot reach the cutoff is needed only to within this share of its distance from it. */
  double roughness = 0;
};

/** Starts from the prices and choices of `start`, which may have no choices. */
Relaxation relax(Problem& problem, const Ranges& ranges, const Plan& start, const Target& target);

}  // namespace lotwise::allocate
