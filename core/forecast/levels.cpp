#include "forecast/levels.hpp"

#include <numbers>

#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

// A sale more than this many standard deviations above the level moves the quick estimates only that far.
constexpr double kMostDeviations = 3;
// In periods, and twice as many days.
constexpr double kShortestHalfLife = 0.7;
constexpr double kLongestHalfLifeYears = 1.5;
// The quick estimates lean on the item's long-run level, which is worth this many sales.
constexpr double kOwnPriorSales = 0.5;
// The first periods set the level, and are never clipped.
constexpr std::size_t kUnclippedPeriods = 4;
// A step needs errors that pass the ordinary by this much in all, for three weeks: four periods of three deviations do.
constexpr double kOrdinaryDeviations = 1;
constexpr double kStepEvidence = 6;
constexpr double kShortestStepWeeks = 3;
constexpr std::size_t kMiddle = kSmoothings / 2;
constexpr std::size_t kSlowest = kSmoothings - 1;

/** A discounted least-squares line through sales over their index, weighted by the index. Time is counted back from
 * now. */
class DiscountedLine {
 public:
  void add(double fade, double sold, double index) {
    squaredAges_ = fade * (squaredAges_ + 2 * ages_ + weight_);
    ages_ = fade * (ages_ + weight_);
    weight_ = fade * weight_ + index;
    soldAges_ = fade * (soldAges_ + sold_);
    sold_ = fade * sold_ + sold;
  }

  /** The next period's level and the slope. The priors are `level`, worth `periods`, and a slope of 0, worth `ridge`.
   */
  std::pair<double, double> fit(double level, double periods, double ridge) const {
    const double perWeight = 1 / (weight_ + periods);
    const double mean = (sold_ + periods * level) * perWeight;
    const double slope = (ages_ * mean - soldAges_) / (squaredAges_ - square(ages_) * perWeight + ridge);
    return {std::max(mean + slope * (ages_ * perWeight + 1), kLeastTrendShare * mean), slope};
  }

 private:
  double weight_ = 0;
  double ages_ = 0;
  double squaredAges_ = 0;
  double sold_ = 0;
  double soldAges_ = 0;
};

/** Page's cumulative sum, which finds a lasting step in one direction. No single period counts for much. */
class StepDetector {
 public:
  /** `deviations` is the period's error in standard deviations, positive in the direction that is watched. */
  void add(double deviations, double amount, double index) {
    sum_ += std::min(deviations, kMostDeviations) - kOrdinaryDeviations;
    sold += amount;
    open += index;
    periods_ += 1;
    if (sum_ <= 0) *this = {};
  }
  bool found(double fewestPeriods) const { return sum_ > kStepEvidence && periods_ >= fewestPeriods; }

  /** The sales, and the sum of their seasonal indices, since the step began. */
  double sold = 0;
  double open = 0;

 private:
  double sum_ = 0;
  double periods_ = 0;
};

}  // namespace

LevelSettings::LevelSettings(const Calendar& calendar) : year(calendar.year) {
  const double shortest = kShortestHalfLife * (calendar.week > 1 ? 2 : 1);
  for (std::size_t method = 0; method < kSmoothings; ++method)
    halfLives[method] =
        shortest * std::pow(kLongestHalfLifeYears * year / shortest, static_cast<double>(method) / kSlowest);
  halfLives[kTrend] = std::max(year / 2, 3.0);
}

double LevelSettings::damped(double periods) const {
  const double meanLife = year / 2 / std::numbers::ln2;
  return -meanLife * std::expm1(-periods / meanLife);
}

Levels levelsOf(const CleanHistory& item, const Series& index, const LevelSettings& settings) {
  const std::size_t length = item.sales.size();
  ByMethod fade{};
  for (std::size_t method = 0; method < kMethods; ++method) fade[method] = std::exp2(-1 / settings.halfLives[method]);

  // Prior weights are counted in sales, so that they settle a slow item and hardly move a fast one.
  const double periodsPerSale = item.dispersion / std::max({item.mean, settings.typicalLevel, 1e-300});
  const double shopPeriods = std::max(settings.priorSales * periodsPerSale, 1e-9);
  const double ownPeriods = kOwnPriorSales * (item.mean > 0 ? item.dispersion / item.mean : periodsPerSale);
  // The prior on the slope has a standard deviation of the whole level in a year.
  const double ridge = periodsPerSale * square(settings.year);

  Levels levels{std::vector<ByMethod>(length + 1), Series(length + 1)};
  std::array<double, kSmoothings> sold{};
  std::array<double, kSmoothings> open{};
  DiscountedLine line;
  // What the clipping takes off is spread over the long run, so that large sales which keep coming are planned for.
  double clipped = 0;
  const double dispersion = item.dispersion;
  std::array<StepDetector, 2> steps;
  const double shortestStep = kShortestStepWeeks * settings.year / 52 - 0.5;
  for (std::size_t time = item.launch;; ++time) {
    ByMethod& now = levels.before[time];
    const double perPeriod = 1 / (open[kSlowest] + shopPeriods);
    const double longRun = (sold[kSlowest] + shopPeriods * settings.typicalLevel) * perPeriod;
    const double restored = clipped * perPeriod;
    for (std::size_t method = 0; method < kSlowest; ++method)
      now[method] = (sold[method] + ownPeriods * longRun) / (open[method] + ownPeriods) + restored;
    now[kSlowest] = longRun + restored;
    std::tie(now[kTrend], levels.slopeBefore[time]) = line.fit(longRun, ownPeriods, ridge);
    now[kTrend] += restored;
    if (time == length) break;

    // A gap does not fade the evidence, since nothing newer replaces it.
    if (std::isnan(item.sales[time])) {
      line.add(1, 0, 0);
      continue;
    }
    const double expected = std::max(now[kMiddle], now[kMiddle - 1]) * index[time];
    const double sd = std::sqrt(dispersion * std::max(expected, dispersion));
    const double most = time < item.launch + kUnclippedPeriods ? kInfinity : expected + kMostDeviations * sd;
    const double amount = std::min(item.sales[time], most);
    clipped = fade[kSlowest] * clipped + (item.sales[time] - amount);
    for (std::size_t method = 0; method < kSmoothings; ++method) {
      sold[method] = fade[method] * sold[method] + amount;
      open[method] = fade[method] * open[method] + index[time];
    }
    line.add(fade[kTrend], amount, index[time]);

    // After a step, the smoothings between the quickest and the slowest start again from the sales since it began.
    const double deviations = (item.sales[time] - now[kMiddle + 1] * index[time]) / sd;
    steps[0].add(deviations, item.sales[time], index[time]);
    steps[1].add(-deviations, item.sales[time], index[time]);
    for (StepDetector& step : steps) {
      if (!step.found(shortestStep)) continue;
      std::fill(sold.begin() + 1, sold.begin() + kSlowest, step.sold);
      std::fill(open.begin() + 1, open.begin() + kSlowest, step.open);
      step = {};
    }
  }

  const double life = item.recorded;
  for (std::size_t method = 0; method < kSmoothings; ++method) {
    // For n periods with weights 1, f, f², and so on, Σw² / Σw = (1 + fⁿ) / (1 + f).
    const double concentration = (1 + std::pow(fade[method], life)) / (1 + fade[method]);
    const double prior = method == kSlowest ? shopPeriods : std::min(ownPeriods, open[kSlowest]);
    levels.uncertainty[method] = concentration / (open[method] + prior);
  }
  levels.uncertainty[kTrend] = 2 * levels.uncertainty[kSlowest - 1];
  return levels;
}

}  // namespace lotwise::forecast
