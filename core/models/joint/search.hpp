// Branch and bound on the base period T. At a given T each item's best multiple is known, so this one axis holds every
// plan that could be best. Over a span of T, the items whose multiple stays the same form one EOQ problem, and each
// other item costs at least its own least over the span. That bound is exact once no multiple changes within the span.
#pragma once

#include "models/joint/item.hpp"

namespace lotwise::joint {

struct Proved {
  Plan plan;
  /** No plan costs less. */
  double bound;
};

/** Some item must cost something to hold. */
Proved search(const Scenario& scenario);

}  // namespace lotwise::joint
