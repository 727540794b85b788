#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

namespace lotwise {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

/** A closed interval. */
struct Range {
  double low = 0;
  double high = 0;

  bool empty() const { return !(low <= high); }
  bool isPoint() const { return low == high; }
  bool contains(double x) const { return low <= x && x <= high; }
  double width() const { return high - low; }
  double middle() const { return low + 0.5 * (high - low); }
  double clamp(double x) const { return std::min(std::max(low, x), high); }
  Range within(const Range& other) const { return {std::max(low, other.low), std::min(high, other.high)}; }
  bool operator==(const Range&) const = default;

  /** `count` evenly spaced points, both ends among them. */
  std::vector<double> points(int count) const {
    std::vector<double> grid(count, high);
    for (int index = 0; index + 1 < count; ++index) grid[index] = low + width() * index / (count - 1);
    return grid;
  }
};

inline double justBelow(double x) { return std::nextafter(x, -kInfinity); }
inline double justAbove(double x) { return std::nextafter(x, kInfinity); }
inline double square(double x) { return x * x; }

}  // namespace lotwise
