// Cutting today's suggestions to a spending cap: the least Σ weight·unitCost·s(q), with Σ unitCost·q within the cap.
// Each q is 0, or an amount from the item's least lot to its suggestion.
#pragma once

#include <array>

#include "allocate/allocate.hpp"
#include "models/reorder/today/suggestion.hpp"

namespace lotwise::reorder {

/** One line that may be cut. */
class CutLine {
 public:
  CutLine(const Item& item, Advice advice);

  double largest() const { return amounts_.high; }
  bool onGrid() const { return static_cast<bool>(grid_); }
  double costOfStep() const { return item_->unitCost * grid_.step(); }
  bool sameAs(const CutLine& other) const {
    return *item_ == *other.item_ && amounts_ == other.amounts_ && shortage_.position() == other.shortage_.position() &&
           unordered_ == other.unordered_;
  }
  Range pieceAt(double order) const;
  double shortageAt(double order);
  /** The best order in `range`, when a unit of money has this price. */
  allocate::Response best(double price, Range range, double near);

 private:
  struct Known {
    double order = NAN;
    double units = 0;
  };

  double orderOf(double steps) const { return grid_.below((steps + 0.5) * grid_.step()); }
  double stepsIn(double order) const { return std::round(order / grid_.step()); }
  double findConvexStart();
  allocate::Response responseAt(double order, double units) const;
  allocate::Response bestAmount(double leastSaving, Range amounts, double near);

  const Item* item_;
  Shortage shortage_;
  Grid grid_;
  /** The orders above 0. */
  Range amounts_;
  /** The shortage with no order and with the least, which each search compares with. */
  double unordered_;
  double atLeast_;
  double convexFrom_;
  /** The search for the price asks for the same few orders again and again. */
  std::array<Known, 8> known_;
};

/** The best orders of these lines for this much money, with a bound on all others. The one limit is the money. */
allocate::Allocation bestCut(std::vector<CutLine>& lines, double money);

}  // namespace lotwise::reorder
