// Building the points of a chart.
#pragma once

#include <initializer_list>
#include <nlohmann/json.hpp>

#include "numerics/range.hpp"
#include "scenario/json.hpp"

namespace lotwise {

constexpr int kCurvePoints = 81;
constexpr int kSurfacePoints = 41;

/** Named columns, filled a point at a time. A value that is not finite becomes null. */
class Series {
 public:
  Series(std::initializer_list<const char*> names) {
    for (const char* name : names) columns_[name] = Json::array();
  }

  void add(std::initializer_list<double> point) {
    auto column = columns_.begin();
    for (const double value : point) (column++)->push_back(std::isfinite(value) ? Json(value) : Json());
  }

  Json take() { return std::move(columns_); }

 private:
  Json columns_;
};

/** Evenly spaced points, with those of `marks` that are in range, so that a curve passes exactly through them. */
inline std::vector<double> pointsThrough(Range range, const std::vector<double>& marks, int count = kCurvePoints) {
  std::vector<double> points = range.points(count);
  std::copy_if(marks.begin(), marks.end(), std::back_inserter(points), [&](double x) { return range.contains(x); });
  std::sort(points.begin(), points.end());
  points.erase(std::unique(points.begin(), points.end()), points.end());
  return points;
}

template <class Function>
Json surface(Range across, Range up, const Function& valueAt) {
  const std::vector<double> xs = across.points(kSurfacePoints);
  const std::vector<double> ys = up.points(kSurfacePoints);
  std::vector<double> values;
  for (const double y : ys) {
    for (const double x : xs) values.push_back(valueAt(x, y));
  }
  return {{"x", xs}, {"y", ys}, {"values", values}};
}

}  // namespace lotwise
