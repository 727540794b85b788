// NLopt behind one call. Its return code is not passed on: SLSQP can report success while infeasible, and failure when
// started at the optimum, so callers check the point themselves.
#pragma once

#include <functional>
#include <vector>

#include "numerics/range.hpp"

namespace lotwise {

/** The objective, and constraints that must be at most 0, all scaled to about 1. */
struct Evaluation {
  double objective = 0;
  std::vector<double> gradient;
  std::vector<double> constraints;
  std::vector<double> jacobian;  // a row for each constraint
};

struct Program {
  std::vector<Range> bounds;
  std::size_t constraintCount = 0;
  std::size_t equalityCount = 0;  // the first so many constraints must be exactly 0
  int mostEvaluations = 100;
  /** Fills an evaluation whose vectors are sized and zeroed. Called once for each point. */
  std::function<void(const std::vector<double>&, Evaluation&)> evaluate;
};

enum class Algorithm { slsqp, nelderMead };

/** The best point found from `start`. Nelder-Mead takes no gradient and no constraints. */
std::vector<double> minimise(const Program& program, std::vector<double> start, Algorithm algorithm = Algorithm::slsqp);

}  // namespace lotwise
