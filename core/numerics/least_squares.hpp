#pragma once

#include <vector>

namespace lotwise {

struct LeastSquares {
  std::vector<double> coefficients;
  double squaredError;
};

/** The weights of `columns` whose sum is closest to `observed`. */
LeastSquares leastSquares(const std::vector<std::vector<double>>& columns, const std::vector<double>& observed);

/** The share of the variance in `observed` that a fit with this squared error explains. */
double explainedShare(double squaredError, const std::vector<double>& observed);

}  // namespace lotwise
