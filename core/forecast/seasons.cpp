#include "forecast/seasons.hpp"

#include <array>
#include <numeric>

#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

// An index is averaged over enough blocks to hold this many events, as far as three weeks to each side allow.
constexpr double kGroupEvents = 200;
constexpr double kOwnEvents = 25;
constexpr double kMostReachWeeks = 3;
// However much an item sells, it counts toward its group as at most this many events in a block.
constexpr double kMostEventsOfOne = 10;
// So few sales can seem to repeat by chance that their own season is only half believed.
constexpr double kChanceEvents = 15;
// No item's block counts toward its group as more than this many times the item's level.
constexpr double kMostRatio = 12;
// About this many of a group's items tell how far their own departures repeat.
constexpr std::size_t kMostVoters = 128;
// A season that has been seen once comes back stronger or weaker by about this share of its swing.
constexpr double kSeasonChange = 0.45;

double swingOf(Sold indices) {
  const Moments moments(indices);
  return moments.mean > 0 ? std::sqrt(moments.variance) / moments.mean : 0;
}

/**
 * Before a second year can test a group's season, this is the share of it to believe: the part on which the group's two
 * halves agree. Weeks must also agree with the week after, since a promotion moves many items for one week alone.
 */
double agreementOf(const std::array<Blocks, 2>& halves, std::size_t lag) {
  const auto departure = [&](std::size_t half, std::size_t block) {
    const double expected = halves[half].expected[block];
    return expected > 0 ? std::sqrt(halves[half].sold[block] / expected) - 1 : 0;
  };
  double across = 0;
  double within = 0;
  for (std::size_t block = lag; block < halves[0].sold.size(); ++block) {
    across += departure(0, block) * departure(1, block - lag) + departure(1, block) * departure(0, block - lag);
    within += square(departure(0, block) + departure(1, block)) / 2;
  }
  return within > 0 ? Range{0, 1}.clamp(across / within) : 0;
}

/** In a single year, steady growth looks like a season that falls back at the year's end. This takes it out. */
void removeSteadyGrowth(Blocks& blocks) {
  Series ratios(blocks.sold.size());
  for (std::size_t block = 0; block < ratios.size(); ++block)
    ratios[block] = blocks.sold[block] / blocks.expected[block];
  const Line line(ratios);
  if (line.explained < 0.6 * line.total) return;
  for (std::size_t block = 0; block < ratios.size(); ++block)
    blocks.expected[block] *= std::max(line.at(static_cast<double>(block)), 0.1);
}

}  // namespace

Seasons::Seasons(const std::vector<const CleanHistory*>& peers, const Calendar& calendar, std::size_t length,
                 std::size_t ahead)
    : weekdays_(peers, calendar.week),
      week_(calendar.week),
      length_(length),
      blocksInYear_(std::lround(calendar.year / static_cast<double>(calendar.week))),
      blocks_((length + ahead) / calendar.week + 2) {
  if (!calendar.seasons) return;
  std::vector<const CleanHistory*> items;
  std::vector<Blocks> plain;
  std::vector<Blocks> blocks;
  std::vector<Profile> profiles;
  for (const CleanHistory* peer : peers) {
    if (!hasWholeYear(*peer)) continue;
    items.push_back(peer);
    plain.push_back(blocksOf(*peer, weekdays_.indicesOf(*peer)));
    blocks.push_back(atYearlyLevel(plain.back(), blocksInYear_));
    profiles.emplace_back(blocks.back(), blocksInYear_);
  }
  if (items.empty()) return;
  grouping_.emplace(profiles);
  std::vector<std::vector<std::size_t>> members(grouping_->count());
  for (std::size_t item = 0; item < items.size(); ++item) members[grouping_->groupOf(profiles[item])].push_back(item);

  for (const std::vector<std::size_t>& own : members) {
    std::vector<const Blocks*> ownBlocks;
    Series dispersions;
    for (const std::size_t item : own) {
      ownBlocks.push_back(&blocks[item]);
      dispersions.push_back(profiles[item].dispersion);
    }
    Group& group = groups_.emplace_back(Group{groupIndex(ownBlocks, dispersions)});
    // Each item's vote is bounded, and the few of a small group leave the prior near 0.
    double votes = 2;
    for (std::size_t rank = 0; rank < own.size(); rank += 1 + own.size() / kMostVoters) {
      const std::size_t item = own[rank];
      const Repetition repetition = departureOf(*items[item], plain[item], group, profiles[item].dispersion).repetition;
      const double vote = repetition.precision / (repetition.precision + 10);
      group.ownCredibility += vote * Range{-1, 1}.clamp(repetition.slope);
      votes += vote;
    }
    group.ownCredibility /= votes;
  }
}

bool Seasons::hasWholeYear(const CleanHistory& item) const {
  return item.mean > 0 &&
         static_cast<double>(length_ - item.launch) >= 0.95 * blocksInYear_ * static_cast<double>(week_);
}

std::size_t Seasons::reachFor(double eventsInBlock, double wanted) const {
  const double years =
      Range{1, 2.5}.clamp(static_cast<double>(length_) / static_cast<double>(week_ * blocksInYear_) - 0.5);
  return static_cast<std::size_t>(
      std::min(wanted / (years * eventsInBlock), kMostReachWeeks * blocksInYear_ / 52 + 0.1));
}

Series Seasons::groupIndex(const std::vector<const Blocks*>& members, const std::vector<double>& dispersions) const {
  const Series none(length_ / week_, 0);
  Blocks all{none, none};
  std::array<Blocks, 2> halves{all, all};
  double events = 0;
  for (std::size_t member = 0; member < members.size(); ++member) {
    const Blocks& own = *members[member];
    const double rate = Moments(Sold(own.expected).subspan(own.launch)).mean / dispersions[member];
    const double vote = 1 / (dispersions[member] * (1 + rate / kMostEventsOfOne));
    events += rate;
    for (std::size_t block = own.launch; block < none.size(); ++block) {
      const double sold = std::min(own.sold[block], kMostRatio * own.expected[block] + 3 * dispersions[member]);
      for (Blocks* sum : {&all, &halves[member % 2]}) {
        sum->sold[block] += vote * sold;
        sum->expected[block] += vote * own.expected[block];
      }
    }
  }
  if (members.size() < 2) return Series(blocks_, 1);
  if (static_cast<double>(none.size()) < 1.25 * blocksInYear_) removeSteadyGrowth(all);
  const double priorWeight = 0.02 * Moments(all.expected).mean;
  // A strong season stands out from more noise, and averaging would flatten its peak.
  const double swing = swingOf(ratiosOfEarlierYears(all, blocksInYear_, blocksInYear_, 0, priorWeight));
  Series index = ratiosOfEarlierYears(all, blocksInYear_, blocks_,
                                      reachFor(events, kGroupEvents / (1 + 3 * square(swing))), priorWeight);
  const double agreement = agreementOf(halves, blocksInYear_ > 26 ? 1 : 0);
  // A season mostly comes again in full or not at all, and a holiday that moves makes a true one repeat imperfectly.
  const double credibility =
      Range{0, 1}.clamp(2 * repetitionOf(all, index, blocksInYear_).credibility(agreement) - 0.5);
  for (double& value : index) value = value > 1 ? 1 + credibility * (value - 1) : std::pow(value, credibility);
  return index;
}

Seasons::Departure Seasons::departureOf(const CleanHistory& item, const Blocks& plain, const Group& group,
                                        double dispersion) const {
  const Blocks blocks = atYearlyLevel(plain, blocksInYear_, group.index);
  const std::size_t reach = reachFor(item.mean * static_cast<double>(week_) / dispersion, kOwnEvents);
  // The prior is worth one event, and never so much that it hides a sharp peak of a fast seller.
  const double priorWeight = std::min(dispersion, 0.3 * item.mean * static_cast<double>(week_ * (reach + 1)));
  Series ratios = ratiosOfEarlierYears(blocks, blocksInYear_, blocks_, reach, priorWeight);
  const Repetition repetition = repetitionOf(blocks, ratios, blocksInYear_);
  return {std::move(ratios), repetition};
}

Series Seasons::yearlyIndexOf(const CleanHistory& item, const Series& weekdays) const {
  if (!hasWholeYear(item)) return groups_[grouping_->usualGroup()].index;
  const Blocks plain = blocksOf(item, weekdays);
  const Profile profile(atYearlyLevel(plain, blocksInYear_), blocksInYear_);
  const Group& group = groups_[grouping_->groupOf(profile)];
  Departure own = departureOf(item, plain, group, profile.dispersion);
  const double events = std::accumulate(profile.sold.begin(), profile.sold.end(), 0.0);
  const double credibility =
      own.repetition.credibility(group.ownCredibility) * square(events) / (square(events) + square(kChanceEvents));
  for (std::size_t block = 0; block < blocks_; ++block)
    own.ratios[block] = group.index[block] * (1 + credibility * (own.ratios[block] - 1));
  return std::move(own.ratios);
}

SeasonalIndex Seasons::indexOf(const CleanHistory& item, std::size_t ahead) const {
  const Series weekdays = weekdays_.indicesOf(item);
  SeasonalIndex index{Series(length_ + ahead), 0, swingOf(weekdays)};
  for (std::size_t time = 0, day = 0; time < index.byPeriod.size(); ++time, day = day + 1 == week_ ? 0 : day + 1)
    index.byPeriod[time] = weekdays[day];
  if (!grouping_) return index;

  const Series yearly = yearlyIndexOf(item, weekdays);
  // A block's index belongs to its middle, and the days between two middles are interpolated.
  const double firstMiddle = static_cast<double>(length_ % week_) + static_cast<double>(week_ - 1) / 2;
  const double blocksInPeriod = 1 / static_cast<double>(week_);
  for (std::size_t time = 0; time < index.byPeriod.size(); ++time) {
    const double place = std::max(0.0, (static_cast<double>(time) - firstMiddle) * blocksInPeriod);
    const auto block = static_cast<std::size_t>(place);
    index.byPeriod[time] *= yearly[block] + (place - static_cast<double>(block)) * (yearly[block + 1] - yearly[block]);
  }
  const Sold past = Sold(yearly).first(length_ / week_);
  index.yearlySwing = swingOf(past.last(std::min(past.size(), blocksInYear_)));
  const double years = static_cast<double>(past.size()) / static_cast<double>(blocksInYear_);
  index.relativeError = kSeasonChange * std::min(index.yearlySwing, 0.5) / years;
  index.fittedUntil = blocksInYear_ * week_;
  return index;
}

}  // namespace lotwise::forecast
