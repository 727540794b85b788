#include "sales/pattern.hpp"

#include <array>

#include "numerics/range.hpp"

namespace lotwise::sales {
namespace {

// In standard deviations of a normal: about one steady item in 2,000 gets this far.
constexpr double kBeyondChance = 3.5;
// The share of the variance that a pattern must explain.
constexpr double kLeastShare = 0.2;
constexpr std::size_t kMostSeasons = 12;

/** Paulson's normal approximation to the F test of `explained` sums of squares against those `left`. */
bool isPattern(double explained, double terms, double left, double freedom) {
  if (terms < 1 || freedom < 6 || !(explained > 0)) return false;
  if (explained - terms * left / freedom < kLeastShare * (explained + left)) return false;
  if (left <= 1e-12 * explained) return true;
  const double root = std::cbrt(explained / terms / (left / freedom));
  const double a = 2 / (9 * terms);
  const double b = 2 / (9 * freedom);
  return ((1 - b) * root - (1 - a)) / std::sqrt(a + b * square(root)) > kBeyondChance;
}

struct Trend {
  Trend(Sold sold, const Moments& plain) : mean(plain.mean) {
    for (std::size_t time = 0; time < sold.size(); ++time) middle += std::isnan(sold[time]) ? 0 : time / plain.count;
    double spread = 0;
    for (std::size_t time = 0; time < sold.size(); ++time) {
      if (std::isnan(sold[time])) continue;
      spread += square(time - middle);
      slope += (time - middle) * (sold[time] - mean);
    }
    slope /= spread;
    explained = square(slope) * spread;
  }

  double at(double time) const { return mean + slope * (time - middle); }

  double mean;
  double middle = 0;
  double slope = 0;
  double explained;
};

bool hasSeason(Sold sold, const Trend& trend, double cycle, double left, double count) {
  const double seasons = std::min<double>(std::round(cycle), kMostSeasons);
  std::array<double, kMostSeasons> sums{};
  std::array<double, kMostSeasons> counts{};
  for (std::size_t time = 0; time < sold.size(); ++time) {
    if (std::isnan(sold[time])) continue;
    const auto season = static_cast<std::size_t>(std::fmod((time + 0.5) * seasons / cycle, seasons));
    sums[season] += sold[time] - trend.at(time);
    counts[season] += 1;
  }
  double explained = 0;
  double seen = 0;
  for (std::size_t season = 0; season < kMostSeasons; ++season) {
    if (counts[season] == 0) continue;
    explained += square(sums[season]) / counts[season];
    seen += 1;
  }
  return isPattern(explained, seen - 1, left - explained, count - seen - 1);
}

}  // namespace

std::string_view patternOf(Sold sold, const std::vector<double>& cycles) {
  const Moments plain(sold);
  if (plain.count < 8 || plain.variance == 0) return "steady";
  const Trend trend(sold, plain);
  const double left = plain.variance * (plain.count - 1) - trend.explained;
  if (isPattern(trend.explained, 1, left, plain.count - 2)) return trend.slope > 0 ? "rising" : "falling";
  const auto fits = [&](double cycle) { return hasSeason(sold, trend, cycle, left, plain.count); };
  return std::any_of(cycles.begin(), cycles.end(), fits) ? "seasonal" : "steady";
}

}  // namespace lotwise::sales
