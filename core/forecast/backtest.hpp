// The rolling backtest of one item. From every past period, it compares what would have been forecast for the next
// `horizon` periods with what was then sold. Recent errors count more.
#pragma once

#include "forecast/levels.hpp"
#include "forecast/seasons.hpp"

namespace lotwise::forecast {

/** The log of each method's sum of squared errors, less the least of them. */
struct Scores {
  ByMethod loss{};
  /** The number of separate horizons that they rest on. */
  double trials = 0;
};

/** An estimate of the errors' variance over the mean, at the item's usual level. */
struct Dispersion {
  double value = 0;
  /** The number of errors that it is worth: at most the discounted number of periods with a sale. */
  double evidence = 0;
};

/** With this much evidence, an item's dispersion can stand on its own. */
constexpr double kAmpleEvidence = 8;

/** One past forecast over the horizon, and what came. */
struct Trial {
  std::size_t origin;
  double mean;
  /** For a dispersion of 1, until the caller scales it. */
  double variance;
  double sold;
  /** The same without the horizon's last period. */
  double meanBeforeLast;
  double soldBeforeLast;
  double weight;
};

class Backtest {
 public:
  Backtest(const CleanHistory& item, const SeasonalIndex& index, const Levels& levels, const LevelSettings& settings,
           std::size_t horizon);

  Scores scores() const;
  /** From the errors of the blended forecast since period `from`. `before` receives the estimate before each period. */
  Dispersion dispersion(const ByMethod& weights, std::vector<Dispersion>* before = nullptr, std::size_t from = 0) const;
  /** Up to `most` forecasts of the last year, evenly spaced. */
  std::vector<Trial> trials(const ByMethod& weights, std::size_t most, std::size_t offset) const;

  /** The factor on the dispersion at a rate of demand. Errors grow faster than the root of the rate, as a rule. */
  double dispersionFactor(double rate) const;
  /** The factor on the variance for the error of the level itself, which does not average out over the horizon. */
  double levelErrorFactor(const ByMethod& weights) const;

 private:
  struct Window {
    double sold;
    double open;
  };

  /** Sums over the recorded periods among the `periods` from `origin`. */
  Window window(std::size_t origin, std::size_t periods) const {
    return {soldBefore_[origin + periods] - soldBefore_[origin], openBefore_[origin + periods] - openBefore_[origin]};
  }
  double usualLevelError(const ByMethod& weights) const { return blend(levels_.uncertainty, weights); }
  /** Whether the horizon from `origin` lies in the history, and at most a quarter of it is gaps. */
  bool isUsable(std::size_t origin) const {
    return origin + horizon_ < gapsBefore_.size() &&
           4 * (gapsBefore_[origin + horizon_] - gapsBefore_[origin]) <= horizon_;
  }
  double weightOf(std::size_t origin) const { return origin < index_.fittedUntil ? fittedWeight_ : 1; }

  const CleanHistory& item_;
  const SeasonalIndex& index_;
  const Levels& levels_;
  double year_;
  std::size_t horizon_;
  /** How far the trend has grown by the middle of the horizon. */
  double growth_;
  /** Errors under an index that was fitted to the same sales count less, the stronger the season. */
  double fittedWeight_;
  /** The origins run from here to the last whole horizon. */
  std::size_t first_;
  Series soldBefore_;
  Series openBefore_;
  std::vector<std::size_t> gapsBefore_;
};

}  // namespace lotwise::forecast
