// The third step: the level of demand with its season taken out. Six estimates run side by side through the history.
// Five are exponential smoothings, with half-lives from under a period to a year and a half. The sixth is a damped
// trend.
#pragma once

#include <array>

#include "forecast/clean.hpp"

namespace lotwise::forecast {

constexpr std::size_t kSmoothings = 5;
constexpr std::size_t kTrend = kSmoothings;
constexpr std::size_t kMethods = kSmoothings + 1;
constexpr double kLeastTrendShare = 0.3;
/** One figure for each of the six estimates. */
using ByMethod = std::array<double, kMethods>;

struct LevelSettings {
  explicit LevelSettings(const Calendar& calendar);

  /** In periods. */
  ByMethod halfLives{};
  double year;
  /** The geometric mean of the items' levels, and the number of sales that it is worth as a prior for each item's. */
  double typicalLevel = 0;
  double priorSales = 0;

  /** The number of periods' growth that a slope adds in `periods`. It is damped, and halves in half a year. */
  double damped(double periods) const;
};

struct Levels {
  /** At t, the estimates from the sales before period t. The last are those for the time ahead. */
  std::vector<ByMethod> before;
  /** The trend's growth in a period, likewise. */
  Series slopeBefore;
  /** The variance of each last estimate, over that of one period's sales. */
  ByMethod uncertainty{};

  /** The estimates made before period `time`, for when the slope has added `growth` periods' worth. */
  ByMethod at(std::size_t time, double growth) const {
    ByMethod levels = before[time];
    levels[kTrend] += gain(time, growth);
    return levels;
  }
  /** What the slope adds to the trend's level. A falling trend stops short of zero. */
  double gain(std::size_t time, double growth) const {
    return std::max(growth * slopeBefore[time], (kLeastTrendShare - 1) * before[time][kTrend]);
  }
};

Levels levelsOf(const CleanHistory& item, const Series& index, const LevelSettings& settings);

inline double blend(const ByMethod& values, const ByMethod& weights) {
  double sum = 0;
  for (std::size_t method = 0; method < kMethods; ++method) sum += values[method] * weights[method];
  return sum;
}

}  // namespace lotwise::forecast
