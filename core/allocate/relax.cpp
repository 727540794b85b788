#include "allocate/relax.hpp"

#include "allocate/infeasible.hpp"
#include "allocate/master.hpp"
#include "allocate/newton.hpp"
#include "allocate/scale.hpp"

namespace lotwise::allocate {
namespace {

constexpr int kMostCuts = 300;
// A bound this far below the items' values suggests that nothing fits: it falls without end as the prices rise.
constexpr double kBottomless = -1e13;

std::vector<double> positionsOf(const Pass& pass) {
  std::vector<double> positions;
  positions.reserve(pass.choices.size());
  for (const Choice& choice : pass.choices) positions.push_back(choice.position);
  return positions;
}

class PriceSearch {
 public:
  PriceSearch(Problem& problem, const Ranges& ranges, const Target& target)
      : problem_(problem), ranges_(ranges), target_(target) {
    // A floor on revenue is a negative capacity, and sets a scale for money even when every item is dropped.
    for (const double capacity : problem.capacity) moneyScale_ = std::max(moneyScale_, -capacity);
  }

  Relaxation run(const Plan& start) {
    result_.centre = problem_.pass(start.prices, ranges_, start.choices, Effort::nearby);
    if (!result_.centre.exists()) return {};
    descend(Effort::nearby);
    if (target_.effort == Effort::global && !result_.centre.global) confirm();
    if (result_.mix.empty() && !clears(problem_, result_.centre))
      result_.mix.push_back({1, positionsOf(result_.centre)});
    result_.bound = bottomless() ? -kInfinity : result_.centre.dual;
    return std::move(result_);
  }

 private:
  bool bottomless() {
    moneyScale_ = std::max(moneyScale_, result_.centre.magnitude);
    if (infeasible_ || !(result_.centre.dual < kBottomless * (moneyScale_ > 0 ? moneyScale_ : 1))) return infeasible_;
    // If something does fit, it loses at least this much, and that is the scale to judge by.
    moneyScale_ = -result_.centre.dual;
    return infeasible_ = nothingFits(problem_, ranges_, result_.centre.prices);
  }

  bool finished() {
    const Pass& centre = result_.centre;
    return centre.dual <= target_.cutoff || bottomless() || clears(problem_, centre);
  }

  double tolerance() const { return target_.tolerance * problem_.valueScale(result_.centre); }

  void descend(Effort effort) {
    result_.mix.clear();
    result_.imprecision = 0;
    if (!finished()) scalePrices(problem_, ranges_, {effort, target_.cutoff}, result_.centre);
    const PerLimit lastStep = newtonPrices(problem_, ranges_, effort, target_.cutoff, result_.centre);
    if (finished()) return;
    cuttingPlanes(effort, lastStep);
    // Newton may have failed only for a poor start.
    if (!problem_.items.discrete() && result_.imprecision == 0)
      newtonPrices(problem_, ranges_, effort, target_.cutoff, result_.centre);
    if (clears(problem_, result_.centre)) result_.mix.clear();
  }

  /** Local peaks steered the search; only global ones give a bound. If they differ, search again with those. */
  void confirm() {
    Pass proven = problem_.pass(result_.centre.prices, ranges_, result_.centre.choices, Effort::global);
    const bool agrees = proven.dual <= result_.centre.dual + tolerance();
    if (agrees) {
      result_.centre.dual = std::max(result_.centre.dual, proven.dual);
      return;
    }
    result_.centre = std::move(proven);
    descend(Effort::global);
  }

  /** A plane this steep would leave the linear programme no digits for the others. A shorter step avoids it. */
  bool swamps(const Pass& pass, const PerLimit& sizes) const {
    const PerLimit slack = problem_.slack(pass.use);
    for (std::size_t k = 0; k < kLimits; ++k) {
      if (problem_.capacity[k] > 0 && -slack[k] > 1e8 * sizes[k]) return true;
    }
    return false;
  }

  /** Kelley's method within a box around the best prices so far. The box grows while the search runs into it. */
  void cuttingPlanes(Effort effort, const PerLimit& lastStep) {
    Pass& centre = result_.centre;
    PerLimit sizes{};
    PerLimit radius{};
    for (std::size_t k = 0; k < kLimits; ++k) {
      sizes[k] = problem_.sizeOf(k, centre);
      const double byScale = centre.prices[k] > 0 ? 0.01 * centre.prices[k] : 0.01 * problem_.priceScale(k, centre);
      radius[k] = problem_.limited(k) ? std::max(2 * std::abs(lastStep[k]), byScale) : 0;
    }
    // A plan that was only a local best is still a plan, so its plane holds when the search goes on with global ones.
    Master& master = master_ ? *master_ : master_.emplace(sizes);
    const auto remember = [&](const Pass& pass) {
      master.addPlan(pass.value, problem_.slack(pass.use));
      plans_.push_back(positionsOf(pass));
    };
    remember(centre);

    MasterSolution model;
    PerLimit lastPrices = centre.prices;
    for (int cuts = 0; cuts < kMostCuts && !finished(); ++cuts) {
      model = master.solve(centre.prices, radius, 1e-15 * problem_.valueScale(centre));
      if (model.mixFits && centre.dual - model.mixValue <= tolerance()) break;
      const double distance = std::min(model.mixValue - target_.cutoff, 0.1 * problem_.valueScale(centre));
      if (model.mixFits && target_.cutoff > -kInfinity &&
          centre.dual - model.mixValue <= target_.roughness * distance) {
        result_.imprecision = centre.dual - model.mixValue;
        break;
      }
      PerLimit prices = centre.prices;
      bool atEdge = false;
      for (std::size_t k = 0; k < kLimits; ++k) {
        prices[k] += model.step[k];
        atEdge = atEdge || (prices[k] > 0 && std::abs(model.step[k]) >= 0.999 * radius[k]);
      }
      const bool repeated = prices == lastPrices;
      if (repeated && !atEdge) break;
      lastPrices = prices;
      Pass trial = problem_.pass(prices, ranges_, centre.choices, effort);
      if (!trial.exists() || !std::isfinite(trial.dual)) break;
      if (swamps(trial, sizes) && !swamps(centre, sizes)) {
        for (std::size_t k = 0; k < kLimits; ++k) radius[k] = model.step[k] < 0 ? -model.step[k] / 2 : radius[k];
        if (std::any_of(model.step.begin(), model.step.end(), [](double step) { return step < 0; })) continue;
      }
      remember(trial);
      const bool improved = trial.dual < centre.dual || clears(problem_, trial);
      if (improved) centre = std::move(trial);
      for (std::size_t k = 0; k < kLimits; ++k) {
        if ((improved || repeated) && prices[k] > 0 && std::abs(model.step[k]) >= 0.999 * radius[k]) radius[k] *= 4;
      }
    }
    for (const Share& share : model.mix) result_.mix.push_back({share.weight, plans_[share.plan]});
  }

  Problem& problem_;
  const Ranges& ranges_;
  Target target_;
  Relaxation result_;
  std::optional<Master> master_;
  /** The positions of each plan that the master holds. */
  std::vector<std::vector<double>> plans_;
  double moneyScale_ = 0;
  bool infeasible_ = false;
};

}  // namespace

Relaxation relax(Problem& problem, const Ranges& ranges, const Plan& start, const Target& target) {
  return PriceSearch(problem, ranges, target).run(start);
}

}  // namespace lotwise::allocate
