#include "allocate/exchange.hpp"

#include "allocate/change_sets.hpp"

namespace lotwise::allocate {
namespace {

constexpr std::size_t kMostOrderedByStep = 60;
// Fewer sets than this are not worth meeting from the other end.
constexpr std::size_t kFewestSetsToMeet = 40;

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

/** The two limits in whose priced slack the sets differ most, and so by which they are best told apart. */
std::array<std::size_t, 2> widestLimits(const std::vector<ChangeSet>& sets, const PerLimit& prices) {
  PerLimit spread{};
  for (const ChangeSet& set : sets) {
    for (std::size_t k = 0; k < kLimits; ++k) spread[k] += prices[k] * std::abs(set.slack[k] - sets[0].slack[k]);
  }
  std::array<std::size_t, kLimits> order{0, 1, 2, 3};
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return spread[a] > spread[b]; });
  return {order[0], order[1]};
}

/**
 * Tries the unions of a set from each side. The second set must leave a priced slack between 0 and the threshold in
 * every limit, so it is looked up by two of them: in strips of that width for one, and in order for the other.
 */
bool joinSets(Round& round, const ChangeSets& many, const ChangeSets& few) {
  Problem& problem = round.problem;
  const PerLimit& prices = round.base.prices;
  const auto [fine, coarse] = widestLimits(few.sets(), prices);
  // Looking further than the proof needs costs little, and finds good plans some rounds sooner.
  const double width = std::min(round.leastShortfall, 3 * round.threshold);
  struct Entry {
    std::pair<double, double> key;
    const ChangeSet* set;
  };
  std::vector<Entry> entries;
  entries.reserve(few.sets().size());
  for (const ChangeSet& set : few.sets())
    entries.push_back({{std::floor(prices[coarse] * set.slack[coarse] / width), prices[fine] * set.slack[fine]}, &set});
  std::stable_sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) { return a.key < b.key; });
  problem.counted += 1.5 * (entries.size() + many.sets().size());

  const PerLimit baseSlack = problem.slack(round.base.use);
  for (const ChangeSet& first : many.sets()) {
    // The priced slack that the second set must show if the union is just to fit.
    PerLimit needed{};
    for (std::size_t k = 0; k < kLimits; ++k) {
      if (prices[k] > 0)
        needed[k] = prices[k] * (baseSlack[k] - first.slack[k] - kExcessAllowed * std::abs(problem.capacity[k]));
    }
    const double room = std::min(width, round.leastShortfall) - first.loss + round.excessWorth;
    for (int strip = 0; strip <= (prices[coarse] > 0 ? std::min(1 + room / width, 1e3) : 0); ++strip) {
      const std::pair from{std::floor(needed[coarse] / width) + strip, needed[fine]};
      auto entry = std::partition_point(entries.begin(), entries.end(), [&](const Entry& e) { return e.key < from; });
      for (; entry != entries.end() && entry->key <= std::pair(from.first, from.second + room); ++entry) {
        PerLimit slack = first.slack;
        for (std::size_t k = 0; k < kLimits; ++k) slack[k] += entry->set->slack[k] - baseSlack[k];
        round.consider(slack, first.loss + entry->set->loss, {first.link, entry->set->link});
        problem.counted += 0.1;
      }
    }
    if (round.overrun()) return false;
  }
  return true;
}

/**
 * Meets in the middle: sets of changes grow from the first item on and from the last item back, the fewer first. Each
 * side holds about the square root of the sets that one alone would. False if the round was broken off.
 */
bool combineChanges(Round& round, const Stages& stages) {
  round.consider(round.problem.slack(round.base.use), 0, {});
  ChangeSets front(round, stages);
  round.unavoidable = front.leastShortfall();
  if (round.unavoidable >= round.room()) return true;
  std::optional<ChangeSets> back;
  for (std::size_t decided = 0; decided < stages.size(); ++decided) {
    const bool fromBack = front.sets().size() > std::max(kFewestSetsToMeet, back ? back->sets().size() : 1);
    if (fromBack && !back) back.emplace(round, Stages(stages.rbegin(), stages.rend()));
    ChangeSets& side = fromBack ? *back : front;
    if (!side.addNextItem(decided + 1 == stages.size())) return false;
    if (side.sets().empty()) return true;
  }
  if (!back) return true;
  return front.sets().size() > back->sets().size() ? joinSets(round, front, *back) : joinSets(round, *back, front);
}

}  // namespace

ExchangeSearch::ExchangeSearch(Problem& problem, const Ranges& ranges, const Plan& start)
    : problem_(problem),
      base_(problem.pass(start.prices, ranges, start.choices, Effort::global)),
      changes_(problem, base_.exists() ? ranges : Ranges(), base_),
      bound_(base_.dual) {}

Plan ExchangeSearch::advance(double incumbent, double tolerance, Range steps) {
  Plan best;
  // A plan of next to no value has no relative tolerance, and the threshold must still grow from somewhere.
  threshold_ = std::max(threshold_, 2 * tolerance + 1e-12 * std::abs(base_.dual) + 1e-300);
  if (!changes_.exhausted() && changes_.byItem().empty()) threshold_ = std::max(threshold_, changes_.nextLoss());
  while (!stuck_ && bound_ > std::max(incumbent, best.value) + 1.01 * tolerance && problem_.steps() < steps.low) {
    Round round(problem_, base_, threshold_, base_.dual - std::max(incumbent, best.value), tolerance, steps.high);
    if (!changes_.extendTo(round.room(), steps.high)) break;
    const double before = problem_.steps();
    const bool complete = combineChanges(round, stagesOf(changes_, base_.prices));
    if (round.found.value > best.value) best = std::move(round.found);
    stuck_ = round.outOfMemory() || threshold_ > 1e3 * problem_.valueScale(base_);
    if (!complete) break;
    bound_ = std::min(bound_, base_.dual - std::max(0.0, round.room()));

    if (round.unavoidable >= threshold_) {
      threshold_ = std::min(2.5 * threshold_, 1.01 * round.unavoidable);
      continue;
    }
    // The work grows as a high power of the threshold's avoidable part, whose growth is set to about treble the work.
    const double roundSteps = 200 + problem_.steps() - before;
    const double rise = roundSteps / lastRoundSteps_;
    growth_ = Range{1.1, 2.5}.clamp(std::pow(growth_, 1 / std::log(std::max(rise, 1.5))));
    lastRoundSteps_ = roundSteps;
    threshold_ += (growth_ - 1) * std::max(threshold_ - round.unavoidable, 0.01 * threshold_);
  }
  return best;
}

}  // namespace lotwise::allocate
