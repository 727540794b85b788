// Finds the items of each group, by their labels.

#include <map>

#include "columns/item_table.hpp"

namespace lotwise {
namespace {

using RowsByValue = std::map<std::string_view, std::vector<std::size_t>>;

/** A label comes from its own column, from the item's map of labels, or else from the defaults. */
RowsByValue rowsByValue(std::string_view label, Node defaults, const Table& table, const Column& root) {
  const Node column = table.given["labels." + std::string(label)];
  const Node fallback = defaults["labels"][label];
  const Column& labels = root["labels"];
  RowsByValue rows;
  Node cell = column.is(Type::list) ? column.begin() : column;
  for (std::size_t row = 0; row < table.rows; ++row) {
    const Node own = cell.is(Type::text) ? cell : labels.mapped(row, label);
    const Node value = own.is(Type::text) ? own : fallback;
    if (value.is(Type::text)) rows[value.text()].push_back(row);
    if (column.is(Type::list)) ++cell;
  }
  return rows;
}

}  // namespace

std::vector<Layer> layersOfGroups(Node groups, Node defaults, const Table& table, const Column& root) {
  std::vector<Layer> layers;
  if (!groups.is(Type::list)) return layers;
  std::map<std::string_view, RowsByValue> labels;
  for (const Node group : groups) {
    if (!group["label"].is(Type::text) || !group["value"].is(Type::text)) continue;
    const std::string_view label = group["label"].text();
    const std::string_view value = group["value"].text();
    if (!labels.contains(label)) labels[label] = rowsByValue(label, defaults, table, root);
    const std::vector<std::size_t>& rows = labels[label][value];
    if (rows.empty()) {
      table.messages.add(
          Level::info, "empty-group", "groups." + std::to_string(group.indexInParent()),
          "No item has " + quote(value) + " as its " + quote(label) + ", so that group changes nothing.");
    }
    layers.push_back({group["defaults"], rows});
  }
  std::reverse(layers.begin(), layers.end());
  return layers;
}

}  // namespace lotwise
