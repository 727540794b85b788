#pragma once

#include "models/eoq/item.hpp"

namespace lotwise::eoq {

/** The items as the allocator sees them: the position is the lot, its companion the share in stock, the value minus the
 * cost. */
class Lots final : public allocate::Items {
 public:
  /** With `stockless`, items that allow backorders hold no stock: a limit of zero needs that, and no price brings it.
   */
  explicit Lots(const std::vector<Item>& items, bool stockless = false);

  /** Every lot comes in whole units or packs, so that a limit has no shadow price. */
  bool counted() const { return counted_; }

  /** The least of one limit that an item can do with. */
  double leastUse(std::size_t item, std::size_t limit) const;

  std::size_t size() const override { return items_.size(); }
  Range domain(std::size_t item) const override {
    const Item& one = items_[item];
    const Range lots = one.demand == 0 ? Range{0, 0} : one.rule.bounds.within({1e-150, 1e150});
    return one.rule.grid ? one.rule.grid.admittedBy(lots) : lots;
  }
  Range piece(std::size_t item, double position) const override;
  bool twins(std::size_t first, std::size_t second) const override { return items_[first] == items_[second]; }
  bool discrete() const override { return discrete_; }
  allocate::PerLimit useSteps(std::size_t item) const override {
    return items_[item].useOf({items_[item].rule.grid.step(), 1});
  }
  allocate::Response best(std::size_t item, const allocate::PerLimit& prices, Range range, double near) override;
  std::unique_ptr<allocate::Sweeper> sweeper() override;

 private:
  const std::vector<Item>& items_;
  bool stockless_;
  bool counted_;
  bool discrete_;
};

}  // namespace lotwise::eoq
