#pragma once

#include <vector>

#include "models/reorder/continuous/watch.hpp"
#include "models/reorder/periodic/levels.hpp"

namespace lotwise::reorder {

/**
 * The items as the allocator sees them. The value is minus the cost, and the companion is the level. The position is
 * the level too with a review period, and otherwise the lot, or for packs and whole units a `Pairing`.
 */
class Policies : public allocate::Items {
 public:
  explicit Policies(const std::vector<Item>& items);

  Policy policyOf(std::size_t item, const allocate::Choice& choice) const;

  std::size_t size() const override { return items_.size(); }
  Range domain(std::size_t item) const override;
  Range piece(std::size_t item, double position) const override;
  bool twins(std::size_t first, std::size_t second) const override { return items_[first] == items_[second]; }
  bool discrete() const override { return discrete_; }
  bool paired(std::size_t item) const override;
  allocate::PerLimit useSteps(std::size_t item) const override { return items_[item].useOf(1, 0, 0); }
  std::vector<allocate::Choice> safePlan() override;
  double stepsPerResponse() const override { return 2; }
  double searchSteps() const override { return searchSteps_; }
  allocate::Response best(std::size_t item, const allocate::PerLimit& prices, Range range, double near) override {
    return respond(item, prices, range, near, true);
  }
  allocate::Response nearby(std::size_t item, const allocate::PerLimit& prices, Range range, double near) override {
    return respond(item, prices, range, near, false);
  }

 private:
  allocate::Response respond(std::size_t item, const allocate::PerLimit& prices, Range range, double near, bool global);

  const std::vector<Item>& items_;
  std::vector<Watched> watched_;
  std::vector<Levels> reviewed_;
  /** Each item's place in the one of those two that holds it. */
  std::vector<std::size_t> places_;
  bool discrete_ = true;
  double searchSteps_ = 0;
};

}  // namespace lotwise::reorder
