#pragma once

#include "allocate/items.hpp"
#include "models/newsvendor/peak.hpp"

namespace lotwise::newsvendor {

enum Limit : std::size_t { kSpace, kBudget };

inline allocate::PerLimit useOf(const Item& item, double quantity) {
  return {item.space * quantity, item.costAt(quantity) * quantity};
}

/** The items as the allocator sees them. An item's position is its order. */
class Orders final : public allocate::Items {
 public:
  explicit Orders(const std::vector<Item>& items);

  std::size_t size() const override { return items_.size(); }
  Range domain(std::size_t item) const override;
  Range piece(std::size_t item, double position) const override;
  bool twins(std::size_t first, std::size_t second) const override { return items_[first] == items_[second]; }
  bool discrete() const override { return discrete_; }
  allocate::PerLimit useSteps(std::size_t item) const override {
    return useOf(items_[item], items_[item].rule.grid.step());
  }
  double stepsPerResponse() const override { return 3; }

  allocate::Response best(std::size_t item, const allocate::PerLimit& prices, Range range, double near) override;
  allocate::Response nearby(std::size_t item, const allocate::PerLimit& prices, Range range, double near) override;
  std::vector<allocate::Choice> safePlan() override { return lowestChoices(); }
  std::unique_ptr<allocate::Sweeper> sweeper() override;

 private:
  friend class OrderSweeper;

  /** Samples do not depend on the prices, so the last ones taken for each item are kept. */
  struct Memory {
    Sample last;
    Sample below;
    Sample above;
  };

  Peak localPeak(std::size_t item, const NetProfit& net, Range range, double near);
  Peak rounded(std::size_t item, const NetProfit& net, Peak peak);
  allocate::Response respond(std::size_t item, const allocate::PerLimit& prices, Range range, double near, bool prove);

  const std::vector<Item>& items_;
  bool discrete_;
  std::vector<Memory> memory_;
};

}  // namespace lotwise::newsvendor
