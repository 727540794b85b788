// Many items' sales on one time axis, as the caller gives them.
#pragma once

#include <optional>
#include <span>

#include "scenario/record.hpp"

namespace lotwise::sales {

/** One item's sales by period, oldest first. NaN is a gap. */
using Sold = std::span<const double>;

struct History {
  /** By item, all of one length. */
  std::vector<std::vector<double>> items;
  /** One period's length in the scenario's time unit. */
  double period;
  /** The lengths, in periods, of the cycles that a season may follow. */
  std::vector<double> cycles;

  std::size_t length() const { return items.front().size(); }
};

/** Nothing, with messages, if `sales` is not well formed. */
std::optional<History> readHistory(Node sales, Messages& messages);

/** The plain mean and sample variance of the periods that have a record. */
struct Moments {
  explicit Moments(Sold sold);

  double count = 0;
  double mean = 0;
  double variance = 0;
};

}  // namespace lotwise::sales
