// How an item's value and use change with its position, by differences.
#pragma once

#include "allocate/items.hpp"

namespace lotwise::allocate {

struct Rate {
  double value = 0;
  PerLimit use{};

  double netOf(const PerLimit& prices) const { return value - dot(prices, use); }
};

/** The mean rate across `around`; zero where the item has no choice at an end. */
inline Rate rateAcross(Items& items, std::size_t item, const PerLimit& prices, Range around) {
  const Choice low = items.heldAt(item, prices, around.low);
  const Choice high = items.heldAt(item, prices, around.high);
  if (!low.exists() || !high.exists() || !(around.width() > 0)) return {};
  Rate rate{(high.value - low.value) / around.width()};
  for (std::size_t k = 0; k < kLimits; ++k) rate.use[k] = (high.use[k] - low.use[k]) / around.width();
  return rate;
}

inline Range within(double position, double reach, Range bounds) {
  return bounds.within({position - reach, position + reach});
}

}  // namespace lotwise::allocate
