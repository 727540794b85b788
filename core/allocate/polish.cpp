#include "allocate/polish.hpp"

#include <Eigen/Cholesky>

#include "allocate/rates.hpp"
#include "numerics/optimiser.hpp"

namespace lotwise::allocate {
namespace {

constexpr std::size_t kMostFreeItems = 8;

class Polisher {
 public:
  Polisher(Problem& problem, const Blend& blend, const Pass& centre)
      : problem_(problem), ranges_(blend.pieces), start_(centre) {
    for (std::size_t item = 0; item < ranges_.size(); ++item) start_.choices[item].position = blend.positions[item];
    // In units of one average item, the objective's slope and curvature are near 1 however many items there are.
    valueScale_ = (centre.magnitude > 0 ? centre.magnitude : 1) / ranges_.size();
    for (const Jumper& jumper : blend.jumpers) {
      const Range piece = blend.pieces[jumper.item];
      const double position = blend.positions[jumper.item];
      ranges_[jumper.item] = {position, position};
      if (free_.size() == kMostFreeItems || piece.isPoint()) continue;
      const double scale = position > 0 ? position : jumper.span.high;
      free_.push_back({jumper.item, piece.within({0, 100 * jumper.span.high}), scale});
    }
    for (std::size_t k = 0; k < kLimits; ++k) {
      if (!problem.limited(k)) continue;
      const double byCurvature = std::sqrt(valueScale_ / centre.sensitivity[k][k]);
      limits_.push_back({k, problem.sizeOf(k, centre), std::min(byCurvature, 1e3 * problem.priceScale(k, centre))});
    }
  }

  Plan run() {
    Program program{.constraintCount = limits_.size(), .mostEvaluations = 60};
    std::vector<double> start;
    for (const FreeItem& free : free_) {
      program.bounds.push_back({free.bounds.low / free.scale, free.bounds.high / free.scale});
      start.push_back(ranges_[free.item].low / free.scale);
    }
    for (const Limit& limit : limits_) {
      program.bounds.push_back({0, kInfinity});
      start.push_back(start_.prices[limit.index] / limit.priceScale);
    }
    program.evaluate = [this](const std::vector<double>& x, Evaluation& out) { evaluate(x, out); };
    if (!start.empty()) minimise(program, start);
    if (best_.exists()) inferPrices();
    return best_;
  }

 private:
  struct FreeItem {
    std::size_t item;
    Range bounds;
    double scale;
  };
  struct Limit {
    std::size_t index;
    double size;
    double priceScale;
  };

  Rate rateOf(const FreeItem& free, const PerLimit& prices) {
    const double position = ranges_[free.item].low;
    const Range around = within(position, 1e-5 * std::max(position, 1e-3 * free.scale), free.bounds);
    const Rate rate = rateAcross(problem_.items, free.item, prices, around);
    return {rate.value * free.scale, scaled(rate.use, free.scale)};
  }

  void evaluate(const std::vector<double>& x, Evaluation& out) {
    PerLimit prices{};
    for (std::size_t j = 0; j < limits_.size(); ++j)
      prices[limits_[j].index] = x[free_.size() + j] * limits_[j].priceScale;
    for (std::size_t j = 0; j < free_.size(); ++j) {
      // Undoing the scale must land exactly on a bound, which may be a kink or zero.
      const Range bounds = free_[j].bounds;
      double position = bounds.clamp(x[j] * free_[j].scale);
      if (position - bounds.low <= 1e-13 * free_[j].scale) position = bounds.low;
      if (bounds.high - position <= 1e-13 * free_[j].scale) position = bounds.high;
      ranges_[free_[j].item] = {position, position};
    }
    Pass pass = problem_.pass(prices, ranges_, start_.choices, Effort::nearby);
    out.objective = kInfinity;
    if (!pass.exists()) return;

    std::vector<Rate> rates;
    for (const FreeItem& free : free_) rates.push_back(rateOf(free, prices));
    for (const Limit& limit : limits_) {
      // A steered item is at its peak, so it loses in value just what the use that it gives up was priced at.
      const PerLimit use = scaled(pass.sensitivity[limit.index], -limit.priceScale);
      rates.push_back({dot(prices, use), use});
    }
    out.objective = (start_.value - pass.value) / valueScale_;
    for (std::size_t j = 0; j < rates.size(); ++j) out.gradient[j] = -rates[j].value / valueScale_;
    for (std::size_t row = 0; row < limits_.size(); ++row) {
      const auto [k, size, priceScale] = limits_[row];
      out.constraints[row] = (pass.use[k] - problem_.capacity[k]) / size;
      for (std::size_t j = 0; j < rates.size(); ++j) out.jacobian[row * rates.size() + j] = rates[j].use[k] / size;
    }
    // Among plans that are equal to within rounding, the later is the more polished.
    if (!problem_.fits(pass.use) || pass.value < best_.value - 1e-10 * valueScale_) return;
    best_ = std::move(pass);
    movable_.assign(rates.begin() + free_.size(), rates.end());
    for (std::size_t j = 0; j < free_.size(); ++j) {
      const double position = ranges_[free_[j].item].low;
      if (position > free_[j].bounds.low && position < free_[j].bounds.high) movable_.push_back(rates[j]);
    }
  }

  /** NLopt returns no multipliers. They make every movable variable's net rate zero, so least squares finds them. */
  void inferPrices() {
    const PerLimit slack = problem_.slack(best_.use);
    Eigen::Vector4d weight = Eigen::Vector4d::Zero();
    for (const Limit& limit : limits_) {
      if (slack[limit.index] <= 1e-6 * limit.size) weight[limit.index] = 1 / limit.size;
    }
    Eigen::Matrix4d normal = Eigen::Matrix4d::Zero();
    Eigen::Vector4d moment = Eigen::Vector4d::Zero();
    for (const Rate& rate : movable_) {
      const Eigen::Vector4d use = weight.cwiseProduct(Eigen::Vector4d(rate.use.data()));
      if (use.isZero(0)) continue;
      normal += use * use.transpose() / use.squaredNorm();
      moment += use * rate.value / use.squaredNorm();
    }
    // Where the rates leave a price open, it stays as it was.
    Eigen::Vector4d prices = Eigen::Vector4d::Zero();
    for (const Limit& limit : limits_) {
      if (weight[limit.index] > 0) prices[limit.index] = best_.prices[limit.index] * limit.size;
    }
    prices += (normal + 1e-12 * Eigen::Matrix4d::Identity()).ldlt().solve(moment - normal * prices);
    for (std::size_t k = 0; k < kLimits; ++k) best_.prices[k] = std::max(0.0, prices[k] * weight[k]);
  }

  Problem& problem_;
  Ranges ranges_;
  Plan start_;
  double valueScale_;
  std::vector<FreeItem> free_;
  std::vector<Limit> limits_;
  Plan best_;
  std::vector<Rate> movable_;
};

}  // namespace

Plan polish(Problem& problem, const Blend& blend, const Pass& centre) { return Polisher(problem, blend, centre).run(); }

}  // namespace lotwise::allocate
