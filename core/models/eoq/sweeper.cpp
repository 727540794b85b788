// With one price, no backorders and no packs, the lot is the square root formula with the limits priced in.

#include "allocate/sweeper.hpp"

#include "models/eoq/lots.hpp"

namespace lotwise::eoq {
namespace {

class LotSweeper : public allocate::Sweeper {
 public:
  LotSweeper(const std::vector<Item>& items, const Lots& lots)
      : Sweeper(items,
                [](const Item& item) { return item.breaks.empty() && item.backorderCost == 0 && !item.rule.grid; }),
        pairs_((members().size() + 1) / kLanes) {
    for (std::size_t at = 0; at < pairs_.size(); ++at) {
      const std::size_t second = std::min(kLanes * at + 1, members().size() - 1);
      const Item& a = items[members()[kLanes * at]];
      const Item& b = items[members()[second]];
      const Range first = lots.domain(members()[kLanes * at]);
      // An odd item out is paired with one that orders nothing.
      const bool odd = second % kLanes == 0;
      const Range other = odd ? Range{0, 0} : lots.domain(members()[second]);
      const Lanes swing{a.swingShare, b.swingShare};
      const Lanes cost{a.listCost, b.listCost};
      const Lanes holding = Lanes{a.holdingCost, b.holdingCost} + Lanes{a.holdingRate, b.holdingRate} * cost;
      const Lanes demand{a.demand, odd ? 0 : b.demand};
      pairs_[at] = {demand * cost,
                    demand * Lanes{a.orderCost, b.orderCost},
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
      sums.add(pair.perUnit, lot, -pair.costOf(lot), lot == ideal ? lot * perCarrying / 2 : Lanes{});
    }
    return sums.over(pairs_.size(), stride);
  }

  void choose(const allocate::PerLimit& prices, std::span<allocate::Choice> choices) override {
    auto member = members().begin();
    for (const Pair& pair : pairs_) {
      const Lanes lot = pair.clamp(rootOf(pair.ordering / pair.carryingAt(prices)));
      const Lanes cost = pair.costOf(lot);
      for (std::size_t lane = 0; lane < kLanes && member != members().end(); ++lane) {
        const auto use = [&](std::size_t k) { return pair.perUnit[k][lane] * lot[lane]; };
        choices[*member++] = {lot[lane], 1, -cost[lane], {use(0), use(1), use(2)}};
      }
    }
  }

 private:
  /** Each item costs purchase + ordering / Q + holding Q. */
  struct Pair {
    Lanes purchase;
    Lanes ordering;
    Lanes holding;
    allocate::LotSums::PerUnit perUnit;
    Lanes low;
    Lanes high;

    Lanes carryingAt(const allocate::PerLimit& prices) const {
      return holding + prices[0] * perUnit[0] + prices[1] * perUnit[1] + prices[2] * perUnit[2];
    }
    Lanes costOf(Lanes lot) const { return lot > 0 ? purchase + ordering / lot + holding * lot : Lanes{}; }
    Lanes clamp(Lanes lot) const { return lesser(greater(lot, low), high); }
  };

  Buffer<Pair> pairs_;
};

}  // namespace

std::unique_ptr<allocate::Sweeper> Lots::sweeper() { return std::make_unique<LotSweeper>(items_, *this); }

}  // namespace lotwise::eoq
