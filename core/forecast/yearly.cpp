#include "forecast/yearly.hpp"

#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

// Each year counts this much beside the one after it.
constexpr double kYearlyFade = 0.9;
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

Blocks blocksOf(const CleanHistory& item, const Series& weekdays) {
  const std::size_t week = weekdays.size();
  const std::size_t count = item.sales.size() / week;
  const std::size_t skipped = item.sales.size() % week;
  Blocks blocks{Series(count, 0), Series(count, 0), item.launch > skipped ? (item.launch - skipped) / week : 0};
  for (std::size_t day = 0; day < week; ++day) {
    const double index = weekdays[(skipped + day) % week];
    for (std::size_t block = blocks.launch; block < count; ++block) {
      const double amount = item.sales[skipped + block * week + day];
      if (std::isnan(amount)) continue;
      blocks.sold[block] += amount;
      blocks.expected[block] += index;
    }
  }
  return blocks;
}

Blocks atYearlyLevel(Blocks blocks, std::size_t blocksInYear, Sold season) {
  const std::size_t count = blocks.sold.size();
  Series soldBefore(count + 1, 0);
  Series openBefore(count + 1, 0);
  for (std::size_t block = blocks.launch; block < count; ++block) {
    if (!season.empty()) blocks.expected[block] *= season[block];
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
  Series ratios = sold;
  Series below = expected;
  for (std::size_t step = 1; step <= reach; ++step) {
    const double weight = 1 - static_cast<double>(step) / static_cast<double>(reach + 1);
    for (std::size_t block = step; block < sold.size(); ++block) {
      ratios[block] += weight * sold[block - step];
      ratios[block - step] += weight * sold[block];
      below[block] += weight * expected[block - step];
      below[block - step] += weight * expected[block];
    }
  }
  ratios.resize(count);
  for (std::size_t block = 0; block < count; ++block)
    ratios[block] = (ratios[block] + priorWeight) / (below[block] + priorWeight);
  return ratios;
}

Repetition repetitionOf(const Blocks& blocks, const Series& ratios, std::size_t blocksInYear) {
  // Each block is scaled so that chance gives all of them about the same variance.
  Series foretold;
  Series seen;
  for (Series* each : {&foretold, &seen}) each->reserve(blocks.sold.size());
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
