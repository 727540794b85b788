// Stock that is watched all the time. The position is uniform on the window (r, r + Q], or on its whole numbers, and
// net stock is the position less the lead time's demand. So each measure is a difference across the window, over Q.
#pragma once

#include "models/reorder/item.hpp"

namespace lotwise::reorder {

struct Window {
  Window() = default;
  Window(const Span& lead, double reorderPoint, double lot)
      : Window(lead, reorderPoint, lot, lead.at(reorderPoint), lead.at(reorderPoint + lot)) {}
  Window(const Span& lead, double reorderPoint, double lot, const Tail& atBottom, const Tail& atTop);

  double point;
  double quantity;
  Tail bottom;
  Tail top;
  /** The chance that the lead time's demand falls in the window. */
  double within;
  /** A and 1 - A, each to its own last digits. */
  double unmet;
  double met;
  double stock;
  double backlog;

  Outcome outcome(double demand) const { return {demand / quantity, stock, backlog, unmet, top.surplus, bottom.under}; }

  /** The derivative of the charges in r, with Q held. */
  double slopeInPoint(const Charges& c) const {
    return c.stock * met - c.backlog * unmet - c.unmet * within / quantity + c.peak * top.under;
  }
  double curvatureInPoint(const Charges& c) const {
    return ((c.stock + c.backlog) * within - c.unmet * (top.density - bottom.density)) / quantity +
           c.peak * top.density;
  }

 private:
  void averageAcross(const Span& lead);
};

}  // namespace lotwise::reorder
