// The weekly season of daily sales.
#pragma once

#include "forecast/clean.hpp"

namespace lotwise::forecast {

class Weekdays {
 public:
  /** Learns the shop's usual week from `peers`. */
  Weekdays(const std::vector<const CleanHistory*>& peers, std::size_t week);

  /**
   * An index for each day of the week, with a mean of 1. Period t takes the one at t modulo the week's length. The
   * item has the shop's indices, but for what its own sales show beyond chance.
   */
  Series indicesOf(const CleanHistory& item) const;

 private:
  Series shop_;
};

}  // namespace lotwise::forecast
