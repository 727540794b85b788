// With lost sales, the stock that is left when a delivery arrives is (p - X_L)⁺, for a position p.
#pragma once

#include <vector>

#include "models/reorder/span.hpp"

namespace lotwise::reorder {

struct Leftover {
  double stock;
  double chance;
};

/**
 * Its distribution, as points with their chances: exact for counts, and otherwise the nodes of a quadrature that is
 * fine enough for the loss function of `next`, the demand that this stock then meets. Leftovers that `next` cannot
 * exhaust are left out, since they add no shortage.
 */
std::vector<Leftover> leftoversOf(double position, const Span& lead, const Span& next);

}  // namespace lotwise::reorder
