#pragma once

#include <cmath>
#include <span>
#include <string_view>
#include <vector>

#include "numerics/buffer.hpp"
#include "scenario/json.hpp"

namespace lotwise {

/** A result's items. A model writes them a row at a time, and they are kept as columns. The first row names those. */
class Rows {
 public:
  struct Column {
    std::string_view key;
    std::string_view group;
    enum class Holds { numbers, flags, lists } holds;
    /** NaN stands for null. For lists, each row's end in `elements`. */
    Buffer<double> numbers;
    std::vector<double> elements;
  };

  explicit Rows(std::size_t count = 0) : count_(count) {}

  void startRow() {
    ++started_;
    next_ = 0;
  }
  void add(std::string_view key, double value) { addIn("", key, value); }
  void addFlag(std::string_view key, bool value) { push(key, "", Column::Holds::flags, value ? 1 : 0); }
  /** Null when `present` is false. */
  void addIf(bool present, std::string_view key, double value) {
    present ? add(key, value) : push(key, "", Column::Holds::numbers, NAN);
  }
  /** A member of the row's nested object `group`. */
  void addIn(std::string_view group, std::string_view key, double value) {
    if (!std::isfinite(value)) finite_ = false;
    push(key, group, Column::Holds::numbers, value + 0.0);  // adding zero turns -0 into 0
  }
  void addList(std::string_view key, std::span<const double> values);

  bool empty() const { return started_ == 0; }
  bool finite() const { return finite_; }
  const std::vector<Column>& columns() const { return columns_; }
  double total(std::string_view key) const;
  /** The sum over all rows of each member of `group`. */
  Json totals(std::string_view group) const;
  Json layout() const;
  Json toJson() const;

 private:
  void push(std::string_view key, std::string_view group, Column::Holds holds, double value) {
    if (started_ == 1) open(key, group, holds);
    columns_[next_++].numbers[started_ - 1] = value;
  }
  void open(std::string_view key, std::string_view group, Column::Holds holds);

  std::vector<Column> columns_;
  std::size_t count_;
  std::size_t started_ = 0;
  std::size_t next_ = 0;
  bool finite_ = true;
};

}  // namespace lotwise
