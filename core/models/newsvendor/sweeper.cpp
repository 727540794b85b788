// A sample of demand is the dear part. So while the prices are rough, each item stops its climb early.

#include "allocate/sweeper.hpp"

#include "models/newsvendor/orders.hpp"

namespace lotwise::newsvendor {
namespace {

/** A Newton step of this relative size leaves the use good enough to steer by. */
constexpr double kRoughStep = 0.15;

}  // namespace

class OrderSweeper : public allocate::Sweeper {
 public:
  explicit OrderSweeper(Orders& orders) : orders_(orders), domains_(orders.size()) {
    for (std::size_t item = 0; item < domains_.size(); ++item) domains_[item] = orders.domain(item);
  }

  allocate::Sweep sweep(const allocate::PerLimit& prices, std::size_t stride) override {
    allocate::Sweep sum;
    double visited = 0;
    for (std::size_t item = 0; item < domains_.size(); item += stride, ++visited) {
      const Item& one = orders_.items_[item];
      const NetProfit net(one, prices[kSpace], prices[kBudget]);
      Sample& last = orders_.memory_[item].last;
      if (std::isnan(last.quantity)) last = net.sample(domains_[item].clamp(net.firstGuess()));
      Peak peak = climb(net, domains_[item], last, kRoughStep);
      // The step that was left unsampled is sampled now, so that the next sweep starts nearer.
      if (!isExact(peak, last, one)) {
        last = net.sample(peak.quantity);
        peak = climb(net, domains_[item], last, kRoughStep);
      }
      sum.settled = sum.settled && isExact(peak, last, one);
      allocate::addTo(sum.use, useOf(one, peak.quantity));
      if (!(peak.curvature < 0)) continue;
      const double perBend = -1 / peak.curvature;
      const double spending = one.costAt(2 * peak.quantity);
      sum.give[kSpace][kSpace] += one.space * one.space * perBend;
      sum.give[kSpace][kBudget] += one.space * spending * perBend;
      sum.give[kBudget][kBudget] += spending * spending * perBend;
    }
    sum.give[kBudget][kSpace] = sum.give[kSpace][kBudget];
    sum.share = visited / domains_.size();
    return sum;
  }

  std::vector<allocate::Choice> choices(const allocate::PerLimit& prices) override {
    std::vector<allocate::Choice> all;
    all.reserve(domains_.size());
    for (const Range domain : domains_) all.push_back(orders_.best(all.size(), prices, domain, NAN));
    return all;
  }

 private:
  static bool isExact(const Peak& peak, const Sample& last, const Item& item) {
    return std::abs(peak.quantity - last.quantity) <= kExactStep * std::min(last.quantity, item.demand.sd());
  }

  Orders& orders_;
  std::vector<Range> domains_;
};

std::unique_ptr<allocate::Sweeper> Orders::sweeper() {
  const auto smooth = [](const Item& item) { return !item.demand.discrete() && !item.rule.grid; };
  return std::all_of(items_.begin(), items_.end(), smooth) ? std::make_unique<OrderSweeper>(*this) : nullptr;
}

}  // namespace lotwise::newsvendor
