// With one price, no backorders and no packs, the lot is the square root formula with the limits priced in.

#include "allocate/sweeper.hpp"

#include "models/eoq/lots.hpp"

namespace lotwise::eoq {
namespace {

class LotSweeper : public allocate::Sweeper {
 public:
  LotSweeper(const std::vector<Item>& items, const Lots& lots) : items_(items), pairs_((items.size() + 1) / kLanes) {
    for (std::size_t at = 0; at < pairs_.size(); ++at) {
      const std::size_t second = std::min(kLanes * at + 1, items.size() - 1);
      const Item& a = items[kLanes * at];
      const Item& b = items[second];
      const Range first = lots.domain(kLanes * at);
      // An odd item out is paired with one that orders nothing.
      const Range other = second % kLanes == 0 ? Range{0, 0} : lots.domain(second);
      const Lanes swing{a.swingShare, b.swingShare};
      const Lanes cost{a.listCost, b.listCost};
      const Lanes holding = Lanes{a.holdingCost, b.holdingCost} + Lanes{a.holdingRate, b.holdingRate} * cost;
      pairs_[at] = {Lanes{a.demand, b.demand} * Lanes{a.orderCost, b.orderCost},
                    holding * swing / 2,
                    {Lanes{a.space, b.space} * swing, cost, swing / 2},
                    Lanes{first.low, other.low},
                    Lanes{first.high, other.high}};
    }
  }

  allocate::Sweep sweep(const allocate::PerLimit& prices, std::size_t stride) override {
    allocate::LotSums sums;
    for (std::size_t at = 0; at < pairs_.size(); at += stride) {
      const Pair& pair = pairs_[at];
      const Lanes perCarrying = 1 / pair.carryingAt(prices);
      const Lanes ideal = rootOf(pair.ordering * perCarrying);
      const Lanes lot = pair.clamp(ideal);
      sums.add(pair.perUnit, lot, lot == ideal ? lot * perCarrying / 2 : Lanes{});
    }
    return sums.over(pairs_.size(), stride);
  }

  std::vector<allocate::Choice> choices(const allocate::PerLimit& prices) override {
    std::vector<allocate::Choice> all;
    all.reserve(items_.size());
    for (const Pair& pair : pairs_) {
      const Lanes lot = pair.clamp(rootOf(pair.ordering / pair.carryingAt(prices)));
      const Lanes cost = lot > 0 ? pair.ordering / lot + pair.holding * lot : Lanes{};
      for (std::size_t lane = 0; lane < kLanes && all.size() < items_.size(); ++lane) {
        const auto use = [&](std::size_t k) { return pair.perUnit[k][lane] * lot[lane]; };
        const double purchase = items_[all.size()].demand * pair.perUnit[1][lane];
        all.push_back({lot[lane], 1, -purchase - cost[lane], {use(0), use(1), use(2)}});
      }
    }
    return all;
  }

 private:
  /** Each item costs ordering / Q + holding Q, beside its purchases. */
  struct Pair {
    Lanes ordering;
    Lanes holding;
    allocate::LotSums::PerUnit perUnit;
    Lanes low;
    Lanes high;

    Lanes carryingAt(const allocate::PerLimit& prices) const {
      return holding + prices[0] * perUnit[0] + prices[1] * perUnit[1] + prices[2] * perUnit[2];
    }
    Lanes clamp(Lanes lot) const { return lesser(greater(lot, low), high); }
  };

  const std::vector<Item>& items_;
  Buffer<Pair> pairs_;
};

}  // namespace

std::unique_ptr<allocate::Sweeper> Lots::sweeper() {
  const auto plain = [](const Item& item) { return item.breaks.empty() && item.backorderCost == 0 && !item.rule.grid; };
  return std::all_of(items_.begin(), items_.end(), plain) ? std::make_unique<LotSweeper>(items_, *this) : nullptr;
}

}  // namespace lotwise::eoq
