#include "models/horizon/free.hpp"

#include <map>
#include <numeric>

#include "models/horizon/counts.hpp"
#include "models/horizon/descend.hpp"
#include "models/horizon/paths.hpp"

namespace lotwise::horizon {
namespace {

constexpr int kMostGridCycles = 128;
/** So many of the counts that look best on the grid are refined. */
constexpr std::size_t kRefinedCounts = 10;

std::size_t gridPoints(int count) { return std::clamp(6 * count, 120, 360); }

/** Shares the slack among the links that may stretch, in the proportions of `shape`, which may have another length. */
Extras shapedLike(const Chain& chain, const Extras& shape) {
  Extras extras(chain.size());
  const std::size_t last = chain.size() - 1;
  for (std::size_t index = 0; index <= last; ++index) {
    // The end links have rules of their own, so each keeps its counterpart.
    const std::size_t inner = shape.size() > 2 && last > 1 ? 1 + (index - 1) * (shape.size() - 2) / (last - 1) : 0;
    if (!chain.link(index).rigid) extras[index] = index == last ? shape.back() : shape[index == 0 ? 0 : inner];
  }
  const double sum = std::accumulate(extras.begin(), extras.end(), 0.0);
  for (double& extra : extras) extra = sum > 0 ? extra / sum * chain.slack() : 0;
  if (!(sum > 0)) extras.back() = chain.slack();
  return extras;
}

Extras extrasOf(const Season& season, const Chain& chain, const Schedule& schedule) {
  Extras extras(chain.size());
  std::size_t position = season.start == Start::stock ? 0 : 1;
  for (const Span& span : spansOf(season, schedule, season.lead().middle())) extras[position++ / 2] += span.length;
  for (std::size_t index = 0; index < extras.size(); ++index)
    extras[index] = std::max(0.0, extras[index] - chain.link(index).least);
  return shapedLike(chain, extras);
}

class FreeSearch {
 public:
  explicit FreeSearch(const Season& season) : season_(season), mostCycles_(mostCycles(season)) {}

  bool fits(int count) const { return count >= 1 && count <= mostCycles_ && Chain(season_, count).fits(); }
  bool found() const { return !plans_.empty(); }
  const Schedule& schedule(int count) const { return plans_.at(count).schedule; }

  int bestCount() const {
    auto best = plans_.begin();
    for (auto plan = best; plan != plans_.end(); ++plan) {
      if (plan->second.judged < best->second.judged * (1 - 1e-13)) best = plan;
    }
    return best->first;
  }

  void startEqual(int count) {
    const Chain chain(season_, count);
    const EqualCycles equal(season_, count);
    if (equal.spans().empty()) return refine(count, shapedLike(chain, {1}));
    const Schedule even = equal.scheduleAt(equal.cheapestSpan(kCentre));
    keep(count, extrasOf(season_, chain, even), even);
    refine(count, extrasOf(season_, chain, even));
  }

  /** Starts from the best paths on a grid, for the counts from `least` to `most` that look best there. */
  void startOnGrid(int least, int most) {
    const PathTable& grid = grid_.emplace(Chain(season_, most), Chain(season_, least).slack(), gridPoints(most));
    std::multimap<double, int> ranked;
    for (int count = least; count <= most; ++count) {
      const Chain chain(season_, count);
      if (chain.fits()) ranked.emplace(judgedCost(season_, chain.scheduleOf(grid.bestPath(chain))), count);
    }
    std::size_t refined = 0;
    for (const auto& [cost, count] : ranked) {
      if (refined++ < kRefinedCounts) refine(count, grid.bestPath(Chain(season_, count)));
    }
    mostOnGrid_ = most;
  }

  /** Beyond the grid's reach, a shorter chain's best path still shows where the long links belong. */
  void startLikeGrid(int count) {
    const Chain coarse(season_, kMostGridCycles / 2);
    if (!coarse.fits()) return;
    const Extras path = PathTable(coarse, coarse.slack(), gridPoints(count)).bestPath(coarse);
    refine(count, shapedLike(Chain(season_, count), descend(coarse, path)));
  }

  /** Moves to better counts, each started from the best so far, in strides that double on success and else halve. */
  void climb() {
    for (int stride = 1 + bestCount() / 8; stride > 0;) {
      const int from = bestCount();
      for (const int count : {std::max(1, from - stride), std::min(lastCount(), from + stride)}) startFrom(from, count);
      stride = bestCount() == from ? stride / 2 : 2 * stride;
    }
  }

  /** The greatest count that has room, and whose orders alone do not cost too much. */
  int lastCount() const {
    const double least = found() ? plans_.at(bestCount()).judged : kInfinity;
    const double room = season_.horizon.middle() * (1 + 1e-12);
    int count = found() ? bestCount() : 1;
    while (count < mostCycles_ && costFloor(season_, count + 1) < least &&
           (count + 1 + season_.extraLeadTimes()) * season_.lead().middle() <= room) {
      ++count;
    }
    return count;
  }

 private:
  struct Found {
    Extras extras;
    Schedule schedule;
    double centre = kInfinity;
    double judged = kInfinity;
    bool startedFromNeighbour = false;
  };

  void startFrom(int from, int count) {
    if (count == from || !fits(count) || plans_[count].startedFromNeighbour) return;
    plans_[count].startedFromNeighbour = true;
    const Chain chain(season_, count);
    refine(count, shapedLike(chain, plans_.at(from).extras));
    if (grid_ && count <= mostOnGrid_) refine(count, grid_->bestPath(chain));
  }

  void refine(int count, const Extras& start) {
    const Chain chain(season_, count);
    const Extras extras = descend(chain, start);
    keep(count, extras, chain.scheduleOf(extras));
  }

  void keep(int count, const Extras& extras, const Schedule& schedule) {
    Found& kept = plans_[count];
    const double centre = costsOf(season_, schedule)[kCentre];
    if (!kept.schedule.empty() && !(centre < kept.centre * (1 - 1e-14))) return;
    kept = {extras, schedule, centre, judgedCost(season_, schedule), kept.startedFromNeighbour};
  }

  const Season& season_;
  int mostCycles_;
  /** Each count's least centre cost so far. */
  std::map<int, Found> plans_;
  std::optional<PathTable> grid_;
  int mostOnGrid_ = 0;
};

}  // namespace

Schedule bestFreeSchedule(const Season& season) {
  FreeSearch search(season);
  int count = bestEqualCycles(season).count();
  const bool fixed = season.fixedCycles().has_value();
  if (!search.fits(count) && !fixed) {
    count = 1;
    while (count < kMostCycles && !search.fits(count)) ++count;
  }
  if (!search.fits(count)) return {};

  search.startEqual(count);
  if (count > kMostGridCycles) search.startLikeGrid(count);
  if (fixed) {
    if (count <= kMostGridCycles) search.startOnGrid(count, count);
    return search.schedule(count);
  }
  search.startOnGrid(1, std::min(search.lastCount(), kMostGridCycles));
  search.climb();
  // The grid can miss a shape whose count is past its reach, so the count that won gets the other starts as well.
  if (search.bestCount() != count) search.startEqual(search.bestCount());
  return search.schedule(search.bestCount());
}

}  // namespace lotwise::horizon
