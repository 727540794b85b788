// One way of planning, run over the recorded sales. Time counts periods from the first that is replayed.
#pragma once

#include "models/reorder/shelf.hpp"
#include "replay/planners.hpp"

namespace lotwise::replay {

class Contender {
 public:
  /**
   * Each item starts one lead time early at its full position, but no more than `earlierPeriods` early. With
   * `allowsForLostSales`, its orders are today's order; otherwise they always make up the whole gap to the level.
   */
  Contender(Rules rules, double period, std::size_t earlierPeriods, bool allowsForLostSales);

  const Rules& rules() const { return rules_; }
  void follow(Rules rules) { rules_ = std::move(rules); }
  /** The first period in which any item runs. */
  int firstPeriod() const;
  bool reviewsIn(std::size_t item, int period) const { return items_[item].nextReview() < period + 1; }

  /** `sold` has each item's sales in that period, with NaN for a gap. Periods before 0 are not counted. */
  void run(int period, std::span<const double> sold);

  const reorder::Tally& tallyOf(std::size_t item) const { return items_[item].tally; }
  /** The item's columns, as members of `key`. */
  void addRow(Rows& rows, std::string_view key, std::size_t item) const;
  /** Over all items, by their weights. */
  double fillRate() const;
  Json totals() const;
  Json byPeriod() const;
  std::vector<double> soldByPeriod() const;

 private:
  struct ItemRun {
    reorder::Shelf shelf;
    double leadTime;
    double reviewPeriod;
    /** Reviews fall on the multiples of the review period, and this counts them. */
    double review;
    double firstLevel;
    reorder::Tally tally;

    double nextReview() const;
  };

  /** What is sold and met counts by the items' weights. */
  struct PeriodTotals {
    double sold = 0;
    double met = 0;
    double stock = 0;
    double stockValue = 0;
  };

  double orderFor(std::size_t item) const;

  Rules rules_;
  bool allowsForLostSales_;
  std::vector<ItemRun> items_;
  std::vector<PeriodTotals> periods_;
};

}  // namespace lotwise::replay
