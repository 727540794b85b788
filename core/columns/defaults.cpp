// A default is a column of one value, under the items' own. It goes by path: "demand.sd" fills that member alone.

#include "columns/item_table.hpp"

namespace lotwise {

class DefaultFiller {
 public:
  /** Fills the members of `parent` in the rows where it is an object. */
  static void fill(Column& parent, const std::vector<Layer>& layers) {
    // The kind decides which of the other members an item takes.
    if (Column* kind = parent.member("kind")) {
      for (const Layer& layer : layers) {
        if (layer.values["kind"]) fillColumn(*kind, layer.values["kind"], rowsOpenTo(*kind, parent, layer.rows));
      }
    }
    for (const Layer& layer : layers) fillMembers(parent, layer);
    for (Column& column : parent.members_) {
      if (column.members_.empty()) continue;
      std::vector<Layer> inner;
      for (const Layer& layer : layers) {
        const Node values = layer.values[column.field_.key];
        if (values.is(Type::object)) inner.push_back({values, layer.rows});
      }
      fill(column, inner);
    }
  }

 private:
  using RowList = std::optional<std::vector<std::size_t>>;

  static void fillMembers(Column& parent, const Layer& layer) {
    // Of two alternatives, each item's own choice is noted before a default hides it.
    std::vector<std::pair<Column*, RowList>> wanted;
    for (Column& column : parent.members_) {
      if (layer.values[column.field_.key]) wanted.emplace_back(&column, rowsOpenTo(column, parent, layer.rows));
    }
    for (auto& [column, open] : wanted) fillColumn(*column, layer.values[column->field_.key], open);
  }

  template <class Visit>
  static void forEachRow(const RowList& rows, std::size_t count, const Visit& visit) {
    for (std::size_t at = 0; at < (rows ? rows->size() : count); ++at) visit(rows ? (*rows)[at] : at);
  }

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

  static RowList rowsOpenTo(const Column& column, const Column& parent, const RowList& rows) {
    const Column* other = alternativeTo(column, parent);
    const bool allObjects = parent.others_.uniform() && parent.isObject(0);
    const std::vector<bool> kinds = kindsWith(column, parent.field_);
    if (allObjects && kinds.empty() && (!other || other->untouched())) return rows;
    std::vector<std::size_t> open;
    forEachRow(rows, parent.size(), [&](std::size_t row) {
      if (!parent.isObject(row) || (other && other->given(row))) return;
      if (kinds.empty() || kinds[parent.members_.front().optionIndex(row)]) open.push_back(row);
    });
    return open;
  }

  static void fillColumn(Column& column, Node given, const RowList& open) {
    const bool spread = given.is(Type::object) && !column.members_.empty();
    Node value = given;
    Messages faults;
    if (!spread) validate(given, anyPartOf(column.field_), faults);
    if (spread || faults.hasErrors()) value = {given.document(), spread ? &kSpreadObject : &kRefusedValue};

    if (!open && column.untouched()) return column.store(Column::kEveryRow, value);
    forEachRow(open, column.size(), [&](std::size_t row) {
      if (!column.given(row)) column.store(row, value);
    });
  }
};

void fillDefaults(const std::vector<Layer>& layers, Column& root) { DefaultFiller::fill(root, layers); }

}  // namespace lotwise
