// The two ways to settle between goals: raise the least membership (max-min), or their weighted mean.
#pragma once

#include <functional>
#include <vector>

#include "fuzzy/goal.hpp"
#include "numerics/range.hpp"

namespace lotwise::fuzzy {

/** What one trial of a satisfaction level shows. */
struct Trial {
  /** At least 0 if the level was reached. It falls as the level rises, and the search is fastest if it does so
   * smoothly. */
  double margin;
  /** A level that the trial's plan is known to reach, which may differ from the one tried. */
  double reached = -kInfinity;
  /** A level that no plan exceeds. */
  double ceiling = kInfinity;
};

/** Brackets the greatest level in `levels` that can be reached. Its low end is minus infinity if none can. */
Range greatestSatisfaction(const std::function<Trial(double)>& attempt, Range levels, double precision);

/** For goals that cannot all be met: the greatest level below 0 that can, or minus infinity. */
double nearestSatisfaction(const std::function<Trial(double)>& attempt);

double leastGrade(const std::vector<Goal>& goals, const std::vector<double>& values);
double meanMembership(const std::vector<Goal>& goals, const std::vector<double>& values,
                      const std::vector<double>& weights);
/** The product of the distances from each goal's best. Not finite on overflow. */
double regretProduct(const std::vector<Goal>& goals, const std::vector<double>& values);

}  // namespace lotwise::fuzzy
