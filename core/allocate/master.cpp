#include "allocate/master.hpp"

#include <Eigen/LU>

namespace lotwise::allocate {
namespace {

constexpr std::size_t kFirstPlan = 2 * kLimits;
constexpr int kMostPivots = 60;

using Vector5 = Eigen::Matrix<double, kLimits + 1, 1>;
using Matrix5 = Eigen::Matrix<double, kLimits + 1, kLimits + 1>;

/** The ratio test. Among near ties it takes the largest pivot, which keeps the basis well conditioned. */
int leavingRow(const Vector5& amounts, const Vector5& direction) {
  const double smallest = 1e-11 * direction.cwiseAbs().maxCoeff();
  double reach = kInfinity;
  for (int row = 0; row < amounts.size(); ++row) {
    if (direction[row] > smallest) reach = std::min(reach, (std::max(amounts[row], 0.0) + 1e-15) / direction[row]);
  }
  int leaving = -1;
  for (int row = 0; row < amounts.size(); ++row) {
    const bool blocks = direction[row] > smallest && amounts[row] / direction[row] <= reach;
    if (blocks && (leaving < 0 || direction[row] > direction[leaving])) leaving = row;
  }
  return leaving;
}

}  // namespace

void Master::addPlan(double value, const PerLimit& slack) {
  planes_.push_back({value, slack});
  if (planes_.size() == 1) restart();
}

void Master::restart() {
  for (std::size_t k = 0; k < kLimits; ++k) basis_[k] = planes_.back().slack[k] >= 0 ? k : kLimits + k;
  basis_[kLimits] = kFirstPlan + planes_.size() - 1;
}

Master::Column Master::column(std::size_t index) const {
  Column entries{};
  if (index < kFirstPlan) {
    entries[index % kLimits] = index < kLimits ? -1 : 1;
  } else {
    for (std::size_t k = 0; k < kLimits; ++k) entries[k] = planes_[index - kFirstPlan].slack[k] / sizes_[k];
    entries[kLimits] = 1;
  }
  return entries;
}

MasterSolution Master::solve(const PerLimit& centre, const PerLimit& radius, double precision) {
  // Gains are measured from the highest plane at the centre, so that they are small near the answer.
  std::vector<double> gains(kFirstPlan);
  for (const Plane& plane : planes_) gains.push_back(plane.value + dot(centre, plane.slack));
  const double highest = *std::max_element(gains.begin() + kFirstPlan, gains.end());
  for (double& gain : gains) gain -= highest;
  for (std::size_t k = 0; k < kLimits; ++k) {
    gains[k] = -std::min(centre[k], radius[k]) * sizes_[k];
    gains[kLimits + k] = -radius[k] * sizes_[k];
  }

  Vector5 amounts;
  Vector5 duals;
  for (int pivots = 0;; ++pivots) {
    Matrix5 matrix;
    Vector5 basicGains;
    for (std::size_t row = 0; row < kRows; ++row) {
      matrix.col(row) = Vector5(column(basis_[row]).data());
      basicGains[row] = gains[basis_[row]];
    }
    const Eigen::PartialPivLU<Matrix5> factors(matrix);
    amounts = factors.solve(Vector5::Unit(kLimits));
    duals = factors.transpose().solve(basicGains);
    if (pivots >= kMostPivots) break;
    if (!duals.allFinite() || !(amounts.minCoeff() > -1e-7)) {
      restart();
      continue;
    }

    std::size_t entering = gains.size();
    double bestGain = precision;
    for (std::size_t index = 0; index < gains.size(); ++index) {
      const double gain = gains[index] - duals.dot(Vector5(column(index).data()));
      if (gain > bestGain && std::find(basis_.begin(), basis_.end(), index) == basis_.end()) {
        bestGain = gain;
        entering = index;
      }
    }
    if (entering == gains.size()) break;
    const int leaving = leavingRow(amounts, factors.solve(Vector5(column(entering).data())));
    if (leaving < 0) break;
    basis_[leaving] = entering;
  }

  MasterSolution solution;
  for (std::size_t k = 0; k < kLimits; ++k) {
    solution.step[k] = Range{-std::min(centre[k], radius[k]), radius[k]}.clamp(-duals[k] / sizes_[k]);
    // A limit with slack sits exactly on the low side of the box; rounding must not leave it a tiny price.
    if (std::find(basis_.begin(), basis_.end(), k) != basis_.end()) solution.step[k] = -std::min(centre[k], radius[k]);
  }
  for (std::size_t row = 0; row < kRows; ++row) {
    if (!(amounts[row] > 0)) continue;
    if (basis_[row] >= kFirstPlan) {
      solution.mix.push_back({basis_[row] - kFirstPlan, amounts[row]});
      solution.mixValue += amounts[row] * planes_[basis_[row] - kFirstPlan].value;
    } else if (basis_[row] >= kLimits && amounts[row] > 1e-11) {
      solution.mixFits = false;
    }
  }
  return solution;
}

}  // namespace lotwise::allocate
