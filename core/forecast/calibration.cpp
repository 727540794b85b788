#include "forecast/calibration.hpp"

#include "numerics/range.hpp"
#include "numerics/special.hpp"

namespace lotwise::forecast {
namespace {

constexpr double kUnmetShare = 0.05;
// The number of units over the horizon that parts the few from the many.
constexpr double kFewUnits = 5;
// One item's shortage counts as at most this many times what was expected of it.
constexpr double kMostTimesExpected = 8;
// The factor of 1 is worth this many trials.
constexpr double kPriorTrials = 30;
// The backtest is a little easier than the future, since the cleaning and the weekday indices saw its sales.
constexpr double kHindsight = 1.1;
constexpr int kLargestCount = 200;

/** E(X - level)⁺ for a gamma, by Wilson and Hilferty's cube-root approximation to its tail. */
double gammaShortfall(double mean, double variance, double level) {
  if (!(level > 0 && mean > 0)) return std::max(mean - level, 0.0);
  // E(X - y)⁺ = mean · P(X⁺ > y) - y · P(X > y), where X⁺ has a shape that is larger by 1.
  const auto over = [&](double shape) {
    const double spread = 1 / (9 * shape);
    return normalOver((std::cbrt(level * mean / (variance * shape)) - 1 + spread) / std::sqrt(spread));
  };
  const double shape = std::max(square(mean) / variance, 0.05);
  return std::max(0.0, mean * over(shape + 1) - level * over(shape));
}

/** E(X - level)⁺ for a negative binomial at the levels 0, 1, 2 and so on. */
class CountShortfall {
 public:
  CountShortfall(double mean, double dispersion)
      : shortfall_(mean),
        excess_(std::max(dispersion - 1, 1e-6)),
        size_(mean / excess_),
        chance_(std::exp(-size_ * std::log1p(excess_))),
        over_(1 - chance_) {}

  double value() const { return shortfall_; }
  void raiseLevel() {
    shortfall_ -= over_;
    chance_ *= (size_ + level_) / (level_ + 1) * excess_ / (1 + excess_);
    over_ -= chance_;
    level_ += 1;
  }

 private:
  double level_ = 0;
  double shortfall_;
  double excess_;
  double size_;
  double chance_;
  double over_;
};

/** The demand of the horizon's last part that a stock level is expected to leave unmet. */
double expectedShortage(const Trial& trial, double dispersion, double level, bool whole) {
  const auto shortfall = [&](double mean) {
    if (!whole) return gammaShortfall(mean, dispersion * mean, level);
    CountShortfall count(mean, dispersion);
    for (int step = 0; step < level; ++step) count.raiseLevel();
    return count.value();
  };
  return shortfall(trial.mean) - shortfall(trial.meanBeforeLast);
}

/** About the level that leaves `kUnmetShare` of the last part's demand unmet. The calibration needs no exact one. */
double levelFor(const Trial& trial, bool whole) {
  const double allowed = kUnmetShare * (trial.mean - trial.meanBeforeLast);
  if (whole) {
    CountShortfall all(trial.mean, trial.variance / trial.mean);
    CountShortfall early(trial.meanBeforeLast, trial.variance / trial.mean);
    int level = 0;
    for (; level < kLargestCount && all.value() - early.value() > allowed; ++level) {
      all.raiseLevel();
      early.raiseLevel();
    }
    return level;
  }
  // A logistic curve in place of the normal one has a loss function that can be inverted.
  const double scale = 0.55 * std::sqrt(trial.variance);
  return trial.mean - scale * std::log(std::expm1(std::min(allowed / scale, 30.0)));
}

}  // namespace

void Calibration::Shortages::add(const Trial& trial, bool whole) {
  const double level = levelFor(trial, whole);
  came += trial.weight * (std::max(trial.sold - level, 0.0) - std::max(trial.soldBeforeLast - level, 0.0));
  for (std::size_t at = 0; at < kFactors.size(); ++at)
    expected[at] += trial.weight * expectedShortage(trial, kFactors[at] * trial.variance / trial.mean, level, whole);
  demand += trial.weight * (trial.mean - trial.meanBeforeLast);
  trials += trial.weight;
}

void Calibration::Shortages::addItem(const Shortages& item, double vote, double slack) {
  const double shortage = vote * std::min(item.came, kMostTimesExpected * item.expected[1] + slack);
  came += shortage;
  chance += square(shortage - vote * item.expected[1]);
  for (std::size_t at = 0; at < kFactors.size(); ++at) expected[at] += vote * item.expected[at];
  trials += item.trials;
}

double Calibration::Shortages::factor(double errorsToNarrow, double errorsToWiden) const {
  if (trials == 0) return 1;
  // The part of the difference that chance among the items would often give is not acted on.
  const double difference = came - expected[1];
  const double standardErrors = difference > 0 ? errorsToWiden : errorsToNarrow;
  const double shortage =
      expected[1] + difference * std::max(0.0, 1 - square(standardErrors) * chance / (square(difference) + 1e-300));
  std::size_t above = 1;
  while (above + 1 < kFactors.size() && expected[above] < shortage) ++above;
  const double rise = expected[above] - expected[above - 1];
  const double part = rise > 0 ? Range{0, 1}.clamp((shortage - expected[above - 1]) / rise) : 1;
  // The expected shortage is nearly linear in the standard deviation.
  const double root = std::lerp(std::sqrt(kFactors[above - 1]), std::sqrt(kFactors[above]), part);
  return std::pow(root, 2 * trials / (trials + kPriorTrials));
}

void Calibration::add(const std::vector<Trial>& trials, bool counted) {
  Shortages few;
  Shortages many;
  for (const Trial& trial : trials) {
    if (!(trial.mean > trial.meanBeforeLast && trial.variance > 0)) continue;
    const bool whole = counted && trial.mean < kFewUnits;
    (whole ? few : many).add(trial, whole);
  }
  few_.addItem(few, 1, kFewUnits);
  // These shortages count as shares of demand, so that a large item has no more say than a small one.
  if (many.demand > 0) many_.addItem(many, many.trials / many.demand, 0);
}

double Calibration::varianceFactor(double mean, bool counted) const {
  // One factor passes into the other between half and twice the number of units that parts them.
  const double part = counted ? Range{0, 1}.clamp((1 + std::log2(mean / kFewUnits)) / 2) : 1;
  // Whole levels are rounded up and so tend to overshoot the aim, and one more unit of a slow item is much more stock.
  return std::lerp(few_.factor(0.5, 2), kHindsight * many_.factor(1, 1), part);
}

}  // namespace lotwise::forecast
