// Gauss-Legendre rules on [0, 1], for integrals and for stiff linear equations.
#pragma once

#include <array>

#include "numerics/range.hpp"

namespace lotwise {

constexpr std::size_t kGaussPoints = 10;
using AtNodes = std::array<double, kGaussPoints>;

struct GaussRule {
  AtNodes nodes;
  AtNodes weights;
};

const GaussRule& gaussRule();

template <class Function>
double integratePanel(const Function& f, Range panel) {
  const GaussRule& rule = gaussRule();
  double sum = 0;
  for (std::size_t j = 0; j < kGaussPoints; ++j) sum += rule.weights[j] * f(panel.low + panel.width() * rule.nodes[j]);
  return sum * panel.width();
}

struct Relaxed {
  double end;
  double integral;
};

/**
 * Solves y' = 1 - rate(t) y across a panel, from `start`, given the rate at the Gauss nodes. Collocation is stable
 * however large the rate, so a panel's length need only follow how fast the solution itself changes.
 */
Relaxed collocate(const AtNodes& rates, double length, double start);

}  // namespace lotwise
