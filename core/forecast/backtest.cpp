#include "forecast/backtest.hpp"

#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

// The backtest goes back three years, and the calibration's trials a year and a half.
constexpr double kBacktestYears = 3;
constexpr double kTrialYears = 1.5;
// With months or longer periods, a "year" of errors is at least this many periods.
constexpr double kFewestPeriodsInYear = 12;
// The dispersion's half-life holds at least this many horizons, and this many sales.
constexpr double kHorizonsInHalfLife = 4;
constexpr double kSalesInHalfLife = 6;
// The most weight that errors over whole horizons get beside those of single periods.
constexpr double kMostWholeShare = 0.6;

/** Squared errors over what was sold. Unlike the forecast, that makes a slow item's ratio its size of sale. */
struct ErrorRatio {
  double squares = 0;
  double fourths = 0;
  double sold = 0;
  double count = 0;

  void add(double fade, double weight, double error, double amount, double factor) {
    squares = fade * squares + weight * square(error);
    fourths = fade * fourths + weight * square(square(error));
    sold = fade * sold + weight * amount * factor;
    count = fade * count + (amount > 0 ? weight : 0);
  }
  double value() const { return sold > 0 ? squares / sold : 0; }
  /** A few large errors among many small ones are little evidence. For normal errors, this is their count. */
  double evidence() const { return fourths > 0 ? std::min(count, 3 * square(squares) / fourths) : count; }
};

}  // namespace

Backtest::Backtest(const CleanHistory& item, const SeasonalIndex& index, const Levels& levels,
                   const LevelSettings& settings, std::size_t horizon)
    : item_(item),
      index_(index),
      levels_(levels),
      year_(std::max(settings.year, kFewestPeriodsInYear)),
      horizon_(horizon),
      growth_(settings.damped(static_cast<double>(horizon - 1) / 2)),
      fittedWeight_(1 / (1 + 10 * index.yearlySwing)),
      soldBefore_(item.sales.size() + 1, 0),
      openBefore_(item.sales.size() + 1, 0),
      gapsBefore_(item.sales.size() + 1, 0) {
  const std::size_t length = item.sales.size();
  // The first forecasts rest on so little that their errors say nothing about today's.
  first_ = item.launch +
           std::max<std::size_t>(1, std::min<std::size_t>((length - item.launch) / 4, std::lround(settings.year / 4)));
  first_ =
      std::max(first_, length - std::min<std::size_t>(length, std::lround(std::max(kBacktestYears * year_, 60.0))));
  for (std::size_t time = first_; time < length; ++time) {
    const bool gap = std::isnan(item.sales[time]);
    soldBefore_[time + 1] = soldBefore_[time] + (gap ? 0 : item.sales[time]);
    openBefore_[time + 1] = openBefore_[time] + (gap ? 0 : index.byPeriod[time]);
    gapsBefore_[time + 1] = gapsBefore_[time] + (gap ? 1 : 0);
  }
}

Scores Backtest::scores() const {
  const double fade = std::exp2(-1 / year_);
  const double least = item_.mean * static_cast<double>(horizon_);
  ByMethod squares{};
  double origins = 0;
  for (std::size_t origin = first_; origin + horizon_ <= item_.sales.size() && least > 0; ++origin) {
    if (!isUsable(origin)) continue;
    const auto [sold, open] = window(origin, horizon_);
    const ByMethod levels = levels_.at(origin, growth_);
    // Errors at a peak are larger by nature, and must not drown out the rest of the year.
    const double weight = weightOf(origin) / std::max(least, levels[kSmoothings - 1] * open);
    for (std::size_t method = 0; method < kMethods; ++method)
      squares[method] = fade * squares[method] + weight * square(sold - levels[method] * open);
    origins = fade * origins + weightOf(origin);
  }
  Scores scores{{}, origins / static_cast<double>(horizon_)};
  const double best = *std::min_element(squares.begin(), squares.end()) + 1e-9 * least;
  for (std::size_t method = 0; method < kMethods && origins > 0; ++method)
    scores.loss[method] = std::log(std::max(1.0, squares[method] / best));
  return scores;
}

double Backtest::dispersionFactor(double rate) const {
  // The cushion keeps the factor near 1 for a slow item, whose size of sale does not change with its rate.
  const double cushion = 0.2 * item_.mean + item_.dispersion / static_cast<double>(horizon_);
  return std::sqrt((rate + cushion) / (item_.mean + cushion));
}

double Backtest::levelErrorFactor(const ByMethod& weights) const {
  const Sold ahead = Sold(index_.byPeriod).subspan(item_.sales.size(), horizon_);
  return 1 + Moments(ahead).mean * static_cast<double>(horizon_) * usualLevelError(weights);
}

Dispersion Backtest::dispersion(const ByMethod& weights, std::vector<Dispersion>* before, std::size_t from) const {
  const auto horizon = static_cast<double>(horizon_);
  // Days give enough errors in a quarter, and longer periods need a year.
  const double halfLife = std::max(
      {year_ > 100 ? year_ / 4 : year_, kHorizonsInHalfLife * horizon, kSalesInHalfLife / (item_.frequency + 1e-9)});
  const double fade = std::exp2(-1 / halfLife);
  const double levelError = usualLevelError(weights);
  ErrorRatio single;
  ErrorRatio whole;
  const auto estimate = [&] {
    // Errors over whole horizons are the ones that matter, but they are few, so those of single periods help.
    const double share = kMostWholeShare * whole.count / (whole.count + kHorizonsInHalfLife * horizon);
    const double value =
        (1 - share) * single.value() / (1 + levelError) + share * whole.value() / (1 + horizon * levelError);
    return Dispersion{value, single.evidence()};
  };
  from = std::max(from, first_);
  Series blended(item_.sales.size());
  if (before) before->assign(item_.sales.size(), {});
  for (std::size_t time = from; time < item_.sales.size(); ++time) {
    if (before) (*before)[time] = estimate();
    blended[time] = blend(levels_.before[time], weights);
    if (std::isnan(item_.sales[time])) continue;
    const double next = blended[time] * index_.byPeriod[time];
    single.add(fade, weightOf(time), item_.sales[time] - next, item_.sales[time], dispersionFactor(next));
    const std::size_t origin = time + 1 - horizon_;
    if (time + 1 < from + horizon_ || !isUsable(origin)) continue;
    const auto [sold, open] = window(origin, horizon_);
    const double mean = open * (blended[origin] + weights[kTrend] * levels_.gain(origin, growth_));
    whole.add(fade, weightOf(origin), sold - mean, sold, dispersionFactor(mean / horizon));
  }
  return estimate();
}

std::vector<Trial> Backtest::trials(const ByMethod& weights, std::size_t most, std::size_t offset) const {
  const std::size_t length = item_.sales.size();
  const double span = kTrialYears * year_;
  const std::size_t from = std::max(first_, length - std::min<std::size_t>(length, std::lround(span) + horizon_));
  const std::size_t stride = 1 + (length - std::min(from, length)) / most;
  const double levelError = 1 + static_cast<double>(horizon_) * usualLevelError(weights);
  std::vector<Trial> trials;
  for (std::size_t origin = from + offset % stride; origin + horizon_ <= length; origin += stride) {
    if (!isUsable(origin)) continue;
    const double level = blend(levels_.at(origin, growth_), weights);
    const Window all = window(origin, horizon_);
    const Window early = window(origin, horizon_ - std::max<std::size_t>(1, horizon_ / 4));
    const double mean = level * all.open;
    const double variance = mean * dispersionFactor(mean / static_cast<double>(horizon_)) * levelError;
    const double weight = weightOf(origin) * std::exp2(-static_cast<double>(length - origin) / year_);
    trials.push_back({origin, mean, variance, all.sold, level * early.open, early.sold, weight});
  }
  return trials;
}

}  // namespace lotwise::forecast
