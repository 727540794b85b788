#include "allocate/relax.hpp"

#include "allocate/infeasible.hpp"
#include "allocate/master.hpp"
#include "allocate/newton.hpp"
#include "allocate/scale.hpp"

namespace lotwise::allocate {
namespace {

constexpr int kMostCuts = 300;
constexpr int kMostRetreats = 20;
constexpr std::size_t kMostCutGlobally = 200;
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
    firstPrices_ = start.prices;
    firstDual_ = result_.centre.dual;
    descendByNewton(Effort::nearby);
    // Where items jump, local peaks may mislead the cutting planes, and only a long list saves enough by them.
    const bool proves = target_.effort == Effort::global;
    const bool cutsLocally = !proves || ranges_.size() > kMostCutGlobally;
    if (cutsLocally) descendByCuts(Effort::nearby);
    const bool misled = proves && !infeasible_ && !result_.centre.global && !confirm();
    if (misled) descendByNewton(Effort::global);
    if (misled || !cutsLocally) descendByCuts(Effort::global);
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

  void descendByNewton(Effort effort) {
    result_.mix.clear();
    result_.imprecision = 0;
    if (!finished()) infeasible_ = !scalePrices(problem_, ranges_, {effort, target_.cutoff}, result_.centre);
    if (!infeasible_) lastStep_ = newtonPrices(problem_, ranges_, effort, target_.cutoff, result_.centre);
  }

  void descendByCuts(Effort effort) {
    if (finished()) return;
    cuttingPlanes(effort);
    // Newton may have failed only for a poor start.
    if (!problem_.items.discrete() && result_.imprecision == 0)
      newtonPrices(problem_, ranges_, effort, target_.cutoff, result_.centre);
    if (clears(problem_, result_.centre)) result_.mix.clear();
  }

  /** Local peaks steered the search, but only global ones give a bound. False if they differ, and replace the centre.
   */
  bool confirm() {
    Pass proven = problem_.pass(result_.centre.prices, ranges_, result_.centre.choices, Effort::global);
    const bool agrees = proven.dual <= result_.centre.dual + tolerance();
    if (agrees) {
      result_.centre.dual = std::max(result_.centre.dual, proven.dual);
      return true;
    }
    // The local peaks may have led far from prices that were good.
    const bool strayed = proven.dual > firstDual_ + 0.01 * problem_.valueScale(proven) && proven.prices != firstPrices_;
    Pass first = strayed ? problem_.pass(firstPrices_, ranges_, proven.choices, Effort::global) : Pass();
    result_.centre = std::move(first.exists() && first.dual < proven.dual ? first : proven);
    return false;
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
  void cuttingPlanes(Effort effort) {
    Pass& centre = result_.centre;
    PerLimit sizes{};
    PerLimit radius{};
    for (std::size_t k = 0; k < kLimits; ++k) {
      sizes[k] = problem_.sizeOf(k, centre);
      const double byScale = centre.prices[k] > 0 ? 0.01 * centre.prices[k] : 0.01 * problem_.priceScale(k, centre);
      radius[k] = problem_.limited(k) ? std::max(2 * std::abs(lastStep_[k]), byScale) : 0;
    }
    // A plan that was only a local best is still a plan, so its plane holds when the search goes on with global ones.
    Master& master = master_ ? *master_ : master_.emplace(sizes);
    const auto remember = [&](const Pass& pass) {
      master.addPlan(pass.value, problem_.slack(pass.use));
      plans_.push_back(positionsOf(pass));
      if (pass.value > result_.fitting.value && problem_.fits(pass.use)) result_.fitting = pass;
    };
    remember(centre);

    MasterSolution model;
    int retreats = 0;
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
      retreats = swamps(trial, sizes) && !swamps(centre, sizes) ? retreats + 1 : 0;
      if (retreats > 0 && retreats <= kMostRetreats) {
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
  PerLimit firstPrices_{};
  double firstDual_ = 0;
  PerLimit lastStep_{};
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
