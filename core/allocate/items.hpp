// What a model tells the allocator. The problem is: maximise the sum of the items' values, with the sum of their uses
// within each limit. A model only says what one item does best when the limits have prices.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <vector>

#include "numerics/range.hpp"

namespace lotwise::allocate {

constexpr std::size_t kLimits = 4;

/** A number for each limit. A limit that is absent has infinite capacity and a price of 0. */
using PerLimit = std::array<double, kLimits>;

constexpr PerLimit kNoLimits{kInfinity, kInfinity, kInfinity, kInfinity};

inline double dot(const PerLimit& a, const PerLimit& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

inline PerLimit scaled(const PerLimit& a, double factor) {
  return {a[0] * factor, a[1] * factor, a[2] * factor, a[3] * factor};
}

inline void addTo(PerLimit& sum, const PerLimit& part) {
  for (std::size_t k = 0; k < kLimits; ++k) sum[k] += part[k];
}

struct Choice {
  /** The decision that branching restricts. With it fixed, the rest of the item's problem must be convex. */
  double position = 0;
  /** The item's other decision, if it has one. */
  double companion = 0;
  /** Minus infinity when the item has no choice in the range asked for. */
  double value = -kInfinity;
  PerLimit use{};

  bool exists() const { return value > -kInfinity; }
  double netOf(const PerLimit& prices) const { return value - dot(prices, use); }
};

struct Response : Choice {
  /**
   * The sensitivity of use to the prices, for Newton's method: the matrix -d(use)/d(prices) is the sum of v vᵀ over
   * these vectors. A decision x that is free gives v = d(use)/dx over the square root of the net value's curvature in
   * x.
   */
  std::array<PerLimit, 3> sensitivity{};
  /** The position is at a smooth peak, so that prices steer it. */
  bool steered = false;
  /** False when a better choice may exist elsewhere in the range. */
  bool global = true;
};

class Sweeper;

class Items {
 public:
  virtual ~Items() = default;

  virtual std::size_t size() const = 0;
  /** The positions open to an item. Finite. */
  virtual Range domain(std::size_t item) const = 0;
  /** The stretch around `position` with no jump or kink, such as a price tier. In a gap, the stretch below it. */
  virtual Range piece(std::size_t item, double position) const = 0;
  /** Whether two items can swap plans. Branching then treats them in order, instead of trying every swap. */
  virtual bool twins(std::size_t first, std::size_t second) const = 0;
  /** Whether every piece is a single position, and the position is the whole decision. */
  virtual bool discrete() const { return false; }
  /**
   * Whether the item's positions run through pairs of whole decisions, as words do in a dictionary. A cut then splits
   * the first decision, or the second where the first is settled. A mean of two such positions is no plan between them.
   */
  virtual bool paired(std::size_t /*item*/) const { return false; }
  /**
   * For a discrete item: the amounts by whose whole multiples its use mostly changes, or 0. This is only a hint, which
   * helps to prove that a part of a limit cannot be used.
   */
  virtual PerLimit useSteps(std::size_t /*item*/) const { return {}; }
  /** The work in one response, in the steps that the allowance counts. */
  virtual double stepsPerResponse() const { return 1; }
  /** For items whose responses vary widely in work: the further steps that they have all taken so far. */
  virtual double searchSteps() const { return 0; }

  /** The choice in `range` with the greatest value net of prices. Every bound rests on this being the global best. */
  virtual Response best(std::size_t item, const PerLimit& prices, Range range, double near) = 0;
  /** The same, but the peak closest to `near` will do. `near` is NaN at first. */
  virtual Response nearby(std::size_t item, const PerLimit& prices, Range range, double near) {
    return best(item, prices, range, near);
  }

  /** A plan that fits whenever any does, such as ordering nothing; or no choices. No result is worse than it. */
  virtual std::vector<Choice> safePlan() { return {}; }

  /** Every item at the low end of its domain. */
  std::vector<Choice> lowestChoices() {
    std::vector<Choice> choices(size());
    for (std::size_t item = 0; item < size(); ++item) choices[item] = heldAt(item, {}, domain(item).low);
    return choices;
  }

  /** A quick way through the plain items of a long list, if the model has one. */
  virtual std::unique_ptr<Sweeper> sweeper();

  /** The best choice at one position. */
  Response heldAt(std::size_t item, const PerLimit& prices, double position) {
    return best(item, prices, {position, position}, position);
  }
};

}  // namespace lotwise::allocate
