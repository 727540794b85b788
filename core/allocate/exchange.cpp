#include "allocate/exchange.hpp"

#include <cstdint>
#include <map>
#include <queue>

namespace lotwise::allocate {
namespace {

constexpr std::size_t kMostStates = 1'500'000;
constexpr std::uint32_t kNoChange = 0;

/** One item's move from its best choice to another. */
struct Change {
  std::size_t item;
  Choice choice;
  double loss;
  PerLimit use;
  /** The positions that this is the best of. */
  Range among;

  bool operator<(const Change& other) const { return loss > other.loss; }
};

/** Lists the changes in order of loss, splitting a range around its best position each time that one is taken. */
class ChangeList {
 public:
  ChangeList(Problem& problem, const Pass& base) : problem_(problem), base_(base) {
    for (std::size_t item = 0; item < base.choices.size(); ++item) {
      split(item, problem.items.domain(item), base.choices[item].position);
    }
  }

  bool exhausted() const { return waiting_.empty(); }
  double nextLoss() const { return exhausted() ? kInfinity : waiting_.top().loss; }
  /** Each item's changes, least loss first; the items too are in order of their least loss. */
  const std::vector<std::vector<Change>>& byItem() const { return byItem_; }

  /** False if the allowance ran out first. */
  bool extendTo(double loss, double stepLimit) {
    while (nextLoss() <= loss && !exhausted()) {
      if (problem_.steps > stepLimit) return false;
      const Change change = waiting_.top();
      waiting_.pop();
      const auto [slot, isNew] = slots_.try_emplace(change.item, byItem_.size());
      if (isNew) byItem_.emplace_back();
      byItem_[slot->second].push_back(change);
      split(change.item, change.among, change.choice.position);
    }
    return true;
  }

 private:
  void split(std::size_t item, Range range, double taken) {
    for (const Range part : {Range{range.low, justBelow(taken)}, Range{justAbove(taken), range.high}}) {
      if (part.empty()) continue;
      problem_.steps += 10 * problem_.items.stepsPerResponse();
      const Choice choice = problem_.items.best(item, base_.prices, part, taken);
      if (!choice.exists()) continue;
      const Choice& from = base_.choices[item];
      Change change{item, choice, std::max(0.0, from.netOf(base_.prices) - choice.netOf(base_.prices)), {}, part};
      for (std::size_t k = 0; k < kLimits; ++k) change.use[k] = problem_.limited(k) ? choice.use[k] - from.use[k] : 0;
      waiting_.push(change);
    }
  }

  Problem& problem_;
  const Pass& base_;
  std::priority_queue<Change> waiting_;
  std::vector<std::vector<Change>> byItem_;
  std::map<std::size_t, std::size_t> slots_;
};

/** A dynamic programme over the items, whose states are sets of changes. */
class Combiner {
 public:
  Combiner(Problem& problem, const Pass& base, double tolerance)
      : problem_(problem), base_(base), tolerance_(tolerance) {
    for (std::size_t k = 0; k < kLimits; ++k) grain_[k] = 1e-12 * problem.sizeOf(k, base);
  }

  /** Finds the best plan within `shortfall` of the bound, and lowers `shortfall` to it. False if it gave up. */
  bool run(const std::vector<std::vector<Change>>& items, double& shortfall, double stepLimit, Plan& found) {
    links_.assign(1, {});
    std::vector<State> states{{problem_.slack(base_.use), 0, kNoChange}};
    consider(states[0], shortfall, found);
    const std::vector<Remaining> remaining = remainingAt(items);
    for (std::size_t stage = 0; stage < items.size() && !states.empty(); ++stage) {
      std::vector<State> next;
      const auto promising = [&](const State& state) {
        return state.loss + leastFurther(state, remaining[stage + 1]) < shortfall - tolerance_;
      };
      for (const State& state : states) {
        if (promising(state)) next.push_back(state);
        for (const Change& change : items[stage]) {
          if (state.loss + change.loss >= shortfall - tolerance_) break;
          State changed{state.slack, state.loss + change.loss, static_cast<std::uint32_t>(links_.size())};
          for (std::size_t k = 0; k < kLimits; ++k) changed.slack[k] -= change.use[k];
          links_.push_back({state.link, &change});
          consider(changed, shortfall, found);
          promising(changed) ? next.push_back(changed) : links_.pop_back();
          problem_.steps += 0.1;
        }
        if (links_.size() > kMostStates || problem_.steps > stepLimit) return false;
      }
      problem_.steps += next.size();
      states = undominated(std::move(next));
    }
    return true;
  }

 private:
  struct State {
    PerLimit slack;
    double loss;
    std::uint32_t link;
  };
  struct Link {
    std::uint32_t previous;
    const Change* change;
  };

  /** How far the items from one stage on can move the use of a limit one way, and their least loss for each unit. */
  struct Leverage {
    double reach = 0;
    double rate = kInfinity;
  };
  struct Remaining {
    double leastLoss = kInfinity;
    std::array<Leverage, kLimits> down;
    std::array<Leverage, kLimits> up;
  };

  static std::vector<Remaining> remainingAt(const std::vector<std::vector<Change>>& items) {
    std::vector<Remaining> all(items.size() + 1);
    for (std::size_t stage = items.size(); stage-- > 0;) {
      const Remaining& later = all[stage + 1];
      Remaining& here = all[stage] = later;
      here.leastLoss = std::min(later.leastLoss, items[stage][0].loss);
      for (const Change& change : items[stage]) {
        for (std::size_t k = 0; k < kLimits; ++k) {
          const double size = std::abs(change.use[k]);
          if (size == 0) continue;
          Leverage& way = (change.use[k] < 0 ? here.down : here.up)[k];
          way = {std::max(way.reach, (change.use[k] < 0 ? later.down : later.up)[k].reach + size),
                 std::min(way.rate, change.loss / size)};
        }
      }
    }
    return all;
  }

  /** A lower bound on what a state must still give up, in loss and in slack, if it takes any further change. */
  double leastFurther(const State& state, const Remaining& remaining) const {
    double further = remaining.leastLoss;
    for (std::size_t k = 0; k < kLimits; ++k) {
      const double excess = -state.slack[k] - kExcessAllowed * std::abs(problem_.capacity[k]);
      if (excess > remaining.down[k].reach) return kInfinity;
      if (excess > 0) further = std::max(further, excess * remaining.down[k].rate);
      if (state.slack[k] > 0) {
        const double saved =
            std::min(state.slack[k], remaining.up[k].reach) * std::max(0.0, base_.prices[k] - remaining.up[k].rate);
        further = std::max(further, base_.prices[k] * state.slack[k] - saved);
      }
    }
    return further;
  }

  double shortfallOf(const State& state) const { return state.loss + dot(base_.prices, state.slack); }

  void consider(const State& state, double& shortfall, Plan& found) {
    PerLimit use = base_.use;
    for (std::size_t k = 0; k < kLimits; ++k) use[k] = problem_.capacity[k] - state.slack[k];
    if (!problem_.fits(use) || shortfallOf(state) >= shortfall) return;
    shortfall = shortfallOf(state);
    std::vector<Choice> choices = base_.choices;
    for (std::uint32_t link = state.link; link != kNoChange; link = links_[link].previous) {
      choices[links_[link].change->item] = links_[link].change->choice;
    }
    found = Pass::of(choices);
  }

  /** Drops states that have no more slack and no more value than their neighbour in order. Equal uses merge this way.
   */
  std::vector<State> undominated(std::vector<State> states) const {
    const auto level = [&](const State& state, std::size_t k) { return std::floor(state.slack[k] / grain_[k] + 0.5); };
    std::sort(states.begin(), states.end(), [&](const State& a, const State& b) {
      for (std::size_t k = 0; k < kLimits; ++k) {
        if (level(a, k) != level(b, k)) return level(a, k) > level(b, k);
      }
      return std::pair(a.loss, a.link) < std::pair(b.loss, b.link);
    });
    const auto dominates = [&](const State& a, const State& b) {
      for (std::size_t k = 0; k < kLimits; ++k) {
        if (level(a, k) < level(b, k)) return false;
      }
      return shortfallOf(a) <= shortfallOf(b);
    };
    std::size_t kept = 0;
    for (const State& state : states) {
      if (kept == 0 || !dominates(states[kept - 1], state)) states[kept++] = state;
    }
    states.resize(kept);
    return states;
  }

  Problem& problem_;
  const Pass& base_;
  double tolerance_;
  PerLimit grain_{};
  std::vector<Link> links_;
};

}  // namespace

Exchange searchExchanges(Problem& problem, const Plan& root, double incumbent, double tolerance, double stepLimit) {
  const Pass base = problem.pass(root.prices, problem.domains(), root.choices, Effort::global);
  Exchange result{{}, base.dual};
  ChangeList changes(problem, base);
  Combiner combiner(problem, base, tolerance);
  // A plan of next to no value has no relative tolerance, and the threshold must still grow from somewhere.
  for (double threshold = 2 * tolerance + 1e-12 * std::abs(base.dual) + 1e-300;; threshold *= 1.6) {
    double shortfall = std::min(threshold, base.dual - incumbent);
    if (!changes.extendTo(shortfall - tolerance, stepLimit)) break;
    if (!combiner.run(changes.byItem(), shortfall, stepLimit, result.plan)) break;
    result.bound = base.dual - std::max(0.0, shortfall - tolerance);
    if (shortfall < threshold || threshold > 1e6 * base.magnitude) break;
  }
  return result;
}

}  // namespace lotwise::allocate
