#include "allocate/change_sets.hpp"

#include <utility>

namespace lotwise::allocate {
namespace {

/** The greatest common divisor of the steps in which the items' use of a limit moves, by Euclid's method. */
double commonStep(const Items& items, const Stages& stages, std::size_t limit) {
  double common = 0;
  for (const std::vector<Change>* changes : stages) {
    double other = items.useSteps(changes->front().item)[limit];
    const double noise = 1e-7 * std::max(other, common);
    while (other > noise) common = std::exchange(other, std::abs(std::remainder(common, other)));
  }
  return common;
}

}  // namespace

Round::Round(Problem& of, const Pass& basePass, double shortfall, double incumbentShortfall, double gap,
             double mostSteps)
    : problem(of),
      base(basePass),
      threshold(shortfall),
      leastShortfall(incumbentShortfall),
      tolerance(gap),
      stepLimit(mostSteps) {
  for (std::size_t k = 0; k < kLimits; ++k) {
    if (problem.limited(k)) excessWorth += base.prices[k] * kExcessAllowed * std::abs(problem.capacity[k]);
  }
}

void Round::keep(std::array<LinkIndex, 2> sets) {
  std::vector<Choice> choices = base.choices;
  for (LinkIndex link : sets) {
    for (; link != 0; link = links[link].previous) choices[links[link].change->item] = links[link].change->choice;
  }
  problem.counted += 0.3 * choices.size();
  Plan plan = Plan::of(std::move(choices));
  if (!problem.fits(plan.use) || base.dual - plan.value >= leastShortfall) return;
  leastShortfall = base.dual - plan.value;
  found = std::move(plan);
}

ChangeSets::ChangeSets(Round& round, Stages stages)
    : round_(round), stages_(std::move(stages)), leastLoss_(stages_.size() + 1, kInfinity) {
  Problem& problem = round.problem;
  for (std::size_t k = 0; k < kLimits; ++k) {
    if (!problem.limited(k)) continue;
    perUnit_[k] = 1e12 / problem.sizeOf(k, round.base);
    const double price = round.base.prices[k];
    const auto addRemedy = [&](double modulus) {
      remedies_.push_back({k,
                           kExcessAllowed * std::abs(problem.capacity[k]),
                           modulus,
                           {stages_, k, -1, kInfinity, modulus},
                           {stages_, k, 1, price, modulus}});
    };
    addRemedy(0);
    if (const double step = commonStep(problem.items, stages_, k); price * step > 0.2 * round.room()) addRemedy(step);
  }
  for (std::size_t stage = stages_.size(); stage-- > 0;) {
    leastLoss_[stage] = std::min(leastLoss_[stage + 1], stages_[stage]->front().loss);
    problem.counted += remedies_.size() * (1 + 0.1 * stages_[stage]->size());
  }
  for (Remedy& remedy : remedies_) {
    remedy.freeing.startAt(0);
    remedy.filling.startAt(0);
  }
  roundSlack(sets_.emplace_back(ChangeSet{problem.slack(round.base.use)}));
}

void ChangeSets::roundSlack(ChangeSet& set) const {
  for (std::size_t k = 0; k < kLimits; ++k) set.roundedSlack[k] = std::floor(set.slack[k] * perUnit_[k] + 0.5);
}

double ChangeSets::Remedy::lossFor(double slack) const {
  const double spare = slack + allowed;
  if (modulus == 0) return spare < 0 ? freeing.lossFor(-spare) : filling.lossFor(std::max(slack, 0.0));
  const double fraction = Range{0, modulus}.clamp(spare - modulus * std::floor(spare / modulus));
  // The fractions may add up to more than a whole multiple, which costs no less.
  const double rest = modulus - fraction - 0.1 * allowed;
  return rest > 0 ? std::min(filling.lossFor(std::max(fraction - allowed, 0.0)), freeing.lossFor(rest)) : 0;
}

double ChangeSets::leastShortfall() const {
  double least = 0;
  for (const Remedy& remedy : remedies_) least = std::max(least, remedy.lossFor(sets_[0].slack[remedy.limit]));
  return least;
}

bool ChangeSets::isPromising(const ChangeSet& set) const {
  const double room = round_.room() - set.loss;
  return leastLoss_[decided_] < room && std::all_of(remedies_.rbegin(), remedies_.rend(), [&](const Remedy& remedy) {
           return remedy.lossFor(set.slack[remedy.limit]) < room;
         });
}

bool ChangeSets::addNextItem(bool last) {
  double& steps = round_.problem.counted;
  const std::vector<Change>& changes = *stages_[decided_++];
  for (Remedy& remedy : remedies_)
    steps += 0.03 * (remedy.freeing.startAt(decided_) + remedy.filling.startAt(decided_));
  std::vector<ChangeSet> added;
  for (const ChangeSet& set : sets_) {
    for (const Change& change : changes) {
      if (set.loss + change.loss >= round_.room()) break;
      ChangeSet changed{set.slack, {}, set.loss + change.loss, static_cast<LinkIndex>(round_.links.size())};
      for (std::size_t k = 0; k < kLimits; ++k) changed.slack[k] -= change.use[k];
      round_.links.push_back({set.link, &change});
      round_.consider(changed.slack, changed.loss, {changed.link});
      isPromising(changed) ? added.push_back(changed) : round_.links.pop_back();
      steps += 0.5;
    }
    if (round_.overrun()) return false;
  }
  steps += 2 + 0.5 * sets_.size() + (last ? 0.3 : 2.0) * added.size();
  std::erase_if(sets_, [&](const ChangeSet& set) { return !isPromising(set); });
  if (last) {
    sets_.insert(sets_.end(), added.begin(), added.end());
  } else if (!added.empty()) {
    merge(added);
  }
  return true;
}

void ChangeSets::merge(std::vector<ChangeSet>& added) {
  const auto before = [](const ChangeSet& a, const ChangeSet& b) {
    for (std::size_t k = 0; k < kLimits; ++k) {
      if (a.roundedSlack[k] != b.roundedSlack[k]) return a.roundedSlack[k] > b.roundedSlack[k];
    }
    return std::pair(a.loss, a.link) < std::pair(b.loss, b.link);
  };
  for (ChangeSet& set : added) roundSlack(set);
  std::sort(added.begin(), added.end(), before);

  const auto shortfallOf = [&](const ChangeSet& set) { return set.loss + dot(round_.base.prices, set.slack); };
  const auto dominates = [&](const ChangeSet& a, const ChangeSet& b) {
    return shortfallOf(a) <= shortfallOf(b) &&
           std::equal(b.roundedSlack.begin(), b.roundedSlack.end(), a.roundedSlack.begin(), std::less_equal());
  };
  std::vector<ChangeSet> kept;
  kept.reserve(sets_.size() + added.size());
  for (auto old = sets_.begin(), fresh = added.begin(); old != sets_.end() || fresh != added.end();) {
    const bool takesOld = fresh == added.end() || (old != sets_.end() && before(*old, *fresh));
    const ChangeSet& set = takesOld ? *old++ : *fresh++;
    if (kept.empty() || !dominates(kept.back(), set)) kept.push_back(set);
  }
  sets_ = std::move(kept);
}

}  // namespace lotwise::allocate
