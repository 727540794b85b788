#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "numerics/range.hpp"

namespace lotwise::reorder {

/**
 * Remembers a value for each whole level of stock, since a search asks for the same levels at every set of prices.
 * Values are worked out a block of neighbours at a time, and a block replaces the one that shares its slot.
 */
template <class Value>
class LevelCache {
 public:
  LevelCache() = default;
  /** Holds about `levels` values, in blocks of about `blockLength`. */
  LevelCache(double levels, double blockLength)
      : blockBits_(bitsFor(std::min(blockLength, levels / 2))), slotBits_(bitsFor(levels) - blockBits_) {}

  /** `fill(first, block)` works out the values from the level `first` on. */
  template <class Fill>
  Value at(double level, const Fill& fill) {
    if (!(std::abs(level) < 1e15)) {
      Value value;
      fill(level, std::span(&value, 1));
      return value;
    }
    if (slots_.empty()) slots_.resize(std::size_t{1} << slotBits_);
    const auto whole = static_cast<std::int64_t>(level);
    const std::int64_t block = whole >> blockBits_;
    const std::int64_t length = std::int64_t{1} << blockBits_;
    Slot& slot = slots_[static_cast<std::size_t>(block) & (slots_.size() - 1)];
    if (slot.values.empty() || slot.block != block) {
      slot.block = block;
      slot.values.resize(static_cast<std::size_t>(length));
      fill(static_cast<double>(block * length), std::span(slot.values));
    }
    return slot.values[static_cast<std::size_t>(whole - block * length)];
  }

 private:
  struct Slot {
    std::int64_t block = 0;
    std::vector<Value> values;
  };

  /** The exponent of the greatest power of two within `count`. */
  static int bitsFor(double count) { return std::ilogb(std::max(count, 1.0)); }

  int blockBits_ = 0;
  int slotBits_ = 0;
  std::vector<Slot> slots_;
};

}  // namespace lotwise::reorder
