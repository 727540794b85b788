#pragma once

#include "numerics/grid.hpp"
#include "scenario/messages.hpp"

namespace lotwise::shared {

/** The lots that an item may be ordered in. */
struct LotRule {
  Range bounds{0, kInfinity};
  /** Packs, or whole units. */
  Grid grid;

  bool operator==(const LotRule&) const = default;
};

/** For a plan that the user chose: a warning for each way in which a lot breaks its rule. */
void warnOfLot(std::size_t item, double quantity, const LotRule& rule, Messages& messages);

}  // namespace lotwise::shared
