#pragma once

#include "numerics/buffer.hpp"

namespace lotwise {

/** A value for each row. It is one value for all, or a view of the caller's array, until a row is changed. */
template <class Value>
class Strip {
 public:
  explicit Strip(Value forAll) { fill(forAll); }

  Value operator[](std::size_t row) const { return values_[row & mask_]; }
  bool uniform() const { return mask_ == 0; }
  const Value* data() const { return values_; }

  void fill(Value forAll) {
    owned_ = Buffer<Value>(1, forAll);
    values_ = owned_.data();
    mask_ = 0;
  }

  void borrow(const Value* values) {
    values_ = values;
    mask_ = ~std::size_t{0};
  }

  void set(std::size_t row, Value value, std::size_t rows) {
    if (uniform() || values_ != owned_.data()) {
      Buffer<Value> copy(rows);
      for (std::size_t each = 0; each < rows; ++each) copy[each] = (*this)[each];
      owned_ = std::move(copy);
      borrow(owned_.data());
    }
    owned_[row] = value;
  }

 private:
  Buffer<Value> owned_;
  const Value* values_ = nullptr;
  std::size_t mask_ = 0;
};

}  // namespace lotwise
