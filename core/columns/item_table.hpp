#pragma once

#include "columns/column.hpp"
#include "scenario/validate.hpp"

namespace lotwise {

struct ItemSource {
  /** "items" or "plan.items". */
  std::string_view path;
  /** A list of rows; or, if `mayBeColumns`, an object from each field's path to its column. */
  Node items;
  const Field& list;
  bool mayBeColumns;
  Extras extras;
};

/** The items of a scenario or a plan as columns, whichever way they came. */
class ItemTable {
 public:
  ItemTable(const ItemSource& source, Messages& messages);
  ItemTable(const ItemTable&) = delete;
  ItemTable& operator=(const ItemTable&) = delete;

  /** Gives each item the values in `defaults` that it lacks, and reports every value that departs from the table. */
  void complete(Node defaults = {});
  const Column& columns() const { return root_; }

 private:
  Table table_;
  Extras extras_;
  const Field& item_;
  Column root_;
};

// The three steps, in order.
void gather(const ItemSource& source, Table& table, Column& root);
void fillDefaults(Node defaults, Column& root);
void validateColumns(Column& root, const Field& item, Extras extras);

}  // namespace lotwise
