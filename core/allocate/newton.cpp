#include "allocate/newton.hpp"

#include <Eigen/Cholesky>

namespace lotwise::allocate {
namespace {

constexpr int kMostSteps = 80;
constexpr int kMostSetbacks = 4;
constexpr double kCleared = 5e-11;

/** `sensitivity` with a unit diagonal on the limits in `chosen`, and the identity elsewhere. */
Eigen::Matrix4d normalised(const Matrix& sensitivity, unsigned chosen) {
  Eigen::Matrix4d matrix = Eigen::Matrix4d::Identity();
  for (std::size_t k = 0; k < kLimits; ++k) {
    for (std::size_t l = 0; l < k; ++l) {
      if ((chosen >> k & chosen >> l & 1U) == 0) continue;
      matrix(k, l) = matrix(l, k) = sensitivity[k][l] / (std::sqrt(sensitivity[k][k]) * std::sqrt(sensitivity[l][l]));
    }
  }
  return matrix;
}

/** The Newton step in which the limits in `priced` are just used up, if it leaves the others free and unbroken. */
std::optional<PerLimit> stepWith(const Problem& problem, const Pass& pass, unsigned priced) {
  const PerLimit slack = problem.slack(pass.use);
  PerLimit step{};
  for (std::size_t k = 0; k < kLimits; ++k) {
    if ((priced >> k & 1U) == 0) {
      step[k] = -pass.prices[k];
    } else if (!problem.limited(k) || !(pass.sensitivity[k][k] > 0)) {
      return {};
    }
  }
  Eigen::Vector4d excess = Eigen::Vector4d::Zero();
  for (std::size_t k = 0; k < kLimits; ++k) {
    if (priced >> k & 1U) excess[k] = -(slack[k] + dot(pass.sensitivity[k], step)) / std::sqrt(pass.sensitivity[k][k]);
  }
  const Eigen::LDLT<Eigen::Matrix4d> factors(normalised(pass.sensitivity, priced));
  if (!(factors.vectorD().minCoeff() > 1e-12)) return {};
  const Eigen::Vector4d solution = factors.solve(excess);
  for (std::size_t k = 0; k < kLimits; ++k) {
    if (priced >> k & 1U) step[k] = solution[k] / std::sqrt(pass.sensitivity[k][k]);
  }
  for (std::size_t k = 0; k < kLimits; ++k) {
    const double slackAfter = problem.limited(k) ? slack[k] + dot(pass.sensitivity[k], step) : 0;
    const bool holds =
        priced >> k & 1U ? pass.prices[k] + step[k] >= 0 : slackAfter >= -1e-13 * problem.sizeOf(k, pass);
    if (!holds) return {};
  }
  return step;
}

}  // namespace

double imbalance(const Problem& problem, const Pass& pass) {
  const PerLimit slack = problem.slack(pass.use);
  double worst = 0;
  for (std::size_t k = 0; k < kLimits; ++k) {
    if (slack[k] < 0 || pass.prices[k] > 0) worst = std::max(worst, std::abs(slack[k]) / problem.sizeOf(k, pass));
  }
  return worst;
}

std::optional<PerLimit> newtonStep(const Problem& problem, const Pass& pass) {
  for (unsigned priced = 0; priced < 1U << kLimits; ++priced) {
    if (const auto step = stepWith(problem, pass, priced)) return step;
  }
  return {};
}

bool clears(const Problem& problem, const Pass& pass) {
  return pass.exists() && problem.fits(pass.use) && imbalance(problem, pass) <= kCleared;
}

PerLimit newtonPrices(Problem& problem, const Ranges& ranges, Effort effort, double cutoff, Pass& current) {
  PerLimit taken{};
  int setbacks = 0;
  for (int count = 0; count < kMostSteps && current.dual > cutoff && !clears(problem, current); ++count) {
    const std::optional<PerLimit> step = newtonStep(problem, current);
    if (!step) break;
    const double descent = dot(problem.slack(current.use), *step);
    for (double length = 1;;) {
      taken = scaled(*step, length);
      PerLimit prices = current.prices;
      for (std::size_t k = 0; k < kLimits; ++k) prices[k] = std::max(0.0, prices[k] + taken[k]);
      Pass trial = problem.pass(prices, ranges, current.choices, effort);
      // Near the answer the bound changes by less than its rounding, and only the imbalance shows progress.
      const double noise = 1e-12 * (current.magnitude + std::abs(dot(prices, current.use)));
      const bool lower = trial.dual < current.dual + 0.1 * length * descent - noise;
      const bool closer =
          trial.dual <= current.dual + noise && imbalance(problem, trial) < 0.5 * imbalance(problem, current);
      if (trial.exists() && (lower || closer)) {
        current = std::move(trial);
        break;
      }
      if (++setbacks >= kMostSetbacks) return taken;
      // The least of the parabola through both values and the first slope.
      const double bend = trial.dual - current.dual - length * descent;
      length *= Range{0.1, 0.5}.clamp(-0.5 * length * descent / bend);
    }
  }
  return taken;
}

bool pinsPrices(const Problem& problem, const Plan& plan, const Matrix& sensitivity) {
  const PerLimit slack = problem.slack(plan.use);
  unsigned usedUp = 0;
  for (std::size_t k = 0; k < kLimits; ++k) {
    if (!problem.limited(k) || slack[k] > 1e-9 * std::abs(problem.capacity[k])) continue;
    if (!(sensitivity[k][k] > 0)) return false;
    usedUp |= 1U << k;
  }
  return Eigen::LDLT<Eigen::Matrix4d>(normalised(sensitivity, usedUp)).vectorD().minCoeff() > 1e-10;
}

}  // namespace lotwise::allocate
