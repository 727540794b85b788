#include "forecast/pool.hpp"

#include "forecast/priors.hpp"
#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

// Like items are the nearest third of the peers, or this many if that is more.
constexpr std::size_t kFewestAlike = 24;
// A method's weight falls with this power of its squared errors: 10% more error about halves it.
constexpr double kSharpness = 8;
// An item's own record sharpens the weights by this much for each separate trial, up to that power.
constexpr double kSharpnessPerTrial = 0.7;
// A peer's say on the methods is bounded, and is less while it has few trials.
constexpr double kMostLoss = 1.5;
constexpr double kTrialsForFullVote = 4;
// A peer's dispersion counts as at most this many times the median one.
constexpr double kMostTimesMedian = 4;
// The calibration takes about this many past forecasts. Months give so few that it takes them all.
constexpr std::size_t kTrialsInAll = 4000;
constexpr std::size_t kAllMonths = 24;

/** With nothing else to go by, a period's sales are taken to vary by half their mean, besides the chance of a count. */
double defaultDispersion(const CleanHistory& item) { return (item.counted ? 1 : 0) + 0.25 * item.mean; }

}  // namespace

std::pair<double, double> paceOf(const CleanHistory& item) {
  return item.frequency < 0.5 ? std::pair(item.frequency, 0.0) : std::pair(0.5, item.mean);
}

Pool::Pool(const std::vector<Fitted>& peers, const LevelSettings& settings, std::size_t horizon)
    : neighbourhoods_(peers.size() + 1) {
  std::vector<Backtest> backtests;
  backtests.reserve(peers.size());
  for (const auto& [item, index, levels] : peers)
    peers_.push_back({paceOf(*item), backtests.emplace_back(*item, index, levels, settings, horizon).scores()});
  poolScores();

  std::vector<ByMethod> weights;
  std::vector<std::vector<Dispersion>> before(peers.size());
  for (std::size_t peer = 0; peer < peers.size(); ++peer) {
    weights.push_back(weightsFor(*peers[peer].item, peers_[peer].scores));
    peers_[peer].dispersion = backtests[peer].dispersion(weights.back(), &before[peer]);
  }
  fitPower();
  poolDispersions();

  std::vector<DispersionSplit> splits;
  for (std::size_t peer = 0; peer < peers.size(); ++peer) {
    const CleanHistory& item = *peers[peer].item;
    const std::size_t later = std::min<std::size_t>((item.sales.size() - item.launch) / 3, std::lround(settings.year));
    const std::size_t cut = item.sales.size() - later;
    if (later > 0)
      splits.push_back(
          {before[peer][cut], backtests[peer].dispersion(weights[peer], nullptr, cut), usualDispersionFor(item)});
  }
  priorWeight_ = priorErrorsFor(splits);

  // A trial must not know the errors that came after it. So it takes like items' weights, and the spread of its time.
  for (std::size_t peer = 0; peer < peers.size(); ++peer) {
    const CleanHistory& item = *peers[peer].item;
    const std::size_t most = settings.year <= 12 ? kAllMonths : kTrialsInAll / peers.size();
    std::vector<Trial> trials = backtests[peer].trials(weightsFor(item, {}), most, peer);
    const double usual = usualDispersionFor(item);
    for (Trial& trial : trials) trial.variance *= drawnToward(usual, before[peer][trial.origin]);
    calibration_.add(trials, item.counted);
  }
}

void Pool::poolScores() {
  for (std::size_t place = 0; place < neighbourhoods_.size(); ++place) {
    double votes = 1;
    ByMethod& loss = neighbourhoods_[place].loss;
    for (const Peer& peer : around(place)) {
      const double vote = std::min(1.0, peer.scores.trials / kTrialsForFullVote);
      for (std::size_t method = 0; method < kMethods; ++method)
        loss[method] += vote * std::min(peer.scores.loss[method], kMostLoss);
      votes += vote;
    }
    for (double& each : loss) each /= votes;
  }
}

void Pool::poolDispersions() {
  for (std::size_t place = 0; place < neighbourhoods_.size(); ++place) {
    Series values;
    for (const Peer& peer : around(place)) {
      if (peer.dispersion.evidence > 0) values.push_back(peer.scaled);
    }
    if (values.empty()) continue;
    // Standard deviations are averaged, and not variances, since safety stock goes by them.
    const double most = kMostTimesMedian * medianOf(values);
    Dispersion& alike = neighbourhoods_[place].dispersion;
    for (const Peer& peer : around(place)) {
      const double vote = std::min(peer.dispersion.evidence, kAmpleEvidence);
      alike.value += vote * std::sqrt(std::min(peer.scaled, most));
      alike.evidence += vote;
    }
    alike.value = square(alike.value / alike.evidence);
  }
}

void Pool::fitPower() {
  // The medians of the slowest and the fastest third of the regular sellers give a slope that no odd item can tilt.
  const auto regular =
      std::partition_point(peers_.begin(), peers_.end(), [](const Peer& p) { return p.pace.second == 0; });
  const auto third = (peers_.end() - regular) / 3;
  if (regular != peers_.end()) leastRegular_ = regular[third / 2].pace.second;
  const auto medianDispersion = [&](auto from) {
    Series values;
    std::transform(from, from + third, std::back_inserter(values), [](const Peer& p) { return p.dispersion.value; });
    return medianOf(values);
  };
  if (third >= 3) {
    const double span = std::log(peers_.end()[-1 - third / 2].pace.second / leastRegular_);
    const double rise = std::log(medianDispersion(peers_.end() - third) / medianDispersion(regular));
    // With little spread among the means, the slope stays near its usual value.
    if (std::isfinite(rise)) power_ = Range{0, 1}.clamp((span * rise + 0.1 * power_) / (square(span) + 0.1));
  }
  for (Peer& peer : peers_) peer.scaled = peer.dispersion.value / scaleAt(peer.pace.second);
}

double Pool::scaleAt(double mean) const {
  return mean > 0 && leastRegular_ > 0 ? std::pow(mean / leastRegular_, power_) : 1;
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
  const double ownSharpness = std::min(kSharpness, kSharpnessPerTrial * own.trials);
  ByMethod weights{};
  double sum = 0;
  for (std::size_t method = 0; method < kMethods; ++method)
    sum += weights[method] = std::exp(-ownSharpness * own.loss[method] - kSharpness * alike[method]);
  for (double& weight : weights) weight /= sum;
  return weights;
}

double Pool::usualDispersionFor(const CleanHistory& item) const {
  const Dispersion& alike = neighbourhoodOf(item).dispersion;
  // The default is worth two errors at first, and fades as the like items' evidence grows.
  const double weight = 2 / (1 + alike.evidence / kAmpleEvidence);
  return (alike.evidence * alike.value * scaleAt(paceOf(item).second) + weight * defaultDispersion(item)) /
         (alike.evidence + weight);
}

double Pool::drawnToward(double usual, const Dispersion& own) const {
  // An item whose many errors are far smaller than its likes' is simply not like them.
  const double prior = own.evidence > kAmpleEvidence ? Range{1e-6 * usual, usual}.clamp(3 * own.value) : usual;
  return (own.evidence * own.value + priorWeight_ * prior) / (own.evidence + priorWeight_);
}

}  // namespace lotwise::forecast
