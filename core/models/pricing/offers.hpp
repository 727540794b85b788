#pragma once

#include <optional>
#include <vector>

#include "allocate/allocate.hpp"
#include "models/pricing/item.hpp"

namespace lotwise::pricing {

/** The items as the allocator sees them. The position is the demand served, 0 if not stocked; its companion is the lot.
 */
class Offers final : public allocate::Items {
 public:
  Offers(const std::vector<Item>& items, const Terms& terms, const allocate::PerLimit& stockLimits);

  /** The stock limits and the revenue rule. */
  const allocate::PerLimit& capacity() const { return capacity_; }
  /** The first item whose profit grows without end. While there is one, there is nothing to allocate. */
  std::optional<std::size_t> unboundedItem() const;
  /** The most list revenue that any plan brings. Lots can be as small as the limits need, so only 0 bears on it. */
  double mostRevenue() const;
  /** An allocation's bound, widened for the demands that are too small or too large to calculate with. */
  double widened(const allocate::Allocation& allocation);
  Offer offerOf(std::size_t item, const allocate::Choice& choice) const;

  std::size_t size() const override { return items_.size(); }
  Range domain(std::size_t item) const override { return {0, mostDemand(item)}; }
  Range piece(std::size_t /*item*/, double position) const override { return {0, position > 0 ? kInfinity : 0}; }
  bool twins(std::size_t first, std::size_t second) const override { return items_[first] == items_[second]; }
  double stepsPerResponse() const override { return 2; }
  double searchSteps() const override { return searchSteps_; }
  allocate::Response best(std::size_t item, const allocate::PerLimit& prices, Range range, double near) override;
  std::unique_ptr<allocate::Sweeper> sweeper() override;
  std::vector<allocate::Choice> safePlan() override;

 private:
  /** Whether a limit of 0 leaves the item no room. */
  bool shutOut(const Item& item) const;
  double mostDemand(std::size_t item) const;
  double mostDemandOf(const Item& item) const;

  const std::vector<Item>& items_;
  Terms terms_;
  allocate::PerLimit capacity_;
  /** Empty unless some demand is a power, whose bound is dear to work out. */
  std::vector<double> mostDemand_;
  double searchSteps_ = 0;
};

}  // namespace lotwise::pricing
