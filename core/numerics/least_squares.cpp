#include "numerics/least_squares.hpp"

#include <Eigen/QR>

namespace lotwise {
namespace {

Eigen::Map<const Eigen::VectorXd> viewOf(const std::vector<double>& values) {
  return {values.data(), static_cast<Eigen::Index>(values.size())};
}

}  // namespace

LeastSquares leastSquares(const std::vector<std::vector<double>>& columns, const std::vector<double>& observed) {
  // Columns of unit length make the fit independent of their units.
  Eigen::MatrixXd matrix(observed.size(), columns.size());
  for (std::size_t j = 0; j < columns.size(); ++j) matrix.col(j) = viewOf(columns[j]).normalized();
  const Eigen::VectorXd weights = Eigen::ColPivHouseholderQR<Eigen::MatrixXd>(matrix).solve(viewOf(observed));
  LeastSquares fit{{}, (matrix * weights - viewOf(observed)).squaredNorm()};
  for (std::size_t j = 0; j < columns.size(); ++j) fit.coefficients.push_back(weights[j] / viewOf(columns[j]).norm());
  return fit;
}

double explainedShare(double squaredError, const std::vector<double>& observed) {
  const double variation = (viewOf(observed).array() - viewOf(observed).mean()).square().sum();
  const double rounding = 1e-24 * viewOf(observed).squaredNorm();
  return variation > rounding ? 1 - squaredError / variation : squaredError <= rounding ? 1 : 0;
}

}  // namespace lotwise
