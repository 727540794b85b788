// Fields that mean the same in several models, and their readers.
#pragma once

#include "allocate/items.hpp"
#include "columns/column.hpp"
#include "models/shared/lot_rule.hpp"

namespace lotwise::shared {

/** The list of items, each with a name, `members` and labels. */
Field itemsField(std::string_view typeName, Fields members);
Field labelsField();
Field planItemsField(Fields members);
Field limitsField(Fields limits);
Field limitField(std::string_view key, std::string_view label, std::string_view help);
Field spaceLimitField();
/** Space, investment and average stock. */
Field stockLimitsField();

Field spaceField();
Field orderCostField();
Field holdingCostField();
Field holdingRateField();
Field minQuantityField();
Field maxQuantityField();
Field packSizeField();
Field wholeUnitsField();

enum StockLimit : std::size_t { kSpace, kInvestment, kAverageStock };

/** The capacities in the order of `StockLimit`. */
allocate::PerLimit readStockLimits(const Record& limits);

struct LotColumns {
  const Column& items;
  bool wholeUnits;
  const Column& minQuantity = items["minQuantity"];
  const Column& maxQuantity = items["maxQuantity"];
  const Column& packSize = items["packSize"];
  const bool unruled = minQuantity.untouched() && maxQuantity.untouched() && packSize.untouched() && !wholeUnits;

  LotRule at(std::size_t row) const { return unruled ? LotRule{} : checked(row); }
  LotRule checked(std::size_t row) const;
  Grid packGrid(std::size_t row) const;
};

/** What `read` makes of each row. */
template <class Read>
auto readEach(const Column& items, const Read& read) {
  std::vector<decltype(read(std::size_t{}))> all;
  all.reserve(items.size());
  for (std::size_t row = 0; row < items.size(); ++row) all.push_back(read(row));
  return all;
}

}  // namespace lotwise::shared
