// A fuzzy goal: fully met at `best`, not at all at `worst`. Profits, costs and limits all take this form.
#pragma once

#include <vector>

namespace lotwise::fuzzy {

enum class Shape { linear, quadratic, exponential };

/** Which way is better. It decides the matter when `best` equals `worst`. */
enum class Sense { more, less };

struct Goal {
  Sense sense;
  double best;
  double worst;
  Shape shape = Shape::linear;
  double steepness = 1;

  /** At most 1. Past `worst` it falls below 0 in a straight line, which ranks plans that all miss the goal. */
  double grade(double value) const;
  /** The grade, kept within 0 and 1. */
  double membership(double value) const;
  /** The worst value whose grade is at least `satisfaction`. */
  double levelFor(double satisfaction) const;
  bool operator==(const Goal&) const = default;
};

/** Row r holds every objective's value in the plan that is best for objective r. */
using Payoff = std::vector<std::vector<double>>;

/** From the best and the worst of one column. Values that differ only by rounding make a goal whose best is its worst.
 */
Goal goalFrom(const Payoff& payoff, std::size_t column, Sense sense);

}  // namespace lotwise::fuzzy
