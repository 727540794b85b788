#include "allocate/direct.hpp"

#include "allocate/newton.hpp"
#include "allocate/sweeper.hpp"

namespace lotwise::allocate {
namespace {

constexpr std::size_t kFewestSwept = 200;
constexpr std::size_t kFewestSampled = 2000;
// A prime, so that a list with a short repeating pattern is still sampled fairly.
constexpr std::size_t kSweepStride = 17;
constexpr int kMostPriceSweeps = 25;

/** Improves the prices in `pass`. True once all the items clear the limits, or a sample nearly does. */
bool sweepToward(Problem& problem, Sweeper& sweeper, std::size_t stride, Pass& pass) {
  double least = kInfinity;
  PerLimit best = pass.prices;
  for (int count = 0, setbacks = 0; count < kMostPriceSweeps && setbacks < 3; ++count) {
    const Sweep sweep = sweeper.sweep(pass.prices, stride);
    problem.counted += sweep.share * problem.items.size();
    pass.use = scaled(sweep.use, 1 / sweep.share);
    for (std::size_t k = 0; k < kLimits; ++k) pass.give[k] = scaled(sweep.give[k], 1 / sweep.share);
    const double off = imbalance(problem, pass);
    if (stride > 1 ? off <= 1e-4 : sweep.settled && clears(problem, pass)) return true;
    if (off < 0.8 * least || clears(problem, pass)) {
      least = off;
      best = pass.prices;
    } else {
      ++setbacks;
    }
    const std::optional<PerLimit> step = newtonStep(problem, pass);
    if (!step) break;
    for (std::size_t k = 0; k < kLimits; ++k) pass.prices[k] = std::max(0.0, pass.prices[k] + (*step)[k]);
  }
  pass.prices = best;
  return false;
}

}  // namespace

std::unique_ptr<Sweeper> Items::sweeper() { return nullptr; }

Pass clearDirectly(Problem& problem, const PerLimit& start) {
  Pass pass;
  pass.prices = start;
  const std::unique_ptr<Sweeper> sweeper = problem.items.size() < kFewestSwept ? nullptr : problem.items.sweeper();
  if (!sweeper) return pass;
  Pass swept = pass;
  swept.value = 0;
  if (problem.items.size() >= kFewestSampled && problem.capacity != kNoLimits)
    sweepToward(problem, *sweeper, kSweepStride, swept);
  const bool cleared = sweepToward(problem, *sweeper, 1, swept);
  pass.prices = swept.prices;
  if (!cleared) return pass;

  swept.choices = sweeper->choices(swept.prices);
  swept.use = {};
  for (const Choice& choice : swept.choices) {
    swept.value += choice.value;
    swept.magnitude += std::abs(choice.value);
    addTo(swept.use, choice.use);
  }
  swept.dual = swept.value + dot(swept.prices, problem.slack(swept.use));
  swept.pricesUnique = clears(problem, swept) && pinsPrices(problem, swept, swept.give);
  return swept.pricesUnique ? std::move(swept) : pass;
}

}  // namespace lotwise::allocate
