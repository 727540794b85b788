#include "forecast/pool.hpp"

#include "forecast/calibration.hpp"
#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

// Like items are the nearest third of the peers, or this many if that is more.
constexpr std::size_t kFewestAlike = 24;
// A method's weight falls with this power of its squared errors: 10% more error about halves it.
constexpr double kSharpness = 8;
// A peer's dispersion counts as at most this many times the median one.
constexpr double kMostTimesMedian = 4;
constexpr std::size_t kMostTrials = 4000;

/** With nothing else to go by, a period's sales are taken to vary by half their mean, besides the chance of a count. */
double defaultDispersion(const CleanHistory& item) { return (item.counted ? 1 : 0) + 0.25 * item.mean; }

/** The candidate with the least loss. The first stands unless another is better by more than chance would often give.
 */
template <std::size_t Count, class Loss>
double bestOf(const std::array<double, Count>& candidates, const Loss& lossAt) {
  double best = candidates[0];
  double least = lossAt(best) - 1;
  for (const double candidate : candidates) {
    const double loss = lossAt(candidate);
    if (!(loss < least)) continue;
    best = candidate;
    least = loss;
  }
  return best;
}

}  // namespace

std::pair<double, double> paceOf(const CleanHistory& item) {
  return item.frequency < 0.5 ? std::pair(item.frequency, 0.0) : std::pair(0.5, item.mean);
}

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
  return bestOf(std::array{0.25, 0.05, 1.0, 2.0, 4.0, 8.0, 16.0}, [&](double priorSales) {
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

Pool::Pool(const std::vector<Fitted>& peers, const LevelSettings& settings, std::size_t horizon)
    : neighbourhoods_(peers.size() + 1) {
  std::vector<Backtest> backtests;
  backtests.reserve(peers.size());
  for (const auto& [item, index, levels] : peers)
    peers_.push_back(
        {paceOf(*item), item->mean, backtests.emplace_back(*item, index, levels, settings, horizon).scores()});
  for (std::size_t place = 0; place <= peers.size(); ++place) {
    double votes = 1;
    ByMethod& loss = neighbourhoods_[place].loss;
    for (const Peer& peer : around(place)) {
      const double vote = std::min(1.0, peer.scores.trials / 4);
      for (std::size_t method = 0; method < kMethods; ++method)
        loss[method] += vote * std::min(peer.scores.loss[method], 1.5);
      votes += vote;
    }
    for (double& each : loss) each /= votes;
  }

  std::vector<ByMethod> weights;
  std::vector<std::vector<Dispersion>> before(peers.size());
  for (std::size_t peer = 0; peer < peers.size(); ++peer) {
    weights.push_back(weightsFor(*peers[peer].item, peers_[peer].scores));
    peers_[peer].dispersion = backtests[peer].dispersion(weights.back(), &before[peer]);
  }
  for (std::size_t place = 0; place <= peers.size(); ++place) {
    Series values;
    for (const Peer& peer : around(place)) {
      if (peer.dispersion.evidence > 0) values.push_back(peer.dispersion.value);
    }
    if (values.empty()) continue;
    const auto median = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
    std::nth_element(values.begin(), median, values.end());
    Neighbourhood& alike = neighbourhoods_[place];
    for (const Peer& peer : around(place)) {
      const double vote = std::min(peer.dispersion.evidence, 8.0);
      alike.dispersion.value += vote * std::min(peer.dispersion.value, kMostTimesMedian * *median);
      alike.dispersion.evidence += vote;
      alike.mean += vote * peer.mean;
    }
    alike.dispersion.value /= alike.dispersion.evidence;
    alike.mean /= alike.dispersion.evidence;
  }

  // The prior weight is the one with which the earlier errors best foretold the size of the later ones.
  struct Split {
    Dispersion earlier;
    Dispersion later;
    double usual;
  };
  std::vector<Split> splits;
  for (std::size_t peer = 0; peer < peers.size(); ++peer) {
    const CleanHistory& item = *peers[peer].item;
    const std::size_t cut =
        item.sales.size() - std::min<std::size_t>((item.sales.size() - item.launch) / 3, settings.year);
    if (cut == item.sales.size()) continue;
    splits.push_back(
        {before[peer][cut], backtests[peer].dispersion(weights[peer], nullptr, cut), usualDispersionFor(item)});
  }
  priorWeight_ = bestOf(std::array{8.0, 0.5, 1.0, 2.0, 4.0, 16.0, 32.0, 64.0}, [&](double weight) {
    double loss = 0;
    for (const auto& [earlier, later, usual] : splits) {
      const double ratio =
          later.value * (earlier.evidence + weight) / (earlier.evidence * earlier.value + weight * usual);
      if (ratio > 0) loss += std::min(later.evidence, 8.0) * std::log1p(ratio - 1 - std::log(ratio)) / 2;
    }
    return loss;
  });

  for (std::size_t peer = 0; peer < peers.size(); ++peer) {
    const CleanHistory& item = *peers[peer].item;
    // A trial must not know the errors that came after it, so it takes the like items' weights and the spread of its
    // time.
    std::vector<Trial> trials =
        backtests[peer].trials(weightsFor(item, {}), std::max<std::size_t>(kMostTrials / peers.size(), 18), peer);
    const double usual = usualDispersionFor(item);
    for (Trial& trial : trials) trial.variance *= drawnToward(usual, before[peer][trial.origin]);
    calibration_.add(trials, item.counted);
  }
}

std::span<const Pool::Peer> Pool::around(std::size_t place) const {
  const std::size_t count = std::min(peers_.size(), std::max(kFewestAlike, peers_.size() / 3));
  return std::span(peers_).subspan(std::min(std::max(place, count / 2) - count / 2, peers_.size() - count), count);
}

const Pool::Neighbourhood& Pool::neighbourhoodOf(const CleanHistory& item) const {
  const std::pair<double, double> pace = paceOf(item);
  const auto from = std::partition_point(peers_.begin(), peers_.end(), [&](const Peer& p) { return p.pace < pace; });
  const auto end = std::partition_point(from, peers_.end(), [&](const Peer& peer) { return peer.pace == pace; });
  return neighbourhoods_[static_cast<std::size_t>((from - peers_.begin()) + (end - from) / 2)];
}

ByMethod Pool::weightsFor(const CleanHistory& item, const Scores& own) const {
  const ByMethod& alike = neighbourhoodOf(item).loss;
  const double ownSharpness = std::min(kSharpness, 0.7 * own.trials);
  ByMethod weights{};
  double sum = 0;
  for (std::size_t method = 0; method < kMethods; ++method)
    sum += weights[method] = std::exp(-ownSharpness * std::min(own.loss[method], 20.0) - kSharpness * alike[method]);
  for (double& weight : weights) weight /= sum;
  return weights;
}

double Pool::usualDispersionFor(const CleanHistory& item) const {
  const Neighbourhood& alike = neighbourhoodOf(item);
  // By Taylor's law, dispersion grows with a power of the mean. This matters for an item that has no real likes.
  const double scale = item.frequency >= 0.5 && alike.mean > 0 ? std::sqrt(item.mean / alike.mean) : 1;
  const double weight = 2;
  return (alike.dispersion.evidence * alike.dispersion.value * scale +
          weight * defaultDispersion(item) / (1 + alike.dispersion.evidence / 8)) /
         (alike.dispersion.evidence + weight / (1 + alike.dispersion.evidence / 8));
}

double Pool::drawnToward(double usual, const Dispersion& own) const {
  // An item whose many errors are far smaller than its likes' is simply not like them.
  const double prior = own.evidence > 8 ? Range{1e-6 * usual, usual}.clamp(3 * own.value) : usual;
  return (own.evidence * own.value + priorWeight_ * prior) / (own.evidence + priorWeight_);
}

}  // namespace lotwise::forecast
