// Sorts the items' values into columns. A block of numbers is used where it lies.

#include "columns/item_table.hpp"

namespace lotwise {
namespace {

// No more than this many messages could be shown for one column.
constexpr std::size_t kMostStrayRows = 1001;

bool isColumn(Node node) { return node.is(Type::list) || node.is(Type::block); }
std::size_t lengthOf(Node column) { return column.is(Type::block) ? column.block().size() : column.size(); }
bool isBlank(Node node) { return node.is(Type::null) || (node.is(Type::number) && std::isnan(node.number())); }

/** Calls `visit` with each row that a column of the input gives a value, and that value. */
template <class Visit>
void forEachValue(Node given, std::size_t rows, const Visit& visit) {
  Entry number{0, 0, Type::number};
  Node element = given.begin();
  for (std::size_t row = 0; row < rows; ++row) {
    if (given.is(Type::block)) number.number = given.block()[row];
    const Node value = given.is(Type::block) ? Node(given.document(), &number) : isColumn(given) ? element : given;
    if (!isBlank(value) && !visit(row, value)) return;
    if (given.is(Type::list)) ++element;
  }
}

}  // namespace

class Gatherer {
 public:
  Gatherer(const ItemSource& source, Table& table) : source_(source), table_(table) {}

  void fromRows(Column& root) {
    const std::size_t count = source_.items.size();
    if (!checkCount(source_.items, source_.list, count, table_.messages)) return;
    table_.rows = count;
    std::size_t row = 0;
    for (const Node item : source_.items) put(root, row++, item);
  }

  void fromColumns(Column& root) {
    const std::optional<std::size_t> count = commonLength();
    if (!count || !checkCount(source_.items, source_.list, *count, table_.messages) || *count == 0) return;
    table_.rows = *count;
    root.others_.fill(&kSpreadObject);
    // The names come first, since a message about any other column quotes them.
    if (const Node names = source_.items["name"]) putColumn(root, "name", names);
    for (const Node given : source_.items) {
      if (given.key() != "name") putColumn(root, given.key(), given);
    }
    markObjects(root);
  }

 private:
  void put(Column& column, std::size_t row, Node value) {
    if (column.members_.empty() || !value.is(Type::object)) return column.store(row, value);
    column.store(row, {table_.document, &kSpreadObject});
    for (const Node member : value) {
      if (source_.extras == Extras::ignore && member.is(Type::null)) continue;
      if (Column* known = column.member(member.key())) {
        put(*known, row, member);
      } else {
        addStray(column, row, member.key());
      }
    }
  }

  void addStray(Column& column, std::size_t row, std::string_view key) const {
    if (source_.extras == Extras::ignore) return;
    if (row != Column::kEveryRow) return column.strays_.push_back({row, key});
    for (row = 0; row < std::min(table_.rows, kMostStrayRows); ++row) column.strays_.push_back({row, key});
  }

  std::optional<std::size_t> commonLength() const {
    Node first;
    for (const Node given : source_.items) {
      if (!isColumn(given)) continue;
      if (!first) first = given;
      if (lengthOf(given) == lengthOf(first)) continue;
      table_.messages.refuse(given, "", "conflict",
                             "the column " + quote(given.key()) + " has " + format(lengthOf(given)) + " values, but " +
                                 quote(first.key()) + " has " + format(lengthOf(first)) + ".");
      return {};
    }
    return first ? lengthOf(first) : std::min<std::size_t>(source_.items.size(), 1);
  }

  /** `rest` is the part of the column's path below `parent`. */
  void putColumn(Column& parent, std::string_view rest, Node given) {
    const std::size_t dot = std::min(rest.find('.'), rest.size());
    Column* column = parent.member(rest.substr(0, dot));
    if (column && dot == rest.size()) return putValues(*column, given);
    if (column && !column->members_.empty()) return putColumn(*column, rest.substr(dot + 1), given);
    if (column && column->field_.type == FieldType::map) return checkMapped(column->field_.members.front(), given);
    std::size_t found = 0;
    forEachValue(given, table_.rows, [&](std::size_t row, Node) {
      column ? addStray(*column, row, rest.substr(dot + 1)) : addStray(parent, row, rest.substr(0, dot));
      return ++found < kMostStrayRows;
    });
  }

  void putValues(Column& column, Node given) {
    if (!isColumn(given)) return isBlank(given) ? void() : put(column, Column::kEveryRow, given);
    if (given.is(Type::block)) return column.numbers_.borrow(given.block().data());
    forEachValue(given, table_.rows, [&](std::size_t row, Node value) {
      put(column, row, value);
      return true;
    });
  }

  /** A map's members are only checked here. Groups read the labels where they lie. */
  void checkMapped(const Field& element, Node given) const {
    forEachValue(given, table_.rows, [&](std::size_t row, Node value) {
      validate(value, element, table_.messages, source_.extras, {table_.path, row, given.key(), value});
      return true;
    });
  }

  /** A field is an object in the rows where any of its members has a value. */
  void markObjects(Column& parent) const {
    for (Column& column : parent.members_) {
      markObjects(column);
      for (const Column::Stray& stray : column.strays_) markObject(column, stray.row);
      for (const Column& member : column.members_) {
        if (member.untouched() || (column.others_.uniform() && column.numbers_.uniform() && column.isObject(0)))
          continue;
        if (column.untouched() && member.numbers_.uniform() && member.others_.uniform()) {
          column.others_.fill(&kSpreadObject);
          continue;
        }
        for (std::size_t row = 0; row < table_.rows; ++row) {
          if (member.given(row)) markObject(column, row);
        }
      }
    }
  }

  void markObject(Column& column, std::size_t row) const {
    if (column.isObject(row)) return;
    if (!column.given(row)) return column.others_.set(row, &kSpreadObject, table_.rows);
    column.refuse(row, "give " + column.field_.inSentence() + " either as one value or by its parts, not both.");
  }

  const ItemSource& source_;
  Table& table_;
};

void gather(const ItemSource& source, Table& table, Column& root) {
  if (source.items.is(Type::list)) return Gatherer(source, table).fromRows(root);
  if (source.items.is(Type::object) && source.mayBeColumns) return Gatherer(source, table).fromColumns(root);
  if (source.items) validate(source.items, source.list, table.messages);
}

}  // namespace lotwise
