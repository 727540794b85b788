#include "fuzzy/compromise.hpp"

namespace lotwise::fuzzy {

Range greatestSatisfaction(const std::function<Trial(double)>& attempt, Range levels, double precision) {
  Range known{-kInfinity, levels.high};
  const auto marginAt = [&](double level) {
    const Trial trial = attempt(level);
    known.low = std::min(levels.high, std::max({known.low, trial.reached, trial.margin >= 0 ? level : -kInfinity}));
    known.high = std::max(known.low, std::min({known.high, trial.ceiling, trial.margin < 0 ? level : kInfinity}));
    return trial.margin;
  };
  double highMargin = marginAt(levels.high);
  if (highMargin >= 0) return known;
  double lowMargin = marginAt(levels.low);
  if (known.low < levels.low) return {-kInfinity, levels.low};

  // False position with the Illinois correction. Each trial stays inside what is known, and every third one bisects it
  // unless it is shrinking fast anyway, so that a margin with jumps still converges.
  Range tried = levels;
  int lastSide = 0;
  double earlierWidth = kInfinity;
  for (int count = 1; count < 200 && known.width() > precision; ++count) {
    double level = tried.low + tried.width() * lowMargin / (lowMargin - highMargin);
    if (!std::isfinite(lowMargin - highMargin) || (count % 3 == 0 && known.width() > 0.1 * earlierWidth)) {
      level = known.middle();
    }
    if (count % 3 == 0) earlierWidth = known.width();
    level = Range{known.low + 0.5 * precision, known.high - 0.5 * precision}.clamp(level);
    const double margin = marginAt(level);
    const int side = margin >= 0 ? 1 : -1;
    (side > 0 ? tried.low : tried.high) = level;
    (side > 0 ? lowMargin : highMargin) = margin;
    if (side == lastSide) (side > 0 ? highMargin : lowMargin) /= 2;
    lastSide = side;
  }
  return known;
}

double nearestSatisfaction(const std::function<Trial(double)>& attempt) {
  for (int power = 0; power < 16; ++power) {
    const double level = -std::pow(16.0, power);
    if (attempt(level).margin >= 0) return greatestSatisfaction(attempt, {level, 0}, -1e-12 * level).low;
  }
  return -kInfinity;
}

double leastGrade(const std::vector<Goal>& goals, const std::vector<double>& values) {
  double least = 1;
  for (std::size_t index = 0; index < goals.size(); ++index) least = std::min(least, goals[index].grade(values[index]));
  return least;
}

double meanMembership(const std::vector<Goal>& goals, const std::vector<double>& values,
                      const std::vector<double>& weights) {
  double sum = 0;
  double totalWeight = 0;
  for (std::size_t index = 0; index < goals.size(); ++index) {
    sum += weights[index] * goals[index].membership(values[index]);
    totalWeight += weights[index];
  }
  return totalWeight > 0 ? sum / totalWeight : 0;
}

double regretProduct(const std::vector<Goal>& goals, const std::vector<double>& values) {
  double product = 1;
  for (std::size_t index = 0; index < goals.size(); ++index) product *= goals[index].best - values[index];
  return product;
}

}  // namespace lotwise::fuzzy
