// Groups of items that move alike through the year. Items with a clear season are grouped by the correlation of their
// profiles. All the others form group 0, whose season is the mild one of the shop as a whole, if it has any.
#pragma once

#include "forecast/yearly.hpp"

namespace lotwise::forecast {

/** An item's blocks of all years, summed by the time of year, in units of its dispersion so that they count as events.
 */
struct Profile {
  Profile(const Blocks& blocks, std::size_t blocksInYear);

  Series sold;
  Series expected;
  /** The dispersion of the blocks' sales. */
  double dispersion;
};

class SeasonGroups {
 public:
  explicit SeasonGroups(const std::vector<Profile>& peers);

  std::size_t count() const { return groups_.size(); }
  /** The group under which the item's sales are most likely. */
  std::size_t groupOf(const Profile& item) const;
  /** For an item with no whole year to go by: the group of most of the shop, or else group 0. */
  std::size_t usualGroup() const;

 private:
  struct Group {
    /** The seasonal index at each time of year, and its log. */
    Series index;
    Series logIndex;
    /** The share of the items that belong to it. */
    double share;
  };

  void fit(const std::vector<Profile>& peers, const std::vector<std::size_t>& membership);

  std::vector<Group> groups_;
};

}  // namespace lotwise::forecast
