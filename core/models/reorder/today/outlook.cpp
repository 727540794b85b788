#include "models/reorder/today/outlook.hpp"

namespace lotwise::reorder {
namespace {

// A fill rate is a difference between two losses of the lead time's size. Where demand after the delivery is a smaller
// share of the lead time's than this, that difference is only rounding, and the demand counts as none.
constexpr double kNegligibleShare = 1e-8;

}  // namespace

double Outlook::over(Range times) const {
  if (steady()) return times.width();
  const std::size_t last = factors_.size() - 1;
  double total = factors_[last] * std::max(0.0, times.high - std::max(times.low, last * step_));
  // A time such as 3 * 0.1 is not quite 0.3, and the sliver between them must not count as part of the next step.
  const double sliver = 1e-12 * step_;
  if (times.high - last * step_ <= sliver * last) total = 0;
  for (std::size_t index = 0; index < last && index * step_ < times.high; ++index) {
    const double overlap = times.within({index * step_, (index + 1) * step_}).width();
    if (overlap > sliver * index) total += factors_[index] * overlap;
  }
  return total;
}

double Outlook::timeToPass(double amount) const {
  if (steady()) return amount;
  for (std::size_t index = 0; index < factors_.size(); ++index) {
    const double factor = factors_[index];
    const bool passes = index + 1 == factors_.size() ? factor > 0 : factor * step_ > amount;
    if (passes) return index * step_ + amount / factor;
    amount -= factor * step_;
  }
  return kInfinity;
}

std::vector<double> Outlook::changesBefore(double end) const {
  std::vector<double> times;
  for (std::size_t index = 1; index < factors_.size() && index * step_ < end; ++index) {
    if (factors_[index] != factors_[index - 1]) times.push_back(index * step_);
  }
  return times;
}

double orderCycleOf(const Item& usual) {
  if (usual.periodic()) return usual.reviewPeriod;
  if (usual.idle()) return kInfinity;
  return usual.rule.bounds.clamp(std::max(usual.economicLot(), usual.rule.grid.step())) / usual.demand.mean;
}

Item steadyEquivalent(Item usual, const Outlook& outlook) {
  if (outlook.steady() || usual.idle()) return usual;
  const double cycle = orderCycleOf(usual);
  const double before = outlook.over({0, usual.leadTime});
  const double after = outlook.over({usual.leadTime, usual.leadTime + cycle});
  const double factor = after > kNegligibleShare * before ? after / cycle : 0;
  Demand& demand = usual.demand;
  demand = {demand.kind, factor * demand.mean, factor * demand.variance, square(factor) * demand.leadVariance};
  if (factor > 0) usual.leadTime = before / factor;
  return usual;
}

}  // namespace lotwise::reorder
