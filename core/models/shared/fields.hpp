// Fields that mean the same in several models, and their readers.
#pragma once

#include "allocate/items.hpp"
#include "scenario/record.hpp"

namespace lotwise::shared {

/** The list of items, each with a name and `members`. */
Field itemsField(Fields members);
Field planItemsField(Fields members);
Field limitsField(Fields limits);
Field limitField(std::string_view key, std::string_view label, std::string_view help);
Field spaceLimitField();
/** Space, investment and average stock. */
Field stockLimitsField();

Field spaceField();
Field orderCostField();
Field holdingCostField();
Field minQuantityField();
Field maxQuantityField();
Field wholeUnitsField();

enum StockLimit : std::size_t { kSpace, kInvestment, kAverageStock };

/** The capacities in the order of `StockLimit`. */
allocate::PerLimit readStockLimits(const Record& limits);
Range readLotBounds(const Record& item, bool wholeUnits);

template <class Read>
auto readEach(const Record& list, const Read& read) {
  const std::vector<Record> elements = list.elements();
  std::vector<decltype(read(list))> all;
  all.reserve(elements.size());
  for (const Record& element : elements) all.push_back(read(element));
  return all;
}

}  // namespace lotwise::shared
