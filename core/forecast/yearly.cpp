#include "forecast/yearly.hpp"

#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

// Each year counts this much beside the one after it.
constexpr double kYearlyFade = 0.7;
// The standard deviation of a prior slope of `Repetition`.
constexpr double kPriorSlopeSpread = 0.3;

/** Each block's discounted sum over the same time of the earlier years. Weeks go back by 52, as most holidays do. */
Series carriedForward(const Series& values, std::size_t launch, std::size_t year, std::size_t count) {
  Series carried(count, 0);
  for (std::size_t block = launch + year; block < count; ++block)
    carried[block] = (block - year < values.size() ? values[block - year] : 0) + kYearlyFade * carried[block - year];
  for (std::size_t block = launch; block < std::min(launch + year, values.size()); ++block)
    carried[block] = values[block];
  return carried;
}

}  // namespace

Blocks blocksOf(const CleanHistory& item, const Series& weekdays, const Series& season, std::size_t blocksInYear) {
  const std::size_t week = weekdays.size();
  const std::size_t count = item.sales.size() / week;
  const std::size_t skipped = item.sales.size() % week;
  Blocks blocks{Series(count, 0), Series(count, 0), item.launch > skipped ? (item.launch - skipped) / week : 0};
  Series soldBefore(count + 1, 0);
  Series openBefore(count + 1, 0);
  for (std::size_t block = blocks.launch; block < count; ++block) {
    double open = 0;
    for (std::size_t day = 0, slot = skipped; day < week; ++day, slot = slot + 1 == week ? 0 : slot + 1) {
      const double amount = item.sales[skipped + block * week + day];
      if (std::isnan(amount)) continue;
      blocks.sold[block] += amount;
      open += weekdays[slot];
    }
    blocks.expected[block] = season.empty() ? open : open * season[block];
    soldBefore[block + 1] = soldBefore[block] + blocks.sold[block];
    openBefore[block + 1] = openBefore[block] + blocks.expected[block];
  }
  const std::size_t width = std::min(blocksInYear, count - blocks.launch);
  for (std::size_t block = blocks.launch; block < count; ++block) {
    const std::size_t from = std::min(std::max(block, blocks.launch + width / 2) - width / 2, count - width);
    const double open = openBefore[from + width] - openBefore[from];
    blocks.expected[block] *= open > 1e-9 ? (soldBefore[from + width] - soldBefore[from]) / open : 0;
  }
  return blocks;
}

Series ratiosOfEarlierYears(const Blocks& blocks, std::size_t blocksInYear, std::size_t count, std::size_t reach,
                            double priorWeight) {
  const Series sold = carriedForward(blocks.sold, blocks.launch, blocksInYear, count + reach);
  const Series expected = carriedForward(blocks.expected, blocks.launch, blocksInYear, count + reach);
  Series ratios(count);
  for (std::size_t block = 0; block < count; ++block) {
    double above = priorWeight + sold[block];
    double below = priorWeight + expected[block];
    for (std::size_t step = 1; step <= reach; ++step) {
      const double weight = 1 - static_cast<double>(step) / static_cast<double>(reach + 1);
      above += weight * (sold[block + step] + (step <= block ? sold[block - step] : 0));
      below += weight * (expected[block + step] + (step <= block ? expected[block - step] : 0));
    }
    ratios[block] = above / below;
  }
  return ratios;
}

Repetition repetitionOf(const Blocks& blocks, const Series& ratios, std::size_t blocksInYear) {
  // On the scale of square roots, counts have about the same variance at every size.
  Series foretold;
  Series seen;
  for (std::size_t block = blocks.launch + blocksInYear; block < blocks.sold.size(); ++block) {
    const double expected = blocks.expected[block];
    if (!(expected > 0)) continue;
    const double scale = std::sqrt(2 * expected / (1 + ratios[block]));
    foretold.push_back(scale * (ratios[block] - 1));
    seen.push_back(scale * (blocks.sold[block] / expected - 1));
  }
  double xx = 0;
  double xy = 0;
  for (std::size_t at = 0; at < seen.size(); ++at) {
    xx += square(foretold[at]);
    xy += foretold[at] * seen[at];
  }
  if (seen.size() < 4 || !(xx > 0)) return {};
  const double slope = xy / xx;
  double squares = 1e-9 * xx;
  double lagged = 0;
  double last = 0;
  for (std::size_t at = 0; at < seen.size(); ++at) {
    const double residual = seen[at] - slope * foretold[at];
    squares += square(residual);
    lagged += residual * last;
    last = residual;
  }
  // Residuals that run in streaks are worth fewer independent blocks.
  const double correlation = Range{0, 0.9}.clamp(lagged / squares);
  const double independent = static_cast<double>(seen.size() - 3) * (1 - correlation) / (1 + correlation);
  return {slope, xx * independent / squares};
}

double Repetition::credibility(double prior) const {
  const double priorPrecision = 1 / square(kPriorSlopeSpread);
  return Range{0, 1}.clamp((precision * slope + priorPrecision * prior) / (precision + priorPrecision));
}

}  // namespace lotwise::forecast
