#include "forecast/pattern.hpp"

#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

// The standard deviation of a seasonal index, over its mean.
constexpr double kLeastSwing = 0.2;
// A trend's t statistic, which about one steady item in 2,000 reaches, and its change over the history, over the mean.
constexpr double kBeyondChance = 3.5;
constexpr double kLeastChange = 0.4;

}  // namespace

std::string_view patternOf(const CleanHistory& item, const SeasonalIndex& index, bool coversWeek) {
  if (index.yearlySwing >= kLeastSwing) return "seasonal";
  if (item.state == State::fresh && !item.borrowed) return "rising";
  const Line line(item.sales);
  const double change = std::abs(line.slope) * static_cast<double>(item.sales.size() - item.launch);
  if (line.count >= 8 && change > kLeastChange * line.mean &&
      line.explained * (line.count - 2) > square(kBeyondChance) * (line.total - line.explained)) {
    return line.slope > 0 ? "rising" : "falling";
  }
  return !coversWeek && index.weeklySwing >= kLeastSwing ? "seasonal" : "steady";
}

}  // namespace lotwise::forecast
