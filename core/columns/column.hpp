#pragma once

#include "columns/strip.hpp"
#include "numerics/range.hpp"
#include "scenario/record.hpp"

namespace lotwise {

/** What the columns of one list of items have in common. */
struct Table {
  /** "items" or "plan.items". */
  std::string_view path;
  const Document* document;
  /** The items as they were given. */
  Node given;
  Messages& messages;
  std::size_t rows = 0;
};

/**
 * One field of every item, with a column for each of its members. The items themselves are the root column. A model
 * looks its columns up once, and then reads them by row. As with a `Record`, a bad number reads as NaN.
 */
class Column {
 public:
  /** Stands for a row, where a value is for all of them. */
  static constexpr std::size_t kEveryRow = SIZE_MAX;

  Column(const Table& table, const Field& field, std::string path = "");

  std::size_t size() const { return table_->rows; }
  const Field& field() const { return field_; }
  const Column& operator[](std::string_view key) const;

  /** No item has this field. */
  bool untouched() const { return numbers_.uniform() && others_.uniform() && !given(0); }
  bool has(std::size_t row) const { return isNumber(row) || (others_[row] && others_[row]->type != Type::null); }
  bool isNumber(std::size_t row) const { return !std::isnan(numbers_[row]); }
  bool isObject(std::size_t row) const { return others_[row] && others_[row]->type == Type::object; }
  /** With the field's own default where the item has none. */
  double number(std::size_t row) const { return numberOr(row, fallback_); }
  double numberOr(std::size_t row, double whenAbsent) const {
    return isNumber(row) ? numbers_[row] : has(row) ? NAN : whenAbsent;
  }
  bool flag(std::size_t row, bool whenAbsent = false) const {
    return node(row).is(Type::boolean) ? node(row).number() != 0 : whenAbsent;
  }
  std::string_view text(std::size_t row) const { return node(row).text(); }
  /** `Enum` lists its values in the order of the field's options, or of its variant's kinds for a column `kind`. */
  template <class Enum>
  Enum choice(std::size_t row) const {
    return static_cast<Enum>(optionIndex(row));
  }
  /** For a field that holds a map of texts. Absent if the item has no such member. */
  Node mapped(std::size_t row, std::string_view key) const { return node(row)[key]; }
  /** For a field that holds a list. */
  Record record(std::size_t row) const { return {node(row), field_, table_->messages, cell(row)}; }

  /** Reports a broken rule at one item's field. */
  void refuse(std::size_t row, const std::string& text, std::string_view code = "conflict") const;
  /** Reports "<label> is <value>, but it must be <rule>." */
  void mustBe(std::size_t row, const std::string& rule) const;
  /** Reports if this number is below the one in `low`. */
  void needsAtLeast(std::size_t row, const Column& low) const;

 private:
  friend class Gatherer;
  friend class ColumnValidator;
  friend class DefaultFiller;

  /** A member that no form of the field has. */
  struct Stray {
    std::size_t row;
    std::string_view key;
  };

  /** The value, unless it is a finite number. */
  Node node(std::size_t row) const { return {table_->document, others_[row]}; }
  bool given(std::size_t row) const { return isNumber(row) || others_[row] != nullptr; }
  /** The value is a group's or a default, so it is checked and reported where it was written. */
  bool inherited(std::size_t row) const;
  Cell cell(std::size_t row) const;
  std::size_t optionIndex(std::size_t row) const;
  Column* member(std::string_view key);
  void store(std::size_t row, Node value);

  const Table* table_;
  Field field_;
  std::string path_;
  double fallback_;
  Strip<double> numbers_{NAN};
  Strip<const Entry*> others_{nullptr};
  std::vector<Column> members_;
  std::vector<Stray> strays_;
  // Items mostly come in runs of one kind.
  mutable const Entry* lastChoice_ = nullptr;
  mutable std::size_t lastOption_ = 0;
};

/** Stands in a column for an object whose members are in columns of their own. */
inline constexpr Entry kSpreadObject{1, 0, Type::object};
/** Stands for a value that has been refused already. */
inline constexpr Entry kRefusedValue{0, 0, Type::other};

}  // namespace lotwise
