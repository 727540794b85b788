#include "allocate/sharpen.hpp"

#include <Eigen/LU>

#include "allocate/newton.hpp"
#include "allocate/rates.hpp"

namespace lotwise::allocate {
namespace {

constexpr int kMostLoose = 8;
constexpr int kUnknowns = kLimits + kMostLoose;
using System = Eigen::Matrix<double, kUnknowns, kUnknowns>;
using Unknowns = Eigen::Matrix<double, kUnknowns, 1>;

/** The unknowns are the prices of the limits that are used up, and the positions of the items that prices do not steer.
 */
class Sharpener {
 public:
  Sharpener(Problem& problem, const Plan& plan) : problem_(problem), plan_(plan), prices_(plan.prices) {
    const PerLimit slack = problem.slack(plan.use);
    for (std::size_t k = 0; k < kLimits; ++k) {
      usedUp_[k] = problem.limited(k) && slack[k] <= 1e-6 * std::abs(problem.capacity[k]);
      if (!usedUp_[k]) prices_[k] = 0;
    }
    for (std::size_t item = 0; item < plan.choices.size(); ++item) ranges_.push_back(freedomOf(item));
  }

  Plan run() {
    for (int iteration = 0; iteration < 12; ++iteration) {
      Pass pass = problem_.pass(prices_, ranges_, plan_.choices, Effort::nearby);
      if (!pass.exists()) break;
      Matrix spanned = pass.sensitivity;
      const double moved = step(pass, spanned);
      if (iteration > 0 && moved <= 1e-8 && clears(problem_, pass)) {
        pass.pricesUnique = pinsPrices(problem_, pass, spanned);
        return pass;
      }
    }
    return {};
  }

 private:
  Range pieceOf(std::size_t item) const { return problem_.pieceAt(item, plan_.choices[item].position); }

  bool indistinct(const Choice& a, const Choice& b) const {
    bool same = std::abs(a.value - b.value) <= 1e-8 * plan_.magnitude / plan_.choices.size();
    for (std::size_t k = 0; k < kLimits; ++k) {
      same = same && (!problem_.limited(k) || std::abs(a.use[k] - b.use[k]) <= 1e-8 * problem_.sizeOf(k, plan_));
    }
    return same;
  }

  /** The whole piece for an item that prices steer. Otherwise one position: a piece's end, or a loose one. */
  Range freedomOf(std::size_t item) {
    const Choice& choice = plan_.choices[item];
    const Range piece = pieceOf(item);
    const Response priced = problem_.items.nearby(item, prices_, piece, choice.position);
    const bool stays = std::abs(priced.position - choice.position) <= 1e-3 * choice.position;
    if (priced.steered && stays) return piece;
    for (const double end : {piece.low, piece.high}) {
      if (end == choice.position || indistinct(choice, problem_.items.heldAt(item, prices_, end))) return {end, end};
    }
    if (loose_.size() < kMostLoose) loose_.push_back(item);
    return {choice.position, choice.position};
  }

  /** Takes one Newton step and returns its relative size. Adds the loose items' directions to `spanned`. */
  double step(const Pass& pass, Matrix& spanned) {
    const double money = (pass.magnitude > 0 ? pass.magnitude : 1) / ranges_.size();
    const PerLimit slack = problem_.slack(pass.use);
    PerLimit priceUnit{};
    System system = System::Zero();
    Unknowns error = Unknowns::Zero();
    for (std::size_t k = 0; k < kLimits; ++k) priceUnit[k] = usedUp_[k] ? problem_.priceScale(k, pass) : 0;
    for (std::size_t k = 0; k < kLimits; ++k) {
      for (std::size_t l = 0; l < kLimits; ++l)
        system(k, l) = pass.sensitivity[k][l] * priceUnit[k] * priceUnit[l] / money;
      error[k] = -slack[k] * priceUnit[k] / money;
    }
    for (std::size_t j = 0; j < loose_.size(); ++j) {
      const std::size_t item = loose_[j];
      const double at = ranges_[item].low;
      const auto rateNear = [&](double x) {
        return rateAcross(problem_.items, item, prices_, within(x, 1e-5 * at, pieceOf(item)));
      };
      const Rate rate = rateNear(at);
      const Range wide = within(at, 1e-3 * at, pieceOf(item));
      const double bend = (rateNear(wide.high).netOf(prices_) - rateNear(wide.low).netOf(prices_)) / wide.width();
      const std::size_t row = kLimits + j;
      // A flat item's bend is rounding, and must not be divided by.
      system(row, row) = std::abs(bend) * at * at > 1e-6 * money ? bend * at * at / money : 0;
      error[row] = -rate.netOf(prices_) * at / money;
      for (std::size_t k = 0; k < kLimits; ++k) {
        system(row, k) = system(k, row) = -rate.use[k] * at * priceUnit[k] / money;
        allocate::addTo(spanned[k], scaled(rate.use, rate.use[k] * at * at / money));
      }
    }
    Eigen::FullPivLU<System> factors(system);
    const Unknowns change = factors.setThreshold(1e-11).solve(error);
    for (std::size_t k = 0; k < kLimits; ++k) prices_[k] = std::max(0.0, prices_[k] + change[k] * priceUnit[k]);
    for (std::size_t j = 0; j < loose_.size(); ++j) {
      const double position = pieceOf(loose_[j]).clamp(ranges_[loose_[j]].low * (1 + change[kLimits + j]));
      ranges_[loose_[j]] = {position, position};
    }
    return change.cwiseAbs().maxCoeff();
  }

  Problem& problem_;
  const Plan& plan_;
  PerLimit prices_;
  std::array<bool, kLimits> usedUp_{};
  Ranges ranges_;
  std::vector<std::size_t> loose_;
};

}  // namespace

void sharpen(Problem& problem, Plan& plan) {
  Plan exact = Sharpener(problem, plan).run();
  if (exact.value >= plan.value - 2e-9 * (plan.magnitude + std::abs(dot(plan.prices, plan.use))))
    plan = std::move(exact);
}

}  // namespace lotwise::allocate
