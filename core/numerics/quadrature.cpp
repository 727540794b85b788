#include "numerics/quadrature.hpp"

#include <Eigen/LU>
#include <boost/math/quadrature/gauss.hpp>

namespace lotwise {
namespace {

using Vector = Eigen::Matrix<double, kGaussPoints, 1>;
using Matrix = Eigen::Matrix<double, kGaussPoints, kGaussPoints>;

/** The polynomial that is 1 at one node and 0 at the others. */
double basis(std::size_t node, double x) {
  const AtNodes& nodes = gaussRule().nodes;
  double value = 1;
  for (std::size_t j = 0; j < kGaussPoints; ++j) {
    if (j != node) value *= (x - nodes[j]) / (nodes[node] - nodes[j]);
  }
  return value;
}

/** `partial` turns slopes at the nodes into rises up to each node; `toEnd` turns those rises into the rise at 1. */
struct Collocation {
  Matrix partial;
  Vector toEnd;

  Collocation() {
    const AtNodes& nodes = gaussRule().nodes;
    for (std::size_t j = 0; j < kGaussPoints; ++j) {
      toEnd[j] = basis(j, 1) / nodes[j];
      for (std::size_t i = 0; i < kGaussPoints; ++i) {
        partial(i, j) = integratePanel([&](double x) { return basis(j, x); }, {0, nodes[i]});
      }
    }
  }
};

/** Gaussian elimination with partial pivoting. At this size, Eigen's own is mostly the setting up of blocks. */
Vector solveSmall(Eigen::Matrix<double, kGaussPoints, kGaussPoints, Eigen::RowMajor> system, Vector right) {
  constexpr int kSize = kGaussPoints;
  for (int column = 0; column < kSize; ++column) {
    int pivot = column;
    for (int row = column + 1; row < kSize; ++row) {
      if (std::abs(system(row, column)) > std::abs(system(pivot, column))) pivot = row;
    }
    if (pivot != column) {
      system.row(pivot).swap(system.row(column));
      std::swap(right[pivot], right[column]);
    }
    const double inverse = 1 / system(column, column);
    for (int row = column + 1; row < kSize; ++row) {
      const double factor = system(row, column) * inverse;
      for (int later = column + 1; later < kSize; ++later) system(row, later) -= factor * system(column, later);
      right[row] -= factor * right[column];
    }
  }
  for (int row = kSize - 1; row >= 0; --row) {
    for (int later = row + 1; later < kSize; ++later) right[row] -= system(row, later) * right[later];
    right[row] /= system(row, row);
  }
  return right;
}

}  // namespace

const GaussRule& gaussRule() {
  static const GaussRule rule = [] {
    using Gauss = boost::math::quadrature::gauss<double, kGaussPoints>;
    GaussRule made{};
    for (std::size_t j = 0; j < kGaussPoints; ++j) {
      made.nodes[j] = (1 + (j % 2 == 0 ? 1 : -1) * Gauss::abscissa()[j / 2]) / 2;
      made.weights[j] = Gauss::weights()[j / 2] / 2;
    }
    return made;
  }();
  return rule;
}

Relaxed collocate(const AtNodes& rates, double length, double start) {
  static const Collocation tables;
  const Vector rate(rates.data());
  const Matrix system = Matrix::Identity() + length * tables.partial * rate.asDiagonal();
  const Vector rises = solveSmall(system, length * tables.partial * (Vector::Ones() - start * rate));
  return {start + tables.toEnd.dot(rises), length * (start + Vector(gaussRule().weights.data()).dot(rises))};
}

}  // namespace lotwise
