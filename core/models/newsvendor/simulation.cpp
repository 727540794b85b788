#include "models/newsvendor/simulation.hpp"

#include <numeric>

#include "demand/sampler.hpp"
#include "scenario/series.hpp"

namespace lotwise::newsvendor {
namespace {

constexpr double kMostDraws = 1e8;
constexpr std::size_t kBins = 40;

Json histogram(const std::vector<double>& sorted) {
  Range span{sorted.front(), sorted.back()};
  const std::size_t bins = span.isPoint() ? 1 : std::min(kBins, 1 + static_cast<std::size_t>(std::sqrt(sorted.size())));
  if (span.isPoint()) span = {span.low - 0.5, span.high + 0.5};
  const std::vector<double> edges = span.points(bins + 1);
  Series series{"from", "to", "share"};
  auto first = sorted.begin();
  for (std::size_t bin = 0; bin < bins; ++bin) {
    const auto end = bin + 1 == bins ? sorted.end() : std::lower_bound(first, sorted.end(), edges[bin + 1]);
    series.add({edges[bin], edges[bin + 1], static_cast<double>(end - first) / sorted.size()});
    first = end;
  }
  return series.take();
}

Json runningMean(const std::vector<double>& profits, double expected, double sd) {
  Series series{"seasons", "mean", "low", "high"};
  double sum = 0;
  double nextShown = 1;
  for (std::size_t count = 1; count <= profits.size(); ++count) {
    sum += profits[count - 1];
    if (count < nextShown && count < profits.size()) continue;
    const double reach = 1.96 * sd / std::sqrt(count);
    series.add({static_cast<double>(count), sum / count, expected - reach, expected + reach});
    nextShown = 1.07 * count;
  }
  return series.take();
}

}  // namespace

Json simulate(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  const double count = request.seasons;
  if (count * plan.size() > kMostDraws) {
    messages.add(Level::error, "too-large", "request.seasons",
                 "With " + format(plan.size()) + " items, at most " + format(std::floor(kMostDraws / plan.size())) +
                     " seasons can be simulated.");
    return {};
  }
  double expected = 0;
  for (std::size_t index = 0; index < plan.size(); ++index) expected += scenario.items[index].profitAt(plan[index]);
  if (!std::isfinite(expected)) return {{"expected", expected}};  // which the engine reports as an overflow

  demand::Sampler sampler(request.seed);
  Series firstSeason{"demand", "profit"};
  std::vector<double> profits(request.seasons);
  for (double& total : profits) {
    for (std::size_t index = 0; index < plan.size(); ++index) {
      const Item& item = scenario.items[index];
      const double demand = sampler.draw(item.demand) * item.demandScaleAt(plan[index]);
      const double sales = std::min(demand, plan[index]);
      const double profit = item.partsFor(plan[index], sales, demand - sales).total();
      if (&total == profits.data()) firstSeason.add({demand, profit});
      total += profit;
    }
  }

  const double mean = std::accumulate(profits.begin(), profits.end(), 0.0) / count;
  if (!std::isfinite(mean)) return {{"mean", mean}};
  double squares = 0;
  for (const double profit : profits) squares += square(profit - mean);
  const double sd = count > 1 ? std::sqrt(squares / (count - 1)) : 0;
  Json running = runningMean(profits, expected, sd);
  std::sort(profits.begin(), profits.end());
  const auto percentile = [&](double share) { return profits[std::lround(share * (count - 1))]; };
  return {{"seasons", request.seasons},
          {"expected", expected},
          {"mean", mean},
          {"sd", sd},
          {"lossChance", (std::lower_bound(profits.begin(), profits.end(), 0.0) - profits.begin()) / count},
          {"percentiles", {{"p5", percentile(0.05)}, {"p50", percentile(0.5)}, {"p95", percentile(0.95)}}},
          {"histogram", histogram(profits)},
          {"running", std::move(running)},
          {"firstSeason", firstSeason.take()}};
}

}  // namespace lotwise::newsvendor
