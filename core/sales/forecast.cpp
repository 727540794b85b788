#include "sales/forecast.hpp"

#include "numerics/range.hpp"

namespace lotwise::sales {
namespace {

struct Evidence {
  /** Discounted sums of the periods, and of their sales. */
  double periods = 0;
  double sales = 0;
  /** These fade half as fast, since a spread takes more evidence than a mean. */
  double mean = 0;
  double lumpiness = 0;  // variance over mean
  double sellingPeriods = 0;
};

Evidence evidenceOf(Sold sold, const Settings& settings) {
  const auto first = std::find_if(sold.begin(), sold.end(), [](double amount) { return amount > 0; });
  if (settings.fromFirstSale && first != sold.end()) sold = sold.subspan(first - sold.begin());
  const double fade = std::exp2(-1 / settings.halfLife);
  const double slowFade = std::sqrt(fade);
  Evidence evidence;
  double weight = 0;
  double squaredWeight = 0;
  double squares = 0;
  for (const double amount : sold) {
    evidence.periods *= fade;
    evidence.sales *= fade;
    squaredWeight *= fade;
    for (double* sum : {&weight, &squares, &evidence.sellingPeriods}) *sum *= slowFade;
    if (std::isnan(amount)) continue;
    evidence.periods += 1;
    evidence.sales += amount;
    evidence.sellingPeriods += amount > 0 ? 1 : 0;
    squaredWeight += 1;
    const double step = amount - evidence.mean;
    evidence.mean += step / ++weight;
    squares += step * (amount - evidence.mean);
  }
  const double freedom = weight > 0 ? weight - squaredWeight / weight : 0;
  if (freedom > 1e-9 && evidence.mean > 1e-100) {
    evidence.lumpiness = squares / freedom / evidence.mean;
  } else {
    evidence.sellingPeriods = 0;
  }
  return evidence;
}

/** What the items have in common: a typical mean, and lumpiness as a power of the mean (Taylor's law). */
class Pool {
 public:
  explicit Pool(const std::vector<Evidence>& all) {
    std::vector<double> means;
    for (const Evidence& one : all) {
      if (one.mean > 0) means.push_back(one.mean);
    }
    if (means.empty()) return;
    const auto middle = means.begin() + static_cast<std::ptrdiff_t>(means.size() / 2);
    std::nth_element(means.begin(), middle, means.end());
    mean_ = *middle;
    fitLumpiness(all);
  }

  double mean() const { return mean_; }
  double lumpinessAt(double mean) const { return scale_ * std::pow(mean / mean_, power_); }

 private:
  void fitLumpiness(const std::vector<Evidence>& all) {
    double weight = 0;
    double meanX = 0;
    double meanY = 0;
    double xx = 0;
    double xy = 0;
    for (const Evidence& one : all) {
      if (!(one.sellingPeriods > 0 && one.lumpiness > 0)) continue;
      const double x = std::log(one.mean);
      const double y = std::log(one.lumpiness);
      const double step = x - meanX;
      weight += one.sellingPeriods;
      meanX += step * one.sellingPeriods / weight;
      meanY += (y - meanY) * one.sellingPeriods / weight;
      xx += one.sellingPeriods * step * (x - meanX);
      xy += one.sellingPeriods * step * (y - meanY);
    }
    if (xx > 1e-9 * weight) power_ = Range{0, 1}.clamp(xy / xx);
    for (const Evidence& one : all) {
      if (one.sellingPeriods > 0 && weight > 0) {
        scale_ += one.sellingPeriods / weight * one.lumpiness / std::pow(one.mean / mean_, power_);
      }
    }
  }

  double mean_ = 0;
  double scale_ = 0;
  double power_ = 0;
};

}  // namespace

Track::Track(Sold all)
    : sold(all),
      counted(std::none_of(all.begin(), all.end(), [](double amount) { return amount > std::floor(amount); })) {
  // Goods that sell several in every period may do so more evenly than chance arrivals would.
  const Moments plain(all);
  const double own = plain.mean > 0 ? std::max(plain.variance / plain.mean / 4, 1e-6 * plain.mean) : 1;
  grain = !counted ? own : plain.mean < 5 ? 1 : std::min(own, 1.0);
}

std::vector<Forecast> forecast(const std::vector<Track>& tracks, std::size_t length, double exposure,
                               const Settings& settings) {
  std::vector<Evidence> all;
  all.reserve(tracks.size());
  for (const Track& track : tracks) all.push_back(evidenceOf(track.sold.first(length), settings));
  const Pool pool(all);
  std::vector<Forecast> forecasts(tracks.size());
  for (std::size_t item = 0; item < tracks.size() && pool.mean() > 0; ++item) {
    const Evidence& own = all[item];
    const double grain = tracks[item].grain;
    // The pool's weight is counted in sales, so that a fast item's own sales soon outweigh it.
    const double borrowed =
        settings.lean * std::max(grain, pool.lumpinessAt(pool.mean())) / std::max(pool.mean(), own.mean);
    const double periods = own.periods + borrowed;
    const double mean = (own.sales + borrowed * pool.mean()) / periods;
    const double lumpiness =
        (own.sellingPeriods * own.lumpiness + settings.lumpLean * std::max(grain, pool.lumpinessAt(mean))) /
        (own.sellingPeriods + settings.lumpLean);
    forecasts[item] = {mean,
                       mean * std::max(grain, lumpiness) * settings.widening * (1 + exposure / std::max(periods, 1.0))};
  }
  return forecasts;
}

}  // namespace lotwise::sales
