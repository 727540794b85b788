// The best level S of an item with a review period. A longer span's density over a shorter one's rises with S, so the
// cost's slope falls and then rises. That leaves at most two minima: the lowest level, and one more.
#pragma once

#include <array>

#include "models/reorder/periodic/cover.hpp"

namespace lotwise::reorder {

class Levels {
 public:
  explicit Levels(const Item& item);

  Range open() const { return open_; }
  allocate::Response best(const allocate::PerLimit& prices, Range range, double near);

 private:
  Cover at(double level);
  /** The minimum that lies downhill of `start`. */
  Cover descend(const Charges& charges, Range range, double start);
  /** A level past the hump that follows the lowest level, or NaN if the cost only rises. */
  double findDip(const Charges& charges, Range range);

  const Item* item_;
  Span exposed_;
  Range open_;
  /** A cover costs a dozen distribution functions, and the search for prices asks for the same few again and again. */
  std::array<Cover, 4> known_;
};

}  // namespace lotwise::reorder
