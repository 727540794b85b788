#include "forecast/priors.hpp"

#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

/**
 * A prior weight from a backtest whose loss is a negative log-likelihood. It is the posterior's geometric mean over the
 * powers of 2 around `usual`, and not the single best, so that it does not jump from one week to the next.
 */
template <class Loss>
double priorWeightBy(double usual, const Loss& lossAt) {
  constexpr int kMostDoublings = 4;
  std::array<double, 2 * kMostDoublings + 1> losses{};
  for (int at = 0; at <= 2 * kMostDoublings; ++at)
    losses[at] = lossAt(std::ldexp(usual, at - kMostDoublings)) + square(at - kMostDoublings) / 8;
  const double least = *std::min_element(losses.begin(), losses.end());
  double doublings = 0;
  double sum = 0;
  for (int at = 0; at <= 2 * kMostDoublings; ++at) {
    doublings += (at - kMostDoublings) * std::exp(least - losses[at]);
    sum += std::exp(least - losses[at]);
  }
  return usual * std::exp2(doublings / sum);
}

}  // namespace

double priorSalesFor(const std::vector<const CleanHistory*>& peers, const LevelSettings& settings) {
  struct Split {
    Moments earlier;
    Moments later;
    double dispersion;
  };
  std::vector<Split> splits;
  for (const CleanHistory* peer : peers) {
    const Sold sold = Sold(peer->sales).subspan(peer->launch);
    const std::size_t later = sold.size() / 4;
    splits.push_back({Moments(sold.first(sold.size() - later)), Moments(sold.last(later)), peer->dispersion});
  }
  return priorWeightBy(1, [&](double priorSales) {
    double loss = 0;
    for (const auto& [earlier, later, dispersion] : splits) {
      const double periods = priorSales * dispersion / std::max(earlier.mean, settings.typicalLevel);
      const double level = (earlier.count * earlier.mean + periods * settings.typicalLevel) / (earlier.count + periods);
      // Half the Poisson deviance of the later sales, bounded so that one item's surprise decides nothing.
      const double deviance = level - later.mean + (later.mean > 0 ? later.mean * std::log(later.mean / level) : 0);
      loss += 5 * std::log1p(later.count * deviance / dispersion / 5);
    }
    return loss;
  });
}

double priorErrorsFor(const std::vector<DispersionSplit>& splits) {
  return priorWeightBy(kAmpleEvidence, [&](double weight) {
    double loss = 0;
    for (const auto& [earlier, later, usual] : splits) {
      // Half the gamma deviance of the later dispersion, bounded in the same way.
      const double ratio =
          later.value * (earlier.evidence + weight) / (earlier.evidence * earlier.value + weight * usual);
      if (ratio > 0) loss += std::min(later.evidence, kAmpleEvidence) * std::log1p(ratio - 1 - std::log(ratio)) / 2;
    }
    return loss;
  });
}

}  // namespace lotwise::forecast
