#include "columns/item_table.hpp"

namespace lotwise {

ItemTable::ItemTable(const ItemSource& source, Messages& messages)
    : table_{source.path, source.items.document(), messages},
      extras_(source.extras),
      item_(source.list.members.front()),
      root_(table_, item_) {
  if (item_.member("name")) messages.nameItemsBy([&names = root_["name"]](std::size_t row) { return names.text(row); });
  gather(source, table_, root_);
}

void ItemTable::complete(Node defaults) {
  if (table_.rows == 0) return;
  if (defaults.is(Type::object)) fillDefaults(defaults, root_);
  validateColumns(root_, item_, extras_);
}

}  // namespace lotwise
