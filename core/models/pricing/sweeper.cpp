// With quadratic demand R(p), a fixed unit cost and no price break, an item nets (p - C) R - sqrt(2 K R H), where H is
// the holding cost with the limits priced in. That has one local peak (margin.cpp), which Newton steps in p find.

#include "allocate/sweeper.hpp"

#include "models/pricing/offers.hpp"
#include "numerics/buffer.hpp"

namespace lotwise::pricing {
namespace {

constexpr int kMostPriceSteps = 20;
// Relative steps in the price. After one of the first size the use is good enough to steer by, and after one of the
// second it is exact.
constexpr double kRoughStep = 3e-2;
constexpr double kSettledStep = 2e-6;

class OfferSweeper : public allocate::Sweeper {
 public:
  OfferSweeper(const std::vector<Item>& items, Offers& offers)
      : Sweeper(items, [](const Item& item) { return !item.curve.isPower() && item.costExponent == 0; }),
        offers_(offers),
        pairs_((members().size() + 1) / kLanes) {
    // An odd item out is paired with one that sells nothing.
    const Item unsold{{0, 1}, 1, 0, 1, 1};
    for (std::size_t at = 0; at < pairs_.size(); ++at) {
      const Item& a = items[members()[kLanes * at]];
      const Item& b = kLanes * at + 1 < members().size() ? items[members()[kLanes * at + 1]] : unsold;
      Pair& pair = pairs_[at] = {Lanes{a.curve.a, b.curve.a},
                                 Lanes{a.curve.b, b.curve.b},
                                 Lanes{a.curve.c, b.curve.c},
                                 Lanes{a.costScale, b.costScale},
                                 Lanes{a.orderCost, b.orderCost},
                                 Lanes{a.holdingCost, b.holdingCost},
                                 Lanes{a.space, b.space},
                                 Lanes{},
                                 LaneMask{}};
      pair.price = pair.firstPrice();
    }
  }

  allocate::Sweep sweep(const allocate::PerLimit& prices, std::size_t stride) override {
    allocate::LotSums sums;
    LaneMask moving{};
    std::size_t dropped = 0;
    for (std::size_t at = 0; at < pairs_.size(); at += stride) {
      Pair& pair = pairs_[at];
      const Lanes holding = pair.holdingAt(prices);
      const Lanes perHolding = 1 / holding;
      for (int count = 1;; ++count) {
        const Lanes rate = pair.demandAt(pair.price);
        const Lanes fall = pair.b + 2 * pair.c * pair.price;
        const Lanes lot = rootOf(2 * pair.orderCost * rate * perHolding);
        const Lanes perRate = 1 / rate;
        const Lanes ordering = lot * perRate * holding / 2;  // K / Q
        const Lanes margin = pair.price - pair.cost - ordering;
        const Lanes perBend = 1 / (2 * (fall + pair.c * margin) - fall * fall * ordering * perRate / 2);
        const Lanes step = (rate - fall * margin) * perBend;
        const Lanes size = greater(step, -step);
        const LaneMask concave = (perBend > 0) & (rate > 0);
        const LaneMask rough = concave & (size > kRoughStep * pair.price);
        pair.price = concave ? pair.price + step : pair.price;
        if ((rough[0] | rough[1]) != 0 && count < kMostPriceSteps) continue;

        const LaneMask stocked = concave & ~rough & (margin > ordering);
        const Lanes lotFall = fall * lot * perRate / 2;
        const Lanes nextLot = lot - lotFall * step;
        const Lanes net = (margin - ordering) * rate + (rate - fall * margin) * step / 2;
        sums.add({pair.space, pair.cost, lanesOf(0.5)}, stocked ? nextLot : Lanes{},
                 stocked ? net + (holding - pair.holdingCost) * nextLot / 2 : Lanes{},
                 stocked ? lot * perHolding + lotFall * lotFall * perBend : Lanes{});
        moving |= stocked & (size > kSettledStep * pair.price);
        pair.stocked = stocked;
        if ((stocked[0] & stocked[1]) != 0) break;
        pair.price = stocked ? pair.price : pair.firstPrice();
        dropped += (stocked[0] | stocked[1]) == 0 ? 2 : 1;
        break;
      }
    }
    allocate::Sweep sweep = sums.over(pairs_.size(), stride);
    sweep.settled = (moving[0] | moving[1]) == 0;
    sweep.global = dropped == members().size() % kLanes;
    return sweep;
  }

  void choose(const allocate::PerLimit& prices, std::span<allocate::Choice> choices) override {
    auto member = members().begin();
    for (const Pair& pair : pairs_) {
      const Lanes rate = pair.demandAt(pair.price);
      const Lanes lot = rootOf(2 * pair.orderCost * rate / pair.holdingAt(prices));
      const Lanes profit = (pair.price - pair.cost - pair.orderCost / lot) * rate - pair.holdingCost * lot / 2;
      const Lanes space = pair.space * lot;
      const Lanes capital = pair.cost * lot;
      const Lanes revenue = pair.price * rate;
      for (std::size_t lane = 0; lane < kLanes && member != members().end(); ++lane) {
        const std::size_t item = *member++;
        // A peak that earns is the best. That there is none takes the full search to show.
        if (pair.stocked[lane] != 0) {
          choices[item] = {
              rate[lane], lot[lane], profit[lane], {space[lane], capital[lane], lot[lane] / 2, revenue[lane]}};
        } else {
          choices[item] = offers_.best(item, prices, offers_.domain(item), NAN);
        }
      }
    }
  }

 private:
  struct Pair {
    Lanes a;
    Lanes b;
    Lanes c;
    Lanes cost;
    Lanes orderCost;
    Lanes holdingCost;
    Lanes space;
    Lanes price;
    LaneMask stocked;

    Lanes demandAt(Lanes p) const { return a - (b + c * p) * p; }
    Lanes holdingAt(const allocate::PerLimit& prices) const {
      return holdingCost + 2 * (prices[0] * space + prices[1] * cost) + prices[2];
    }
    /** The best price if lots cost nothing, which is just below the peak. */
    Lanes firstPrice() const {
      const Lanes fall = b + 2 * c * cost;
      return cost + demandAt(cost) / (fall + rootOf(fall * fall + 3 * c * demandAt(cost)));
    }
  };

  Offers& offers_;
  Buffer<Pair> pairs_;
};

}  // namespace

std::unique_ptr<allocate::Sweeper> Offers::sweeper() {
  // A limit of 0 shuts items out, which no price does.
  const bool open = terms_.rule == Case::none && std::count(capacity_.begin(), capacity_.end(), 0) == 0;
  return open ? std::make_unique<OfferSweeper>(items_, *this) : nullptr;
}

}  // namespace lotwise::pricing
