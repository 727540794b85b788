#include "models/reorder/policies.hpp"

#include "models/reorder/continuous/pairing.hpp"
#include "models/reorder/continuous/real_lots.hpp"
#include "models/reorder/continuous/whole_lots.hpp"

namespace lotwise::reorder {
namespace {

// The bytes that all the items together may use to remember the levels that they have tried.
constexpr double kCacheBytes = 32e6;

}  // namespace

Policies::Policies(const std::vector<Item>& items) : items_(items) {
  const auto periodic = std::count_if(items.begin(), items.end(), [](const Item& item) { return item.periodic(); });
  reviewed_.reserve(periodic);
  watched_.reserve(items.size() - periodic);
  places_.reserve(items.size());
  for (const Item& item : items) {
    places_.push_back(item.periodic() ? reviewed_.size() : watched_.size());
    if (item.idle()) continue;
    discrete_ = discrete_ && item.whole;
    if (item.periodic()) {
      reviewed_.emplace_back(item, kCacheBytes / items.size());
    } else {
      watched_.emplace_back(item, kCacheBytes / items.size());
    }
  }
}

Policy Policies::policyOf(std::size_t item, const allocate::Choice& choice) const {
  const Item& one = items_[item];
  if (one.idle() || one.periodic()) return {choice.companion, 0};
  if (!one.rule.grid) return {choice.companion, choice.position};
  return {choice.companion, Pairing(watched_[places_[item]]).quantityOf(std::floor(choice.position))};
}

bool Policies::paired(std::size_t item) const {
  const Item& one = items_[item];
  return one.whole && !one.periodic() && !one.idle();
}

Range Policies::domain(std::size_t item) const {
  const Item& one = items_[item];
  if (one.idle()) return {0, 0};
  if (one.periodic()) return reviewed_[places_[item]].domain();
  const Watched& watched = watched_[places_[item]];
  return one.rule.grid ? Pairing(watched).domain() : watched.lots;
}

Range Policies::piece(std::size_t item, double position) const {
  const Item& one = items_[item];
  if (one.idle()) return {0, 0};
  if (one.periodic()) return one.whole ? Range{std::floor(position), std::floor(position)} : Range{0, kInfinity};
  const Watched& watched = watched_[places_[item]];
  if (one.rule.grid) {
    const double below = Pairing(watched).atOrBelow(position);
    return {below, below};
  }
  return position < watched.fillingLot ? Range{0, justBelow(watched.fillingLot)} : Range{watched.fillingLot, kInfinity};
}

/** No stock where the targets allow. A limit of 0 needs this, since no price quite removes the last of it. */
std::vector<allocate::Choice> Policies::safePlan() {
  std::vector<allocate::Choice> choices;
  for (std::size_t item = 0; item < size(); ++item) {
    const Item& one = items_[item];
    const Range lowest{domain(item).low, domain(item).low + (paired(item) ? 0.5 : 0)};
    choices.push_back(best(item, {}, lowest, NAN));
    if (one.idle() || one.periodic() || one.minFillRate > 0) continue;
    const Watched& watched = watched_[places_[item]];
    const double point = watched.points.low;
    const double lot = one.rule.grid.below(std::min(std::floor(watched.lead.support().low) - point, watched.lots.high));
    if (lot < watched.lots.low) continue;
    const Pairing pairing(watched);
    const double position = one.rule.grid ? pairing.positionOf(pairing.packsIn(lot), point) : lot;
    choices.back() = one.responseOf(position, point, one.outcomeOf({point, lot}));
  }
  return choices;
}

allocate::Response Policies::respond(std::size_t item, const allocate::PerLimit& prices, Range range, double near,
                                     bool global) {
  const Item& one = items_[item];
  if (one.idle()) return {{0, 0, 0, {}}};
  if (one.periodic()) {
    Levels& levels = reviewed_[places_[item]];
    const double before = levels.steps();
    const allocate::Response response = levels.best(prices, range, near);
    searchSteps_ += levels.steps() - before;
    return response;
  }
  Watched& watched = watched_[places_[item]];
  const double before = watched.steps;
  const allocate::Response response =
      (one.rule.grid ? bestWholeLot : bestRealLot)({watched, prices}, range, near, global);
  searchSteps_ += watched.steps - before;
  return response;
}

}  // namespace lotwise::reorder
