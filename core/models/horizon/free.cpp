#include "models/horizon/free.hpp"

#include "models/horizon/equal.hpp"
#include "models/horizon/rules.hpp"
#include "models/horizon/spans.hpp"
#include "numerics/optimiser.hpp"

namespace lotwise::horizon {
namespace {

/** The centre cost's slope in each cycle's delay and span. A longer span also starts every later one later. */
Schedule costSlopes(const Season& season, const Schedule& schedule) {
  const bool stockFirst = season.start == Start::stock;
  Schedule slopes(schedule.size(), {0, 0});
  for (const Corner& corner : cornersOf(season)) {
    const std::vector<Span> spans = spansOf(season, schedule, corner.lead);
    double later = 0;
    for (std::size_t index = spans.size(); index-- > 0;) {
      const auto [kind, start, length] = spans[index];
      const Trend<double> local = season.demand.from(start);
      const double bought = boughtShare(season, kind);
      const double timed = kind == SpanKind::stock ? season.holdingCost * length * local.at(length)
                                                   : season.shortageCost * season.backlogFraction * local.total(length);
      const double slope =
          (later + timed + local.at(length) * (bought * corner.price + (1 - bought) * season.lostSaleCost)) / 2;
      later += spanCost(season, kind, local.slope(), length, corner.price).total();
      if (index / 2 == schedule.size()) continue;
      Cycle& cycle = slopes[index / 2];
      (kind == SpanKind::stock ? cycle.stockSpan : cycle.orderDelay) += slope;
      if (kind != SpanKind::stock && stockFirst) cycle.stockSpan -= slope;
    }
  }
  return slopes;
}

/**
 * The variables are pairs, in units of the mean cycle: a stock span, and the delay of the order after it. When the
 * season starts short, the last span has no such order, and its slot holds the first order's delay.
 */
class FreeProgram {
 public:
  FreeProgram(const Season& season, int count)
      : season_(season),
        count_(count),
        pairs_(std::min(count, kMostFreeCycles)),
        unit_(season.horizon.middle() / count) {}

  Schedule solve(const Cycle& from) {
    const bool stockFirst = season_.start == Start::stock;
    const bool lastIsPlain = !stockFirst || season_.end == End::empty;
    Program program{.mostEvaluations = 400};
    std::vector<double> start;
    for (int pair = 0; pair < pairs_; ++pair) {
      const bool last = pair + 1 == pairs_;
      program.bounds.push_back({0, count_ + 0.0});
      program.bounds.push_back({stockFirst || last ? 0 : -season_.lead().low / unit_, count_ + 0.0});
      start.insert(start.end(), {from.stockSpan / unit_, from.orderDelay / unit_});
      if (last && lastIsPlain) continue;
      for (const Rule& rule : rulesOf(season_, !last || season_.end == End::backlog)) rules_.push_back({pair, rule});
    }
    std::stable_partition(rules_.begin(), rules_.end(), [](const PairRule& one) { return one.rule.exact; });
    program.constraintCount = 1 + rules_.size();
    program.equalityCount =
        1 + std::count_if(rules_.begin(), rules_.end(), [](const PairRule& one) { return one.rule.exact; });

    // The costs that bend, for one cycle, scale the objective's curvature to about 1.
    const CostParts<double> parts = costAt(season_, scheduleOf(start), cornersOf(season_)[1]);
    costScale_ = std::max({parts.holding + parts.shortage, 1e-3 * parts.total(), 1e-300}) / pairs_;
    program.evaluate = [this](const std::vector<double>& x, Evaluation& out) { evaluate(x, out); };
    // A second run starts SLSQP's estimate of the curvature afresh, which frees it if it stalled.
    Schedule schedule = scheduleOf(minimise(program, minimise(program, start)));
    if (stockFirst && lastIsPlain)
      schedule.back().orderDelay = std::max(0.0, schedule.back().stockSpan - season_.lead().low);
    return schedule;
  }

 private:
  struct PairRule {
    int pair;
    Rule rule;
  };

  /** Calls `visit(variable, weight, decision)` for each variable that a decision is made from. */
  template <class Visit>
  void forEachTerm(Schedule& schedule, const Visit& visit) const {
    for (int index = 0; index < count_; ++index) {
      const bool own = count_ == pairs_ || index + 1 == count_;
      const double place = own ? index - (count_ - pairs_) : index * (pairs_ - 2.0) / (count_ - 2);
      const auto pair = static_cast<std::size_t>(place);
      Cycle& following = schedule[season_.start == Start::stock ? index : (index + 1) % count_];
      for (const auto& [at, weight] : {std::pair(pair, 1 - (place - pair)), std::pair(pair + 1, place - pair)}) {
        if (weight == 0) continue;
        visit(2 * at, weight * unit_, schedule[index].stockSpan);
        visit(2 * at + 1, weight * unit_, following.orderDelay);
      }
    }
  }

  Schedule scheduleOf(const std::vector<double>& x) const {
    Schedule schedule(count_, {0, 0});
    forEachTerm(schedule,
                [&](std::size_t variable, double weight, double& decision) { decision += weight * x[variable]; });
    return schedule;
  }

  void evaluate(const std::vector<double>& x, Evaluation& out) const {
    const Schedule schedule = scheduleOf(x);
    out.objective = costsOf(season_, schedule)[kCentre] / costScale_;
    Schedule slopes = costSlopes(season_, schedule);
    forEachTerm(slopes, [&](std::size_t variable, double weight, double slope) {
      out.gradient[variable] += weight * slope / costScale_;
    });

    const bool stockFirst = season_.start == Start::stock;
    Schedule lengthSlopes(count_, {1, stockFirst ? 0.0 : 1.0});
    if (stockFirst && season_.end == End::empty) lengthSlopes.back() = {0, 1};
    const double length = season_.horizon.middle();
    out.constraints[0] = lengthOf(season_, schedule, season_.lead().middle()) / length - 1;
    forEachTerm(lengthSlopes, [&](std::size_t variable, double weight, double slope) {
      out.jacobian[variable] += weight * slope / length;
    });

    for (std::size_t row = 1; row <= rules_.size(); ++row) {
      const Rule& rule = rules_[row - 1].rule;
      const std::size_t first = 2 * static_cast<std::size_t>(rules_[row - 1].pair);
      out.constraints[row] = -rule.at(x[first] * unit_, x[first + 1] * unit_) / unit_;
      out.jacobian[row * x.size() + first] = -rule.perSpan;
      out.jacobian[row * x.size() + first + 1] = -rule.perDelay;
    }
  }

  const Season& season_;
  int count_;
  int pairs_;
  double unit_;
  double costScale_ = 1;
  std::vector<PairRule> rules_;
};

double centreCost(const Season& season, const Schedule& schedule) {
  if (schedule.empty()) return kInfinity;
  const double length = season.horizon.middle();
  const double breach =
      std::max(worstBreach(season, schedule), std::abs(lengthOf(season, schedule, season.lead().middle()) - length));
  return breach <= 1e-9 * length ? costsOf(season, schedule)[kCentre] : kInfinity;
}

Schedule freeSchedule(const Season& season, int count) {
  const EqualCycles equal(season, count);
  const Schedule even = equal.spans().empty() ? Schedule() : equal.scheduleAt(equal.cheapestSpan(kCentre));
  const double half = season.horizon.middle() / count / 2;
  const Schedule uneven = FreeProgram(season, count).solve(even.empty() ? Cycle{half, half} : even[0]);
  return centreCost(season, uneven) < centreCost(season, even) ? uneven : even;
}

}  // namespace

Schedule bestFreeSchedule(const Season& season) {
  const EqualCycles equal = bestEqualCycles(season);
  if (season.fixedCycles()) return freeSchedule(season, equal.count());

  Schedule best;
  std::vector<bool> tried(kMostCycles + 1);
  const auto improves = [&](int count) {
    if (count < 1 || count > kMostCycles || tried[count]) return false;
    tried[count] = true;
    Schedule schedule = freeSchedule(season, count);
    if (!(centreCost(season, schedule) < centreCost(season, best))) return false;
    best = std::move(schedule);
    return true;
  };
  improves(equal.count());
  // A forced situation may rule out most counts of equal cycles, so that their best is no guide.
  if (season.situation != Situation::any || best.empty()) {
    for (int count = 1; count <= kMostFreeCycles; count += 1 + count / 2) improves(count);
  }
  for (int stride = 1 + static_cast<int>(best.size()) / 16; stride > 0 && !best.empty();) {
    const int count = static_cast<int>(best.size());
    if (!improves(count - stride) && !improves(count + stride)) stride /= 2;
  }
  return best;
}

}  // namespace lotwise::horizon
