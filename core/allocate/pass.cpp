#include "allocate/pass.hpp"

namespace lotwise::allocate {
namespace {

// What a pass costs apart from its items: a step of the price search.
constexpr double kStepsPerPass = 30;

}  // namespace

Plan Plan::of(std::vector<Choice> choices) {
  double value = 0;
  double magnitude = 0;
  PerLimit use{};
  for (const Choice& choice : choices) {
    value += choice.value;
    magnitude += std::abs(choice.value);
    addTo(use, choice.use);
  }
  return {std::move(choices), value, magnitude, use};
}

void Pass::add(const Response& response) {
  choices.push_back(response);
  steered.push_back(response.steered);
  value += response.value;
  magnitude += std::abs(response.value);
  global = global && response.global;
  addTo(use, response.use);
  for (const PerLimit& direction : response.sensitivity) {
    for (std::size_t k = 0; k < kLimits; ++k) {
      if (direction[k] != 0) addTo(sensitivity[k], scaled(direction, direction[k]));
    }
  }
}

Ranges Problem::domains() const {
  Ranges ranges(items.size());
  for (std::size_t item = 0; item < ranges.size(); ++item) ranges[item] = items.domain(item);
  return ranges;
}

PerLimit Problem::slack(const PerLimit& use) const {
  PerLimit spare{};
  for (std::size_t k = 0; k < kLimits; ++k) spare[k] = limited(k) ? capacity[k] - use[k] : 0;
  return spare;
}

bool Problem::fits(const PerLimit& use) const {
  for (std::size_t k = 0; k < kLimits; ++k) {
    if (limited(k) && !(use[k] - capacity[k] <= kExcessAllowed * std::abs(capacity[k]))) return false;
  }
  return true;
}

double Problem::sizeOf(std::size_t limit, const Plan& plan) const {
  const double size = std::abs(limited(limit) && capacity[limit] != 0 ? capacity[limit] : plan.use[limit]);
  return size > 0 ? size : 1;
}

double Problem::valueScale(const Plan& plan) const {
  return std::max(plan.magnitude, -(plan.value + dot(plan.prices, slack(plan.use))));
}

double Problem::priceScale(std::size_t limit, const Plan& plan) const {
  const double scale = valueScale(plan);
  return (scale > 0 ? scale : 1) / std::max(sizeOf(limit, plan), std::abs(plan.use[limit]));
}

Pass Problem::pass(const PerLimit& prices, const Ranges& ranges, const std::vector<Choice>& near, Effort effort) {
  Pass sum;
  sum.prices = prices;
  sum.value = 0;
  sum.choices.reserve(ranges.size());
  sum.steered.reserve(ranges.size());
  counted += kStepsPerPass + items.stepsPerResponse() * ranges.size();
  for (std::size_t item = 0; item < ranges.size(); ++item) {
    const Range range = ranges[item];
    if (range.empty()) return {};
    const double from = near.empty() ? NAN : near[item].position;
    const Response response =
        effort == Effort::global ? items.best(item, prices, range, from) : items.nearby(item, prices, range, from);
    if (!response.exists()) return {};
    sum.add(response);
  }
  sum.dual = sum.value + dot(prices, slack(sum.use));
  return sum;
}

}  // namespace lotwise::allocate
