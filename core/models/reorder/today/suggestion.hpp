// What one item should order at a stock position, by its standing rule and before any spending cap.
#pragma once

#include "models/reorder/today/shortage.hpp"
#include "models/reorder/today/situation.hpp"

namespace lotwise::reorder {

struct Suggestion {
  /** The part of the gap to the level that is not bought, because those customers will have gone. */
  double lostBeforeDelivery = 0;
  /** Before the lot rules, and after them. */
  double need = 0;
  double quantity = 0;
};

struct Advice : Suggestion {
  Shortage shortage;
};

/** Packs; or whole units where the level is whole. */
Grid orderGridOf(const Item& item);

/** The order where demand waits, after the lot rules. */
double standingOrder(const Item& item, const Policy& policy, double position);

/** With lost sales, the order leaves as much unmet after its delivery as the standing rule does in each period. */
Advice advise(const Item& item, const Policy& policy, double position, UnmetDemand unmetDemand);

/** The same quantity, where its shortage is not wanted. */
double suggest(const Item& item, const Policy& policy, double position, UnmetDemand unmetDemand);

}  // namespace lotwise::reorder
