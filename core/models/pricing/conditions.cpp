#include "models/pricing/conditions.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/QR>

#include "models/pricing/offers.hpp"
#include "models/shared/fields.hpp"
#include "models/shared/report.hpp"

namespace lotwise::pricing {
namespace {

using allocate::kLimits;
using allocate::PerLimit;
using demand::Jet;

constexpr std::size_t kMostDetailed = 50;
constexpr std::array<const char*, kLimits> kNames{"space", "investment", "averageStock", "revenue"};

/** One item's Lagrangian, and its use of each limit, differentiated in (list price, lot). */
struct Derivatives {
  Eigen::Vector2d gradient;
  Eigen::Matrix2d hessian;
  Eigen::Matrix<double, 2, kLimits> use;
};

/** p R(share × p) and its derivatives in p. */
Jet revenueAt(const demand::PriceCurve& curve, double price, double share) {
  const Jet rate = curve.demandAt(share * price);
  return {price * rate.value, rate.value + share * price * rate.slope,
          share * (2 * rate.slope + share * price * rate.bend)};
}

/** scale × R^exponent, where `rate` is R as a function of the price. */
Jet powerOf(const Jet& rate, double scale, double exponent) {
  const double value = scale * std::pow(rate.value, exponent);
  const double slope = exponent * value / rate.value;
  return {value, slope * rate.slope, slope * (rate.bend + (exponent - 1) * square(rate.slope) / rate.value)};
}

Derivatives differentiate(const Item& item, const Offer& offer, const Terms& terms, const PerLimit& prices) {
  const double share = 1 - item.discount;
  const double lot = offer.quantity;
  const Jet atPaid = item.curve.demandAt(offer.paid);
  const Jet rate{offer.demand, share * atPaid.slope, share * share * atPaid.bend};
  const Jet sales = revenueAt(item.curve, item.listPrice(offer.paid), share);
  const Jet list = revenueAt(item.curve, item.listPrice(offer.paid), 1);
  const Jet unitCost = powerOf(rate, item.costScale, -item.costExponent);
  const Jet purchase = powerOf(rate, item.costScale, 1 - item.costExponent);
  const double perOrder = item.orderCost / lot;
  const double capitalPrice = prices[shared::kInvestment];

  Derivatives result;
  result.use << 0, unitCost.slope * lot, 0, terms.revenueSign() * list.slope, item.space, unitCost.value, 0.5, 0;
  result.gradient << share * sales.slope - purchase.slope - perOrder * rate.slope,
      perOrder * rate.value / lot - item.holdingCost / 2;
  result.gradient -= result.use * Eigen::Vector4d(prices.data());
  const double cross = perOrder * rate.slope / lot - capitalPrice * unitCost.slope;
  result.hessian << share * sales.bend - purchase.bend - perOrder * rate.bend - capitalPrice * unitCost.bend * lot -
                        terms.revenueSign() * prices[kRevenue] * list.bend,
      cross, cross, -2 * perOrder * rate.value / square(lot);
  return result;
}

/** The Hessian in an orthonormal basis of the directions that keep every binding limit used up. */
Json secondOrder(const std::vector<Derivatives>& stocked, const PerLimit& prices) {
  const Eigen::Index size = 2 * static_cast<Eigen::Index>(stocked.size());
  Eigen::MatrixXd hessian = Eigen::MatrixXd::Zero(size, size);
  Eigen::MatrixXd normals = Eigen::MatrixXd::Zero(size, kLimits);
  for (Eigen::Index at = 0; at < size; at += 2) {
    hessian.block<2, 2>(at, at) = stocked[at / 2].hessian;
    normals.middleRows<2>(at) = stocked[at / 2].use;
  }
  std::vector<double> eigenvalues;
  if (size > 0) {
    for (std::size_t k = 0; k < kLimits; ++k) normals.col(k) = (prices[k] > 0 ? 1 : 0) * normals.col(k).normalized();
    const Eigen::ColPivHouseholderQR<Eigen::MatrixXd> factors(normals);
    const Eigen::MatrixXd along = Eigen::MatrixXd(factors.householderQ()).rightCols(size - factors.rank());
    if (along.cols() > 0) {
      const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(along.transpose() * hessian * along,
                                                                  Eigen::EigenvaluesOnly);
      eigenvalues.assign(solver.eigenvalues().begin(), solver.eigenvalues().end());
    }
  }
  const bool peak = eigenvalues.empty() || eigenvalues.back() <= 1e-13 * std::abs(eigenvalues.front());
  return {{"eigenvalues", eigenvalues}, {"localMaximum", peak}};
}

Json withoutLimits(const Scenario& scenario, const Terms& terms, const PerLimit& capacity) {
  // A floor of zero keeps the case's discounts and boost, and holds nothing back.
  const Terms free{terms.rule == Case::above ? Case::above : Case::none, 0, terms.boost};
  Offers offers(scenario.items, free, allocate::kNoLimits);
  if (offers.unboundedItem()) return {};
  // A sweep adds up the stock limits' use, but not the revenue.
  const bool totalsOnly = offers.size() > kMostDetailed && terms.rule == Case::none;
  const allocate::Plan best = allocate::withoutLimits(offers, totalsOnly);
  const PerLimit& use = best.use;
  Json items = Json::array();
  for (std::size_t index = 0; offers.size() <= kMostDetailed && index < offers.size(); ++index) {
    const Offer offer = offers.offerOf(index, best.choices[index]);
    const double price = scenario.items[index].under(free).listPrice(offer.paid);
    items.push_back({{"price", orNull(offer.stocked(), price)}, {"quantity", offer.quantity}});
  }
  Json result{{"profit", best.value}, {"used", Json::object()}, {"breaks", Json::array()}};
  for (std::size_t k = 0; k < kLimits; ++k) {
    if (capacity[k] == kInfinity) continue;
    result["used"][kNames[k]] = std::abs(use[k]);
    if (use[k] > capacity[k]) result["breaks"].push_back(kNames[k]);
  }
  if (!items.empty()) result["items"] = std::move(items);
  return result;
}

}  // namespace

Json conditionsOf(const Scenario& scenario, const Plan& plan, const PerLimit& prices) {
  const PerLimit capacity = plan.terms.addedTo(scenario.capacity);
  Json result{{"withoutLimits", withoutLimits(scenario, plan.terms, capacity)},
              {"multipliers", Json::object()},
              {"secondOrder", nullptr}};
  for (std::size_t k = 0; k < kLimits; ++k) {
    if (capacity[k] < kInfinity) result["multipliers"][kNames[k]] = prices[k];
  }
  if (plan.offers.size() > kMostDetailed) return result;

  std::vector<Derivatives> stocked;
  Json gradients = Json::array();
  for (std::size_t index = 0; index < plan.offers.size(); ++index) {
    const Offer& offer = plan.offers[index];
    if (offer.stocked())
      stocked.push_back(differentiate(scenario.items[index].under(plan.terms), offer, plan.terms, prices));
    const Eigen::Vector2d gradient = offer.stocked() ? stocked.back().gradient : Eigen::Vector2d::Zero();
    gradients.push_back({{"price", gradient[0]}, {"quantity", gradient[1]}});
  }
  // A plan of extreme size is still a plan, though its derivatives overflow.
  const auto overflows = [](const Derivatives& one) {
    return !std::isfinite(one.gradient.squaredNorm() + one.hessian.squaredNorm() + one.use.squaredNorm());
  };
  if (std::any_of(stocked.begin(), stocked.end(), overflows)) return result;
  result["gradient"] = std::move(gradients);
  result["secondOrder"] = secondOrder(stocked, prices);
  return result;
}

}  // namespace lotwise::pricing
