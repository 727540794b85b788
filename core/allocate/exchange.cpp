#include "allocate/exchange.hpp"

#include <cstdint>

#include "allocate/leverage.hpp"

namespace lotwise::allocate {
namespace {

constexpr std::size_t kMostStates = 1'500'000;
constexpr std::size_t kMostOrderedByStep = 60;
constexpr std::uint32_t kNoChange = 0;

/** A dynamic programme over the items, whose states are sets of changes. */
class Combiner {
 public:
  Combiner(Problem& problem, const Pass& base, double tolerance)
      : problem_(problem), base_(base), tolerance_(tolerance) {
    for (std::size_t k = 0; k < kLimits; ++k) grain_[k] = 1e-12 * problem.sizeOf(k, base);
  }

  /** Finds the best plan within `shortfall` of the bound, and lowers `shortfall` to it. False if it gave up. */
  bool run(const Stages& stages, double& shortfall, double stepLimit, Plan& found) {
    links_.assign(1, {});
    std::vector<State> states{{problem_.slack(base_.use), 0, kNoChange}};
    std::vector<State> next;
    consider(states[0], shortfall, found);
    prepare(stages);
    for (std::size_t stage = 0; stage < stages.size() && !states.empty(); ++stage) {
      for (Way& way : ways_) problem_.steps += 0.02 * (way.down.startAt(stage + 1) + way.up.startAt(stage + 1));
      const auto promising = [&](const State& state) {
        const double room = shortfall - tolerance_ - state.loss;
        return leastLoss_[stage + 1] < room && leastFurther(state) < room;
      };
      next.clear();
      for (const State& state : states) {
        if (promising(state)) next.push_back(state);
        for (const Change& change : *stages[stage]) {
          if (state.loss + change.loss >= shortfall - tolerance_) break;
          State changed{state.slack, state.loss + change.loss, static_cast<std::uint32_t>(links_.size())};
          for (std::size_t k = 0; k < kLimits; ++k) changed.slack[k] -= change.use[k];
          links_.push_back({state.link, &change});
          if (shortfallOf(changed) < shortfall) consider(changed, shortfall, found);
          promising(changed) ? next.push_back(changed) : links_.pop_back();
          problem_.steps += 0.1;
        }
        if (links_.size() > kMostStates || problem_.steps > stepLimit) return false;
      }
      problem_.steps += next.size();
      keepUndominated(next, states);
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
  struct Rank {
    /** The slack in grains. */
    PerLimit level;
    const State* state;
  };
  /** What the later items can do about one limit. Slack that they do not take up costs its price. */
  struct Way {
    std::size_t limit;
    Leverage down;
    Leverage up;
  };

  void prepare(const Stages& stages) {
    ways_.clear();
    for (std::size_t k = 0; k < kLimits; ++k) {
      if (problem_.limited(k)) ways_.push_back({k, {stages, k, -1, kInfinity}, {stages, k, 1, base_.prices[k]}});
    }
    leastLoss_.assign(stages.size() + 1, kInfinity);
    for (std::size_t stage = stages.size(); stage-- > 0;) {
      leastLoss_[stage] = std::min(leastLoss_[stage + 1], stages[stage]->front().loss);
    }
  }

  /** A lower bound on what a state must still give up, in loss and in slack. */
  double leastFurther(const State& state) const {
    double further = 0;
    for (const Way& way : ways_) {
      const double slack = state.slack[way.limit];
      const double excess = -slack - kExcessAllowed * std::abs(problem_.capacity[way.limit]);
      further = std::max(further, excess > 0 ? way.down.lossFor(excess) : way.up.lossFor(std::max(slack, 0.0)));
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

  /** Drops states with no more slack and no more value than their neighbour in order. Equal uses merge this way. */
  void keepUndominated(const std::vector<State>& states, std::vector<State>& kept) {
    ranks_.clear();
    for (const State& state : states) {
      Rank& rank = ranks_.emplace_back(Rank{{}, &state});
      for (const Way& way : ways_) rank.level[way.limit] = std::floor(state.slack[way.limit] / grain_[way.limit] + 0.5);
    }
    std::sort(ranks_.begin(), ranks_.end(), [](const Rank& a, const Rank& b) {
      for (std::size_t k = 0; k < kLimits; ++k) {
        if (a.level[k] != b.level[k]) return a.level[k] > b.level[k];
      }
      return std::pair(a.state->loss, a.state->link) < std::pair(b.state->loss, b.state->link);
    });
    kept.clear();
    const Rank* last = nullptr;
    for (const Rank& rank : ranks_) {
      const bool dominated = last && shortfallOf(*last->state) <= shortfallOf(*rank.state) &&
                             std::equal(rank.level.begin(), rank.level.end(), last->level.begin(), std::less_equal());
      if (dominated) continue;
      last = &rank;
      kept.push_back(*rank.state);
    }
  }

  Problem& problem_;
  const Pass& base_;
  double tolerance_;
  PerLimit grain_{};
  std::vector<Link> links_;
  std::vector<Rank> ranks_;
  std::vector<Way> ways_;
  /** Of any change from each stage on. */
  std::vector<double> leastLoss_;
};

/**
 * Few items are decided coarsest first: the fine ones that remain can fill any gap, at a loss that their hulls bound
 * closely. Many stay in order of their least loss, since most of them are never reached.
 */
Stages stagesOf(const ChangeList& changes, const PerLimit& prices) {
  Stages stages;
  for (const std::vector<Change>& item : changes.byItem()) stages.push_back(&item);
  if (stages.size() > kMostOrderedByStep) return stages;
  const auto step = [&](const std::vector<Change>* item) { return std::abs(dot(prices, item->front().use)); };
  std::stable_sort(stages.begin(), stages.end(), [&](auto* a, auto* b) { return step(a) > step(b); });
  return stages;
}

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
    if (!combiner.run(stagesOf(changes, base.prices), shortfall, stepLimit, result.plan)) break;
    result.bound = base.dual - std::max(0.0, shortfall - tolerance);
    if (shortfall < threshold || threshold > 1e6 * base.magnitude) break;
  }
  return result;
}

}  // namespace lotwise::allocate
