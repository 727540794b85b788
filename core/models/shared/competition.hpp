// The picture of items competing for a limit. At a price for the limit, each item takes as much of it as pays, so its
// use against that price is also what one more unit earns it. The best plan cuts all these curves at one height.
#pragma once

#include <functional>

#include "models/shared/outputs.hpp"
#include "models/shared/report.hpp"

namespace lotwise::shared {

/** The items with no rounding to packs or whole units, where every limit has a price. */
template <class Item>
std::vector<Item> divisible(std::vector<Item> items) {
  for (Item& item : items) item.rule.grid = {};
  return items;
}

/** The curves of the first few items and of `chosen`. `planned` gives an item's use in the plan. */
Json competition(allocate::Items& items, const Limits& limits, const allocate::PerLimit& prices, std::size_t chosen,
                 const std::function<allocate::PerLimit(std::size_t)>& planned);

/** Its entry in a model's table. */
Field competitionCurve();

}  // namespace lotwise::shared
