#pragma once

#include "allocate/items.hpp"
#include "models/production/profile.hpp"

namespace lotwise::production {

/** What an item counts for: weight × (min(profit, cap) - offset), and its profit must reach the floor. */
struct Stake {
  Profile* profile;
  double floor = -kInfinity;
  double cap = kInfinity;
  double weight = 1;
  double offset = 0;
};

/**
 * The items as the allocator sees them. The position is the run's length and its companion the profit. A position of 0
 * is the better of not making the item and of making it only to clear a backlog.
 */
class Runs : public allocate::Items {
 public:
  explicit Runs(std::vector<Stake> stakes);

  std::size_t size() const override { return stakes_.size(); }
  Range domain(std::size_t item) const override;
  Range piece(std::size_t item, double position) const override;
  bool twins(std::size_t first, std::size_t second) const override;
  double stepsPerResponse() const override { return 15; }
  allocate::Response best(std::size_t item, const allocate::PerLimit& prices, Range range, double near) override;
  std::vector<allocate::Choice> safePlan() override { return lowestChoices(); }

  Runs without(std::size_t item) const;
  /** The least space in which every item reaches its floor; infinite if one cannot. */
  double leastSpace() const;

 private:
  /** Runs whose profit is between the floor and the cap. */
  struct Stretch {
    Run low;
    Run high;
  };

  static std::vector<Stretch> stretchesOf(const Stake& stake);

  std::vector<Stake> stakes_;
  std::vector<std::vector<Stretch>> stretches_;
};

}  // namespace lotwise::production
