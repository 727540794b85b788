#include "models/reorder/continuous/window.hpp"

#include "numerics/quadrature.hpp"

namespace lotwise::reorder {

Window::Window(const Span& lead, double reorderPoint, double lot, const Tail& atBottom, const Tail& atTop)
    : point(reorderPoint), quantity(lot), bottom(atBottom), top(atTop), within(chanceBetween(bottom, top)) {
  const double margin = point + quantity / 2 - lead.mean();
  if (!lead.counted() && quantity < 1e-2 * lead.scaleAt(point)) {
    averageAcross(lead);
  } else if (margin > 0) {
    unmet = (bottom.shortfall - top.shortfall) / quantity;
    met = 1 - unmet;
    backlog = (bottom.shortfall2 - top.shortfall2) / quantity;
    stock = backlog + margin;
  } else {
    met = (top.surplus - bottom.surplus) / quantity;
    unmet = 1 - met;
    stock = (top.surplus2 - bottom.surplus2) / quantity;
    backlog = stock - margin;
  }
  if (!lead.counted()) return;
  // Between whole numbers the losses are straight lines, and a whole position is the upper end of each.
  stock += met / 2;
  backlog = std::max(0.0, backlog - unmet / 2);
}

/** Across a narrow window, differences would be mostly rounding. */
void Window::averageAcross(const Span& lead) {
  const GaussRule& rule = gaussRule();
  within = unmet = met = stock = backlog = 0;
  for (std::size_t j = 0; j < kGaussPoints; ++j) {
    const Tail tail = lead.at(point + quantity * rule.nodes[j]);
    within += rule.weights[j] * tail.density * quantity;
    unmet += rule.weights[j] * tail.over;
    met += rule.weights[j] * tail.under;
    stock += rule.weights[j] * tail.surplus;
    backlog += rule.weights[j] * tail.shortfall;
  }
}

}  // namespace lotwise::reorder
