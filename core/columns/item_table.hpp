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

  /**
   * Gives each item the values that it lacks, from its last group that has them or else from `defaults`. Then reports
   * every value that departs from the table.
   */
  void complete(Node defaults = {}, Node groups = {});
  const Column& columns() const { return root_; }

 private:
  Table table_;
  Extras extras_;
  const Field& item_;
  Column root_;
};

/** Item fields for some rows: a group's, or the scenario's defaults. */
struct Layer {
  Node values;
  /** Nothing stands for all the rows. */
  std::optional<std::vector<std::size_t>> rows;
};

// The steps, in order.
void gather(const ItemSource& source, Table& table, Column& root);
/** The last group comes first, since it wins. */
std::vector<Layer> layersOfGroups(Node groups, Node defaults, const Table& table, const Column& root);
/** Each gap takes its value from the first layer that has one. */
void fillDefaults(const std::vector<Layer>& layers, Column& root);
void validateColumns(Column& root, const Field& item, Extras extras);

}  // namespace lotwise
