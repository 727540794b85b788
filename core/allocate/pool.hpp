// A long list is mostly plain items, which respond smoothly to the prices. The search sees all of those as one item
// with nothing to branch on, and so a pass costs one quick sweep, and a response from each of the few other items.
#pragma once

#include <optional>

#include "allocate/pass.hpp"
#include "allocate/sweeper.hpp"

namespace lotwise::allocate {

/** Item 0 is the pool, and the others follow in their order. */
class PooledItems final : public Items {
 public:
  PooledItems(Items& all, Sweeper& sweeper) : all_(all), sweeper_(sweeper) {}

  /** Prices that nearly clear the limits, by Newton steps on a sample and then on rough sweeps of the pool. */
  PerLimit estimatePrices(const PerLimit& capacity, PerLimit prices);
  /** The plan for every item that a plan for these stands for. */
  Plan unpooled(const Plan& plan);

  std::size_t size() const override { return 1 + sweeper_.others().size(); }
  Range domain(std::size_t item) const override { return item == 0 ? Range{} : all_.domain(original(item)); }
  Range piece(std::size_t item, double position) const override {
    return item == 0 ? Range{} : all_.piece(original(item), position);
  }
  bool twins(std::size_t first, std::size_t second) const override {
    return first > 0 && second > 0 && all_.twins(original(first), original(second));
  }
  double stepsPerResponse() const override { return all_.stepsPerResponse(); }
  double searchSteps() const override { return all_.searchSteps() + sweepSteps_; }
  Response best(std::size_t item, const PerLimit& prices, Range range, double near) override;
  Response nearby(std::size_t item, const PerLimit& prices, Range range, double near) override;

 private:
  std::size_t original(std::size_t item) const { return sweeper_.others()[item - 1]; }
  void sweep(const PerLimit& prices, std::size_t stride);
  void settle(const PerLimit& prices);
  void choose(const PerLimit& prices);

  Items& all_;
  Sweeper& sweeper_;
  double sweepSteps_ = 0;
  /** While prices are being estimated: the stride of the one rough sweep that makes a response. Otherwise 0. */
  std::size_t roughStride_ = 0;
  Sweep latest_;
  std::optional<PerLimit> settledAt_;
  /** The pool's choices are not kept. Its companion is the place in this list of the prices that bring them back. */
  std::vector<PerLimit> pricesTried_;
  /** A place for every item, of which the pool's are filled. */
  std::vector<Choice> choices_;
  std::optional<PerLimit> chosenAt_;
};

}  // namespace lotwise::allocate
