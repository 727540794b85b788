#pragma once

#include <algorithm>
#include <memory>

namespace lotwise {

/** An array of fixed size that starts unwritten, where a vector would first spend a pass on zeros. */
template <class Value>
class Buffer {
 public:
  Buffer() = default;
  explicit Buffer(std::size_t size) : values_(new Value[size]), size_(size) {}
  Buffer(std::size_t size, Value value) : Buffer(size) { std::fill_n(data(), size, value); }

  std::size_t size() const { return size_; }
  Value* data() const { return values_.get(); }
  Value* begin() const { return data(); }
  Value* end() const { return data() + size_; }
  Value& operator[](std::size_t index) const { return values_[index]; }

 private:
  std::unique_ptr<Value[]> values_;
  std::size_t size_ = 0;
};

}  // namespace lotwise
