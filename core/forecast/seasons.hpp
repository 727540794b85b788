// The second step: each item's seasonal index, for the past and the time ahead. It is the product of three: the
// weekday's, the yearly one of the item's group, and the item's own departure from its group. After the first year, a
// yearly index comes from earlier years alone, so the backtest can judge it fairly.
#pragma once

#include "forecast/season_groups.hpp"
#include "forecast/weekdays.hpp"

namespace lotwise::forecast {

struct SeasonalIndex {
  /** For each period of the history and the time ahead. */
  Series byPeriod;
  /** The standard deviations of the yearly index over the last year, and of the weekdays', over their means. */
  double yearlySwing = 0;
  double weeklySwing = 0;
  /** Before this period the yearly index was made from the very sales that it describes. */
  std::size_t fittedUntil = 0;
  /** The error to expect of the yearly index beyond what the backtest has seen. It fades as the years add up. */
  double relativeError = 0;
};

class Seasons {
 public:
  /** Learns the shop's seasons from `peers`, for a history of `length` periods and up to `ahead` more. */
  Seasons(const std::vector<const CleanHistory*>& peers, const Calendar& calendar, std::size_t length,
          std::size_t ahead);

  SeasonalIndex indexOf(const CleanHistory& item, std::size_t ahead) const;

 private:
  struct Group {
    /** The yearly index by block. */
    Series index;
    /** How far its items' own departures from it have repeated. */
    double ownCredibility = 0;
  };

  struct Departure {
    Series ratios;
    Repetition repetition;
  };

  bool hasWholeYear(const CleanHistory& item) const;
  Series groupIndex(const std::vector<const Blocks*>& members, const std::vector<double>& dispersions) const;
  Departure departureOf(const CleanHistory& item, const Blocks& plain, const Group& group, double dispersion) const;
  Series yearlyIndexOf(const CleanHistory& item, const Series& weekdays) const;
  std::size_t reachFor(double eventsInBlock, double wanted) const;

  Weekdays weekdays_;
  std::size_t week_;
  std::size_t length_;
  std::size_t blocksInYear_;
  /** The blocks of the history and the time ahead. */
  std::size_t blocks_;
  std::optional<SeasonGroups> grouping_;
  std::vector<Group> groups_;
};

}  // namespace lotwise::forecast
