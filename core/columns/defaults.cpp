// A default is a column of one value, under the items' own. It goes by path: "demand.sd" fills that member alone.

#include "columns/item_table.hpp"

namespace lotwise {

class DefaultFiller {
 public:
  /** Fills the members of `parent` in the rows where it is an object. */
  static void fill(Column& parent, Node defaults) {
    // Of two alternatives, each item's own choice is noted before a default hides it.
    std::vector<std::pair<Column*, std::vector<bool>>> wanted;
    for (Column& column : parent.members_) {
      if (defaults[column.field_.key]) wanted.emplace_back(&column, rowsOpenTo(column, parent));
    }
    for (auto& [column, open] : wanted) fillColumn(*column, defaults[column->field_.key], open);
  }

 private:
  static const Column* alternativeTo(const Column& column, const Column& parent) {
    for (const Column& other : parent.members_) {
      if (other.field_.alternative == column.field_.key || column.field_.alternative == other.field_.key) return &other;
    }
    return nullptr;
  }

  /** For each kind of a variant, whether it has the member. */
  static std::vector<bool> kindsWith(const Column& column, const Field& parent) {
    const Field& variant = parent.type == FieldType::either ? parent.members[1] : parent;
    std::vector<bool> kinds;
    if (variant.type != FieldType::variant || column.field_.key == "kind") return kinds;
    for (const Field& kind : variant.members) kinds.push_back(kind.member(column.field_.key) != nullptr);
    return kinds;
  }

  /** Empty for all the rows. */
  static std::vector<bool> rowsOpenTo(const Column& column, const Column& parent) {
    const Column* other = alternativeTo(column, parent);
    const bool allObjects = parent.others_.uniform() && parent.isObject(0);
    const std::vector<bool> kinds = kindsWith(column, parent.field_);
    if (allObjects && kinds.empty() && (!other || other->untouched())) return {};
    std::vector<bool> open(parent.size());
    for (std::size_t row = 0; row < open.size(); ++row) {
      open[row] = parent.isObject(row) && !(other && other->given(row)) &&
                  (kinds.empty() || kinds[parent.members_.front().optionIndex(row)]);
    }
    return open;
  }

  static void fillColumn(Column& column, Node given, const std::vector<bool>& open) {
    const bool spread = given.is(Type::object) && !column.members_.empty();
    Node value = given;
    Messages faults;
    if (!spread) validate(given, anyPartOf(column.field_), faults);
    if (spread || faults.hasErrors()) value = {given.document(), spread ? &kSpreadObject : &kRefusedValue};
    column.default_ = given.entry();

    if (open.empty() && column.untouched()) {
      column.store(Column::kEveryRow, value);
    } else {
      for (std::size_t row = 0; row < column.size(); ++row) {
        if ((open.empty() || open[row]) && !column.given(row)) column.store(row, value);
      }
    }
    if (!spread) return;
    // The kind decides which of the other members an item takes.
    Column* kind = column.member("kind");
    if (kind && given["kind"]) fillColumn(*kind, given["kind"], rowsOpenTo(*kind, column));
    fill(column, given);
  }
};

void fillDefaults(Node defaults, Column& root) { DefaultFiller::fill(root, defaults); }

}  // namespace lotwise
