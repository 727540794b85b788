#include "columns/item_table.hpp"

namespace lotwise {

ItemTable::ItemTable(const ItemSource& source, Messages& messages)
    : table_{source.path, source.items.document(), source.items, messages},
      extras_(source.extras),
      item_(source.list.members.front()),
      root_(table_, item_) {
  if (item_.member("name")) messages.nameItemsBy([&names = root_["name"]](std::size_t row) { return names.text(row); });
  gather(source, table_, root_);
}

void ItemTable::complete(Node defaults, Node groups) {
  if (table_.rows == 0) return;
  std::vector<Layer> layers = layersOfGroups(groups, defaults, table_, root_);
  if (defaults.is(Type::object)) layers.push_back({defaults, {}});
  fillDefaults(layers, root_);
  validateColumns(root_, item_, extras_);
}

}  // namespace lotwise
