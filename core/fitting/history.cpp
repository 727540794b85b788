// Each kind of demand is fitted by the chance that it gives to the same cells: a sale of 7 stands for 6.5 to 7.5, and a
// sale of 0 for up to 0.5. So counts and continuous kinds are ranked on one scale, and zeros need no special case.
// Every kind is held to the history's mean, which is what a plan's sales and stock depend on most.

#include <numeric>

#include "demand/distribution.hpp"
#include "fitting/fitting.hpp"
#include "numerics/optimiser.hpp"
#include "scenario/series.hpp"

namespace lotwise::fitting {
namespace {

using demand::Distribution;
using Maker = Distribution (*)(double, double);

constexpr std::size_t kMostCells = 300;
constexpr double kMostBars = 30;
constexpr double kWidestFit = 3;
constexpr double kMeanTolerance = 2e-3;

struct Cell {
  Range span;
  double count;
};

struct Candidate {
  Json demand;
  Distribution distribution;
  int parameters;
};

/** The decimal place that the values were rounded to. */
double resolutionOf(const std::vector<double>& sorted) {
  for (int places = 0; places <= 6; ++places) {
    const double scale = std::pow(10.0, places);
    const auto fits = [&](double value) {
      return std::abs(value * scale - std::round(value * scale)) <= 1e-9 * value * scale;
    };
    if (std::all_of(sorted.begin(), sorted.end(), fits)) return std::max(1 / scale, 1e-9 * sorted.back());
  }
  return 1e-7 * sorted.back();
}

/** A cell for each distinct value; or, where there are many, for each run of neighbours. */
std::vector<Cell> cellsOf(const std::vector<double>& sorted, std::size_t distinct, double resolution) {
  const std::size_t run = distinct > kMostCells ? sorted.size() / kMostCells : 1;
  std::vector<Cell> cells;
  for (auto first = sorted.begin(); first != sorted.end();) {
    const double last = *(first + std::min<std::ptrdiff_t>(run, sorted.end() - first) - 1);
    const auto end = std::upper_bound(first, sorted.end(), last);
    Range span{*first - resolution / 2, last + resolution / 2};
    // Runs meet halfway between their values, or the chance in the gaps would count against no kind.
    if (distinct > kMostCells && !cells.empty()) span.low = cells.back().span.high = (*(first - 1) + *first) / 2;
    cells.push_back({span, static_cast<double>(end - first)});
    first = end;
  }
  return cells;
}

double over(const Distribution& distribution, double value) { return value < 0 ? 1 : distribution.at(value).over; }

double chanceOf(const Distribution& distribution, Range span) {
  const double chance = over(distribution, span.low) - over(distribution, span.high);
  // Far in the lower tail the difference is all rounding.
  if (chance > 1e-13 || distribution.discrete() || span.low < 0) return chance;
  return distribution.at(span.middle()).density * span.width();
}

double logLikelihood(const Distribution& distribution, const std::vector<Cell>& cells) {
  double sum = 0;
  for (const Cell& cell : cells) sum += cell.count * std::log(std::max(1e-300, chanceOf(distribution, cell.span)));
  return sum;
}

/** The largest gap between the fitted and the observed share at or below a value. */
double distance(const Distribution& distribution, const std::vector<Cell>& cells, double count) {
  double below = 0;
  double largest = 0;
  for (const Cell& cell : cells) {
    largest = std::max(largest, std::abs(below / count - 1 + over(distribution, cell.span.low)));
    below += cell.count;
    largest = std::max(largest, std::abs(below / count - 1 + over(distribution, cell.span.high)));
  }
  return largest;
}

/** The most likely sd at the history's mean. Far above the sample's, a fit would keep its mean only in a remote tail.
 */
double mostLikelySd(Maker make, const std::vector<Cell>& cells, double mean, double sd) {
  Program program{.bounds = {{-5, std::log(kWidestFit)}}, .mostEvaluations = 200};
  program.evaluate = [&](const std::vector<double>& x, Evaluation& out) {
    out.objective = -logLikelihood(make(mean, sd * std::exp(x[0])), cells);
  };
  return sd * std::exp(minimise(program, {0}, Algorithm::nelderMead)[0]);
}

std::vector<Candidate> candidates(const std::vector<Cell>& cells, double mean, double sd, bool counts) {
  std::vector<Candidate> all;
  for (const auto& [kind, make] : {std::pair<const char*, Maker>{"normal", Distribution::normal},
                                   {"gamma", Distribution::gamma},
                                   {"lognormal", Distribution::lognormal}}) {
    const double fittedSd = mostLikelySd(make, cells, mean, sd);
    all.push_back({{{"kind", kind}, {"mean", mean}, {"sd", fittedSd}}, make(mean, fittedSd), 2});
  }
  all.push_back({{{"kind", "exponential"}, {"mean", mean}}, Distribution::gamma(mean, mean), 1});
  const double reach = std::max(mean - cells.front().span.low, cells.back().span.high - mean);
  const Range span{std::max(0.0, mean - reach), mean + reach};
  all.push_back(
      {{{"kind", "uniform"}, {"min", span.low}, {"max", span.high}}, Distribution::uniform(span.low, span.high), 2});
  if (counts) all.push_back({{{"kind", "poisson"}, {"mean", mean}}, Distribution::poisson(mean), 1});
  return all;
}

std::vector<Range> barsOf(const std::vector<double>& sorted, double resolution) {
  const double steps = std::round((sorted.back() - sorted.front()) / resolution) + 1;
  const double wanted = std::min(kMostBars, 3 + 2 * std::sqrt(sorted.size()));
  const double perBar = std::ceil(steps / wanted);
  const double start = sorted.front() - resolution / 2;
  std::vector<Range> bars;
  for (int bar = 0; bar * perBar < steps; ++bar)
    bars.push_back({start + bar * perBar * resolution, start + (bar + 1) * perBar * resolution});
  return bars;
}

Json rawHistory(const std::vector<double>& sorted) {
  Series counted{"values", "weights"};
  for (auto first = sorted.begin(); first != sorted.end();) {
    const auto end = std::upper_bound(first, sorted.end(), *first);
    counted.add({*first, static_cast<double>(end - first)});
    first = end;
  }
  Json history{{"kind", "history"}};
  history.update(counted.take());
  return history;
}

Json rankedFits(const std::vector<Candidate>& all, const std::vector<Cell>& cells, const std::vector<Range>& bars,
                double count, double mean) {
  std::vector<Json> fits;
  for (const Candidate& candidate : all) {
    std::vector<double> shares;
    shares.reserve(bars.size());
    for (const Range& bar : bars) shares.push_back(chanceOf(candidate.distribution, bar));
    const double likelihood = logLikelihood(candidate.distribution, cells);
    fits.push_back({{"demand", candidate.demand},
                    {"mean", candidate.distribution.mean()},
                    {"logLikelihood", likelihood},
                    {"aic", 2 * candidate.parameters - 2 * likelihood},
                    {"distance", distance(candidate.distribution, cells, count)},
                    {"share", shares}});
  }
  // A normal or a uniform that is cut off at zero has a higher mean, and ranks after those that keep it.
  const auto rank = [&](const Json& fit) {
    return std::pair(fit["mean"].get<double>() > (1 + kMeanTolerance) * mean, fit["aic"].get<double>());
  };
  std::stable_sort(fits.begin(), fits.end(), [&](const Json& a, const Json& b) { return rank(a) < rank(b); });
  return fits;
}

}  // namespace

Json fitHistory(const Record& request, Messages& messages) {
  std::vector<double> sorted = request.numbers("values");
  const std::size_t gaps = std::erase_if(sorted, [](double value) { return std::isnan(value); });
  if (sorted.empty()) {
    request.refuse("values", "there are no sales to fit, only gaps.", "too-few");
    return {};
  }
  std::sort(sorted.begin(), sorted.end());
  const double count = sorted.size();
  const double mean = std::accumulate(sorted.begin(), sorted.end(), 0.0) / count;
  double squares = 0;
  for (const double value : sorted) squares += square(value - mean);
  const double sd = count > 1 ? std::sqrt(squares / (count - 1)) : 0;
  const double resolution = resolutionOf(sorted);
  const std::vector<Range> bars = barsOf(sorted, resolution);
  Series histogram{"from", "to", "share"};
  for (const Range& bar : bars) {
    const auto below = [&](double edge) { return std::lower_bound(sorted.begin(), sorted.end(), edge); };
    histogram.add({bar.low, bar.high, (below(bar.high) - below(bar.low)) / count});
  }
  Json result{{"count", count},
              {"gaps", gaps},
              {"mean", mean},
              {"sd", sd},
              {"history", rawHistory(sorted)},
              {"histogram", histogram.take()},
              {"fits", Json::array()}};

  if (sorted.back() - sorted.front() <= 1e-8 * sorted.back()) {
    messages.add(
        Level::info, "constant", "request.values",
        "Every sale is " + format(mean) + ", so there is no spread to fit. The history itself describes it exactly.");
    return result;
  }
  const std::vector<Cell> cells = cellsOf(sorted, result["history"]["values"].size(), resolution);
  result["fits"] = rankedFits(candidates(cells, mean, sd, resolution == 1), cells, bars, count, mean);
  if (count < 20) {
    messages.add(Level::warning, "few-records", "request.values",
                 "With only " + format(count) + " records, the ranking is uncertain.");
  } else if (result["fits"][0]["distance"].get<double>() > 1.63 / std::sqrt(count)) {
    // Kolmogorov's 1% critical value.
    messages.add(Level::warning, "poor-fit", "request.values",
                 "Even the best kind fits these sales poorly. The history itself may serve better.");
  }
  return result;
}

}  // namespace lotwise::fitting
