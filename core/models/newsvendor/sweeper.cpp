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
  explicit OrderSweeper(Orders& orders)
      : Sweeper(orders.items_, [](const Item& item) { return !item.demand.discrete() && !item.rule.grid; }),
        orders_(orders),
        domains_(orders.size()) {
    for (const std::size_t item : members()) domains_[item] = orders.domain(item);
  }

  allocate::Sweep sweep(const allocate::PerLimit& prices, std::size_t stride) override {
    allocate::Sweep sum;
    double visited = 0;
    for (std::size_t at = 0; at < members().size(); at += stride, ++visited) {
      const std::size_t item = members()[at];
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
      sum.global = sum.global && one.costSlope == 0;
      sum.value += peak.profit;
      allocate::addTo(sum.use, useOf(one, peak.quantity));
      if (!(peak.curvature < 0)) continue;
      const double perBend = -1 / peak.curvature;
      const double spending = one.costAt(2 * peak.quantity);
      sum.sensitivity[kSpace][kSpace] += one.space * one.space * perBend;
      sum.sensitivity[kSpace][kBudget] += one.space * spending * perBend;
      sum.sensitivity[kBudget][kBudget] += spending * spending * perBend;
    }
    sum.sensitivity[kBudget][kSpace] = sum.sensitivity[kSpace][kBudget];
    sum.share = visited / members().size();
    return sum;
  }

  void choose(const allocate::PerLimit& prices, std::span<allocate::Choice> choices) override {
    for (const std::size_t item : members()) choices[item] = orders_.best(item, prices, domains_[item], NAN);
  }

 private:
  static bool isExact(const Peak& peak, const Sample& last, const Item& item) {
    return std::abs(peak.quantity - last.quantity) <= kExactStep * std::min(last.quantity, item.demand.sd());
  }

  Orders& orders_;
  std::vector<Range> domains_;
};

std::unique_ptr<allocate::Sweeper> Orders::sweeper() { return std::make_unique<OrderSweeper>(*this); }

}  // namespace lotwise::newsvendor
