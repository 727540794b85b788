#include "forecast/levels.hpp"

#include <numbers>

#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

// A sale more than this many standard deviations above the level moves the quick estimates only that far.
constexpr double kMostDeviations = 3;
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
    return {std::max(mean + slope * (ages_ * perWeight + 1), 0.3 * mean), slope};
  }

 private:
  double weight_ = 0;
  double ages_ = 0;
  double squaredAges_ = 0;
  double sold_ = 0;
  double soldAges_ = 0;
};

}  // namespace

LevelSettings::LevelSettings(const Calendar& calendar) : year(calendar.year) {
  const double shortest = 0.7 * (calendar.week > 1 ? 2 : 1);
  for (std::size_t method = 0; method < kSmoothings; ++method)
    halfLives[method] = shortest * std::pow(1.5 * year / shortest, static_cast<double>(method) / kSlowest);
  halfLives[kTrend] = std::max(year / 3, 3.0);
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
  const double ownPeriods = 0.5 * (item.mean > 0 ? item.dispersion / item.mean : periodsPerSale);
  const double ridge = periodsPerSale * square(settings.year);

  Levels levels{std::vector<ByMethod>(length + 1), Series(length + 1)};
  std::array<double, kSmoothings> sold{};
  std::array<double, kSmoothings> open{};
  DiscountedLine line;
  // What the clipping takes off is spread over the long run, so that large sales which keep coming are planned for.
  double clipped = 0;
  double dispersion = item.dispersion;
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

    // A gap ages the evidence by less than a period does, since nothing newer replaces it.
    if (std::isnan(item.sales[time])) {
      line.add(1, 0, 0);
      continue;
    }
    const double expected = std::max(now[kMiddle], now[kMiddle - 1]) * index[time];
    const double most = expected + kMostDeviations * std::sqrt(dispersion * std::max(expected, dispersion));
    const double amount = time < item.launch + 4 ? item.sales[time] : std::min(item.sales[time], most);
    clipped = fade[kSlowest] * clipped + (item.sales[time] - amount);
    for (std::size_t method = 0; method < kSmoothings; ++method) {
      sold[method] = fade[method] * sold[method] + amount;
      open[method] = fade[method] * open[method] + index[time];
    }
    line.add(fade[kTrend], amount, index[time]);
  }

  const double life = Moments(item.sales).count;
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
