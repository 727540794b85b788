#include "allocate/pool.hpp"

#include "allocate/newton.hpp"

namespace lotwise::allocate {
namespace {

constexpr std::size_t kFewestSampled = 2000;
// A prime, so that a list with a short repeating pattern is still sampled fairly.
constexpr std::size_t kSweepStride = 17;
// A sample's prices are about this far from the whole list's, so it is no use to balance it more closely.
constexpr double kSampleImbalance = 1e-3;
constexpr int kMostPoolSweeps = 25;

/** Writes a symmetric matrix with up to three rows in use as a sum of v vᵀ, by Cholesky's method. */
std::array<PerLimit, 3> choleskyFactors(Matrix matrix) {
  const Matrix whole = matrix;
  std::array<PerLimit, 3> factors{};
  for (std::size_t k = 0; k < factors.size(); ++k) {
    if (!(matrix[k][k] > 1e-14 * whole[k][k])) continue;
    factors[k] = scaled(matrix[k], 1 / std::sqrt(matrix[k][k]));
    for (std::size_t l = 0; l < kLimits; ++l) addTo(matrix[l], scaled(factors[k], -factors[k][l]));
  }
  return factors;
}

}  // namespace

std::unique_ptr<Sweeper> Items::sweeper() { return nullptr; }

void PooledItems::sweep(const PerLimit& prices, std::size_t stride) {
  latest_ = sweeper_.sweep(prices, stride);
  sweepSteps_ += 0.2 * latest_.share * all_.stepsPerResponse() * all_.size();
  settledAt_ = stride == 1 && latest_.settled ? std::optional(prices) : std::nullopt;
}

void PooledItems::settle(const PerLimit& prices) {
  for (int count = 0; count < kMostPoolSweeps && settledAt_ != prices; ++count) sweep(prices, 1);
}

void PooledItems::choose(const PerLimit& prices) {
  if (chosenAt_ == prices) return;
  settle(prices);
  choices_.resize(all_.size());
  sweeper_.choose(prices, choices_);
  sweepSteps_ += all_.stepsPerResponse() * all_.size();
  chosenAt_ = prices;
}

Response PooledItems::nearby(std::size_t item, const PerLimit& prices, Range range, double near) {
  if (item > 0) return all_.nearby(original(item), prices, range, near);
  roughStride_ > 0 ? sweep(prices, roughStride_) : settle(prices);
  const double scale = 1 / latest_.share;
  Response response{{0, static_cast<double>(pricesTried_.size()), scale * latest_.value, scaled(latest_.use, scale)}};
  pricesTried_.push_back(prices);
  response.sensitivity = choleskyFactors(latest_.sensitivity);
  for (PerLimit& factor : response.sensitivity) factor = scaled(factor, std::sqrt(scale));
  response.global = latest_.global && settledAt_ == prices;
  return response;
}

Response PooledItems::best(std::size_t item, const PerLimit& prices, Range range, double near) {
  if (item > 0) return all_.best(original(item), prices, range, near);
  Response response = nearby(item, prices, range, near);
  if (response.global) return response;
  choose(prices);
  response.value = 0;
  response.use = {};
  for (const std::size_t member : sweeper_.members()) {
    response.value += choices_[member].value;
    addTo(response.use, choices_[member].use);
  }
  response.global = true;
  return response;
}

PerLimit PooledItems::estimatePrices(const PerLimit& capacity, PerLimit prices) {
  Problem problem{*this, capacity};
  const Ranges domains = problem.domains();
  Pass pass;
  for (const std::size_t stride : {kSweepStride, std::size_t{1}}) {
    if (stride > 1 && (all_.size() < kFewestSampled || capacity == kNoLimits)) continue;
    roughStride_ = stride;
    double least = kInfinity;
    PerLimit next = prices;
    for (int count = 0, setbacks = 0; count < kMostPoolSweeps && setbacks < 3; ++count) {
      pass = problem.pass(next, domains, pass.choices, Effort::nearby);
      if (!pass.exists()) break;
      const double off = imbalance(problem, pass);
      if (off < 0.8 * least || off < 1e-6) {
        least = off;
        prices = next;
      } else {
        ++setbacks;
      }
      const std::optional<PerLimit> step = newtonStep(problem, pass);
      if (!step || (stride > 1 ? off <= kSampleImbalance : latest_.settled && off < 1e-6)) break;
      for (std::size_t k = 0; k < kLimits; ++k) next[k] = std::max(0.0, next[k] + (*step)[k]);
    }
  }
  roughStride_ = 0;
  return prices;
}

Plan PooledItems::unpooled(const Plan& plan) {
  choose(pricesTried_[static_cast<std::size_t>(plan.choices[0].companion)]);
  for (std::size_t item = 1; item < size(); ++item) choices_[original(item)] = plan.choices[item];
  chosenAt_.reset();
  Plan whole = Plan::of(std::exchange(choices_, {}));
  whole.prices = plan.prices;
  whole.pricesUnique = plan.pricesUnique;
  return whole;
}

}  // namespace lotwise::allocate
