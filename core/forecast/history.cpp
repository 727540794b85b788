#include "forecast/history.hpp"

#include <algorithm>

#include "numerics/range.hpp"

namespace lotwise::forecast {

Moments::Moments(Sold sold) {
  for (const double amount : sold) {
    if (std::isnan(amount)) continue;
    count += 1;
    mean += amount;
  }
  if (count > 0) mean /= count;
  for (const double amount : sold) variance += std::isnan(amount) ? 0 : square(amount - mean);
  variance = count > 1 ? variance / (count - 1) : 0;
}

double medianOf(Series values) {
  if (values.empty()) return 0;
  const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

Line::Line(Sold values) {
  for (std::size_t time = 0; time < values.size(); ++time) {
    if (!std::isfinite(values[time])) continue;
    count += 1;
    mean += values[time];
    middle += static_cast<double>(time);
  }
  if (count < 2) return;
  mean /= count;
  middle /= count;
  double spread = 0;
  for (std::size_t time = 0; time < values.size(); ++time) {
    if (!std::isfinite(values[time])) continue;
    const double fromMiddle = static_cast<double>(time) - middle;
    spread += square(fromMiddle);
    slope += fromMiddle * (values[time] - mean);
    total += square(values[time] - mean);
  }
  slope /= spread;
  explained = square(slope) * spread;
}

double dispersionOf(Sold sold, std::size_t lag) {
  // For two independent sales of one mean, E(a - b)² = dispersion × E(a + b).
  double squares = 0;
  double sums = 0;
  double pairs = 0;
  for (std::size_t time = lag; time < sold.size(); ++time) {
    const double sum = sold[time] + sold[time - lag];
    if (!(sum > 0)) continue;
    squares += square(sold[time] - sold[time - lag]);
    sums += sum;
    pairs += 1;
  }
  // Sales that never vary still get a dispersion above zero, since it is used as a divisor.
  if (pairs > 0) return std::max(squares / sums, 1e-6 * sums / pairs);
  const double mean = Moments(sold).mean;
  return mean > 0 ? mean : 1;
}

}  // namespace lotwise::forecast
