#include "forecast/season_groups.hpp"

#include <map>
#include <numeric>

#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

constexpr std::size_t kMostTimesOfYear = 26;
constexpr std::size_t kMostLeaders = 64;
constexpr std::size_t kFewestMembers = 3;
constexpr double kLeastCorrelation = 0.7;
// A clear season has a chi-square this many standard deviations above what chance gives.
constexpr double kClearSeason = 5;

/** How many standard deviations the profile's chi-square against no season lies above its mean. */
double clarityOf(const Profile& profile) {
  double chiSquare = 0;
  for (std::size_t at = 0; at < profile.sold.size(); ++at)
    chiSquare += square(profile.sold[at] - profile.expected[at]) / (profile.expected[at] + 0.5);
  const auto freedom = static_cast<double>(profile.sold.size() - 1);
  return (chiSquare - freedom) / std::sqrt(2 * freedom);
}

double dot(const Series& a, const Series& b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

/** The profile's departures from its mean, with a length of 1, so that a dot product is a correlation. */
Series shapeOf(const Profile& profile) {
  Series shape(profile.sold.size());
  for (std::size_t at = 0; at < shape.size(); ++at)
    shape[at] = std::sqrt((profile.sold[at] + 0.5) / (profile.expected[at] + 0.5));
  const double mean = Moments(shape).mean;
  for (double& value : shape) value -= mean;
  const double length = std::sqrt(dot(shape, shape)) + 1e-300;
  for (double& value : shape) value /= length;
  return shape;
}

/** Hartigan's leader algorithm: from the clearest season down, an item joins the most alike group or starts one. */
std::vector<std::size_t> firstGroups(const std::vector<Profile>& peers) {
  std::vector<std::pair<double, std::size_t>> clear;
  for (std::size_t peer = 0; peer < peers.size(); ++peer) {
    if (const double clarity = clarityOf(peers[peer]); clarity > kClearSeason) clear.emplace_back(-clarity, peer);
  }
  std::sort(clear.begin(), clear.end());
  std::vector<Series> sums;
  std::vector<std::size_t> membership(peers.size(), 0);
  for (const auto& [clarity, peer] : clear) {
    const Series shape = shapeOf(peers[peer]);
    double best = kLeastCorrelation;
    for (std::size_t group = 0; group < sums.size(); ++group) {
      const double correlation = dot(shape, sums[group]) / std::sqrt(dot(sums[group], sums[group]));
      if (!(correlation > best)) continue;
      best = correlation;
      membership[peer] = group + 1;
    }
    if (membership[peer] > 0) {
      Series& sum = sums[membership[peer] - 1];
      std::transform(sum.begin(), sum.end(), shape.begin(), sum.begin(), std::plus<>());
    } else if (sums.size() < kMostLeaders) {
      sums.push_back(shape);
      membership[peer] = sums.size();
    }
  }
  return membership;
}

}  // namespace

Profile::Profile(const Blocks& blocks, std::size_t blocksInYear) {
  Series recorded = blocks.sold;
  for (std::size_t block = 0; block < recorded.size(); ++block) recorded[block] += blocks.expected[block] > 0 ? 0 : NAN;
  dispersion = dispersionOf(recorded, 1);
  const std::size_t times = std::min(kMostTimesOfYear, blocksInYear);
  sold.assign(times, 0);
  expected.assign(times, 0);
  const double step = static_cast<double>(times) / static_cast<double>(blocksInYear);
  double phase = step / 2;
  for (std::size_t block = 0; block < recorded.size(); ++block, phase += step) {
    if (phase >= static_cast<double>(times)) phase -= static_cast<double>(times);
    sold[static_cast<std::size_t>(phase)] += blocks.sold[block] / dispersion;
    expected[static_cast<std::size_t>(phase)] += blocks.expected[block] / dispersion;
  }
}

SeasonGroups::SeasonGroups(const std::vector<Profile>& peers) {
  if (peers.empty()) return;
  std::vector<std::size_t> membership = firstGroups(peers);
  fit(peers, membership);
  for (std::size_t peer = 0; peer < peers.size(); ++peer) membership[peer] = groupOf(peers[peer]);
  fit(peers, membership);
}

void SeasonGroups::fit(const std::vector<Profile>& peers, const std::vector<std::size_t>& membership) {
  std::map<std::size_t, std::vector<const Profile*>> members{{0, {}}};
  std::map<std::size_t, std::size_t> sizes;
  for (const std::size_t label : membership) ++sizes[label];
  for (std::size_t peer = 0; peer < peers.size(); ++peer)
    members[sizes[membership[peer]] >= kFewestMembers ? membership[peer] : 0].push_back(&peers[peer]);
  groups_.clear();
  const std::size_t times = peers.front().sold.size();
  for (const auto& [label, profiles] : members) {
    Group& group = groups_.emplace_back(Group{Series(times), Series(times), (profiles.size() + 1.0) / peers.size()});
    for (std::size_t at = 0; at < times; ++at) {
      double sold = 0.5;
      double expected = 0.5;
      for (const Profile* profile : profiles) {
        const double vote = 1 / (1 + profile->expected[at] / 10);
        sold += vote * profile->sold[at];
        expected += vote * profile->expected[at];
      }
      group.index[at] = sold / expected;
      group.logIndex[at] = std::log(group.index[at]);
    }
  }
}

std::size_t SeasonGroups::groupOf(const Profile& item) const {
  const double events = std::accumulate(item.sold.begin(), item.sold.end(), 0.0);
  std::size_t best = 0;
  double greatest = -kInfinity;
  for (std::size_t at = 0; at < groups_.size() && events > 0; ++at) {
    // The multinomial log-likelihood of the item's events over the year, with the group's share as a prior.
    // The prior counts twice, since a drifting level makes the events less independent than they look.
    const Group& group = groups_[at];
    const double likelihood =
        dot(item.sold, group.logIndex) - events * std::log(dot(item.expected, group.index)) + 2 * std::log(group.share);
    if (!(likelihood > greatest)) continue;
    greatest = likelihood;
    best = at;
  }
  return best;
}

std::size_t SeasonGroups::usualGroup() const {
  for (std::size_t at = 1; at < groups_.size(); ++at) {
    if (groups_[at].share > 0.5) return at;
  }
  return 0;
}

}  // namespace lotwise::forecast
