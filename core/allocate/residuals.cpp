#include "allocate/residuals.hpp"

#include "allocate/rates.hpp"

namespace lotwise::allocate {
namespace {

constexpr std::size_t kMostChecked = 200;

/** The gain in net value for each relative change in position, in the best direction that is open. */
double ascent(Items& items, std::size_t item, const Choice& choice, const PerLimit& prices) {
  const double position = choice.position;
  const Range piece = items.piece(item, position).within(items.domain(item));
  const Range around = within(position, 1e-6 * position, piece);
  const double slope = rateAcross(items, item, prices, around).netOf(prices) * position;
  const bool blocked = slope > 0 ? around.high == piece.high : around.low == piece.low;
  return blocked ? 0 : std::abs(slope);
}

}  // namespace

Residuals residualsOf(Items& items, const PerLimit& capacity, const Plan& plan) {
  const double magnitude = plan.magnitude > 0 ? plan.magnitude : 1;
  Residuals residuals;
  for (std::size_t k = 0; k < kLimits; ++k) {
    if (capacity[k] == kInfinity) continue;
    const double excess = plan.use[k] - capacity[k];
    residuals.feasibility = std::max(residuals.feasibility, excess / (capacity[k] != 0 ? std::abs(capacity[k]) : 1));
    residuals.complementarity += plan.prices[k] * std::abs(excess) / magnitude;
  }
  const std::size_t count = plan.choices.size();
  for (std::size_t item = 0; item < count; item += 1 + count / kMostChecked) {
    const Choice& choice = plan.choices[item];
    const double size = std::max(std::abs(choice.value), magnitude / count);
    residuals.stationarity = std::max(residuals.stationarity, ascent(items, item, choice, plan.prices) / size);
  }
  return residuals;
}

}  // namespace lotwise::allocate
