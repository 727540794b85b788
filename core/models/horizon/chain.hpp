// A free schedule as a chain. Each link is a stock span and the shortage after it, so its cost depends only on the two
// arrivals at its ends, and every rule on orders bounds one link alone. Times are those of the middle lead time.
#pragma once

#include "models/horizon/spans.hpp"

namespace lotwise::horizon {

struct Link {
  /** The least length of the whole link. */
  double least;
  /** The lengths allowed for its shortage. */
  Range shortage;
  SpanKind kind = SpanKind::shortage;
  /** It cannot grow past its least length. */
  bool rigid = false;
  /** False for the shortage that opens a season. */
  bool stocked = true;
  /** False for the stock that ends a season, which no lead time follows. */
  bool waits = true;
};

/** A link's cost, with its derivatives in the link's start and end. The stock-out between them follows at its best. */
struct LinkCost {
  double value;
  double stockSpan;
  double perStart;
  double perEnd;
  double startStart;
  double startEnd;
  double endEnd;
};

/** Each link's length beyond its least. They add up to the chain's slack. */
using Extras = std::vector<double>;

class Chain {
 public:
  Chain(const Season& season, int count);

  std::size_t size() const { return size_; }
  const Link& link(std::size_t index) const { return index + 1 == size_ ? last_ : index == 0 ? first_ : inner_; }
  /** When link `index` starts, if all before it have their least length. */
  double earliest(std::size_t index) const { return index == 0 ? 0 : first_.least + (index - 1) * inner_.least; }
  /** The season's length beyond the links' least lengths. */
  double slack() const { return std::max(0.0, slack_); }
  /** Exact: false proves that no schedule has this many cycles. */
  bool fits() const;

  /** The centre cost, without the orders' fixed cost. */
  LinkCost costOf(std::size_t index, double start, double extra) const;
  /** The value alone, with the stock-out placed by one step of the search. */
  double roughCostOf(std::size_t index, double start, double extra) const;
  Schedule scheduleOf(const Extras& extras) const;

 private:
  const Season* season_;
  std::array<Corner, 2> corners_;
  std::size_t size_;
  Link first_;
  Link inner_;
  Link last_;
  double slack_;
};

}  // namespace lotwise::horizon
