#pragma once

#include <cmath>
#include <optional>
#include <string_view>
#include <vector>

#include "scenario/json.hpp"

namespace lotwise {

/** A result's item rows as one block of numbers, which is cheap to hand to JavaScript. The first row names the columns.
 */
class Rows {
 public:
  explicit Rows(std::size_t expected = 0) : expected_(expected) {}

  void startRow() {
    if (++count_ == 2) numbers_.reserve(expected_ * columns_.size());
  }
  void add(std::string_view key, double value) { addIn("", key, value); }
  void addFlag(std::string_view key, bool value) { push({key, "", true}, value ? 1 : 0); }
  /** Null when `present` is false. */
  void addIf(bool present, std::string_view key, double value) {
    if (present) return add(key, value);
    push({key, "", false}, NAN);
  }
  /** A member of the row's nested object `group`. */
  void addIn(std::string_view group, std::string_view key, double value) {
    finite_ = finite_ && std::isfinite(value);
    push({key, group, false}, value + 0.0);  // adding zero turns -0 into 0
  }

  bool empty() const { return count_ == 0; }
  bool finite() const { return finite_; }
  const std::vector<double>& numbers() const { return numbers_; }
  double total(std::string_view key) const;
  /** The sum over all rows of each member of `group`. */
  Json totals(std::string_view group) const;
  Json layout() const;
  Json toJson() const;

 private:
  struct Column {
    std::string_view key;
    std::string_view group;
    bool flag;
  };

  void push(const Column& column, double value) {
    if (count_ == 1) columns_.push_back(column);
    numbers_.push_back(value);
  }
  double columnSum(std::size_t column) const;

  std::vector<Column> columns_;
  std::vector<double> numbers_;
  std::size_t expected_;
  std::size_t count_ = 0;
  bool finite_ = true;
};

}  // namespace lotwise
