// Carries the proof at one break level over to a span of levels.
//
// The worth of the revenue rule is linear in the level. An item's net profit is convex in the boost at a fixed price,
// and nearly so at a fixed demand. So with either held to a set, the Lagrangian bound is greatest at a corner of a
// triangle that holds the curve of boost against level. Its excess shrinks with the square of the span.
#pragma once

#include "allocate/allocate.hpp"
#include "models/pricing/offers.hpp"
#include "models/pricing/pricing.hpp"

namespace lotwise::pricing {

class LevelBound {
 public:
  LevelBound(const Scenario& scenario, Case rule, Range levels);

  /**
   * From the cells of a solve at any level, whose plan has `prices`. It is not improved below `useful`, and is
   * infinite above it.
   */
  double byCells(const std::vector<allocate::Cell>& cells, const allocate::PerLimit& prices, Range useful);
  /** With no item confined. This leaves a gap where items jump, but holds however wide the span. */
  double byPrices(const allocate::PerLimit& prices);
  /** The work done so far. */
  double steps() const { return steps_; }

 private:
  /** How far an item's net profit at a fixed demand, up to `demand`, can rise above its chord in the boost. */
  double bulge(std::size_t item, double demand, double revenuePrice) const;
  double overCell(const std::vector<Range>& demands, const allocate::PerLimit& prices);
  template <class Demands>
  double atCorner(std::size_t corner, const allocate::PerLimit& prices, const Demands& demandsOf);

  const Scenario& scenario_;
  /** The lowest level, the highest, and where the curve's tangents at those two meet. */
  std::array<Terms, 3> corners_;
  std::vector<Offers> offers_;
  double steps_ = 0;
};

}  // namespace lotwise::pricing
