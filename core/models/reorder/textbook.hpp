// The textbook's answer: the economic lot first, then the mean plus z standard deviations, as if demand were normal.
#pragma once

#include <string_view>

#include "models/reorder/item.hpp"

namespace lotwise::reorder {

struct ZRule {
  /** The input that sets z: the one that asks for most. */
  std::string_view setBy;
  double z;
  /** The chance, or for a fill rate the loss G(z), that z is looked up from. */
  double lookedUp;
  Policy policy;
};

/** `overallTarget` stands in for a fill rate, or is 0. The level is rounded up where it must be whole. */
ZRule zRule(const Item& item, double overallTarget);

}  // namespace lotwise::reorder
