// Demand against price. The curves are fitted by least squares on the quantities themselves, so their errors compare.

#include <numeric>

#include "demand/price_curve.hpp"
#include "fitting/fitting.hpp"
#include "numerics/least_squares.hpp"
#include "numerics/optimiser.hpp"
#include "scenario/series.hpp"

namespace lotwise::fitting {
namespace {

using demand::PriceCurve;

struct Observations {
  std::vector<double> prices;
  std::vector<double> quantities;
  Range seen{kInfinity, 0};

  /** (price / middle)^exponent */
  std::vector<double> powers(double exponent) const {
    std::vector<double> column;
    column.reserve(prices.size());
    for (const double price : prices) column.push_back(std::pow(price / seen.middle(), exponent));
    return column;
  }

  double squaredError(const PriceCurve& curve) const {
    double sum = 0;
    for (std::size_t j = 0; j < prices.size(); ++j) sum += square(quantities[j] - curve.demandAt(prices[j]).value);
    return sum;
  }
};

/** The best curve with neither b nor c negative, and not both zero. None if demand does not fall with the price. */
std::optional<PriceCurve> fitQuadratic(const Observations& data) {
  std::optional<PriceCurve> best;
  double least = kInfinity;
  for (const std::vector<double>& exponents : {std::vector{0.0, 1.0}, {0.0, 2.0}, {0.0, 1.0, 2.0}}) {
    std::vector<std::vector<double>> columns;
    columns.reserve(exponents.size());
    for (const double exponent : exponents) columns.push_back(data.powers(exponent));
    const LeastSquares fit = leastSquares(columns, data.quantities);
    PriceCurve curve{fit.coefficients[0]};
    bool falls = true;
    for (std::size_t j = 1; j < exponents.size(); ++j) {
      (exponents[j] == 1 ? curve.b : curve.c) = -fit.coefficients[j] / std::pow(data.seen.middle(), exponents[j]);
      falls = falls && fit.coefficients[j] < -1e-10 * curve.a;
    }
    // A further term must do more than rounding does.
    if (!falls || !(fit.squaredError < least - 1e-20 * square(curve.a) * data.prices.size())) continue;
    best = curve;
    least = fit.squaredError;
  }
  return best;
}

PriceCurve fitPower(const Observations& data) {
  const auto fitAt = [&](double elasticity) { return leastSquares({data.powers(-elasticity)}, data.quantities); };
  Program program{.bounds = {{1e-3, 20}}, .mostEvaluations = 200};
  program.evaluate = [&](const std::vector<double>& x, Evaluation& out) { out.objective = fitAt(x[0]).squaredError; };
  const double elasticity = minimise(program, {2}, Algorithm::nelderMead)[0];
  return {fitAt(elasticity).coefficients[0] * std::pow(data.seen.middle(), elasticity), 0, 0, elasticity};
}

/** The price with the greatest margin over the unit cost. */
double bestPrice(const PriceCurve& curve, double unitCost) {
  if (curve.isPower()) return unitCost * curve.elasticity / (curve.elasticity - 1);
  const double linear = curve.b - curve.c * unitCost;
  const double constant = curve.a + curve.b * unitCost;
  return constant / (linear + std::sqrt(square(linear) + 3 * curve.c * constant));
}

Json describeFit(const Observations& data, Json demand, const PriceCurve& curve) {
  Series line{"price", "quantity"};
  for (const double price : data.seen.points(41)) line.add({price, curve.demandAt(price).value});
  const double error = data.squaredError(curve);
  return {{"demand", std::move(demand)},
          {"rSquared", explainedShare(error, data.quantities)},
          {"rmse", std::sqrt(error / data.prices.size())},
          {"bestPrice", nullptr},
          {"curve", line.take()}};
}

/** Under this model the spending, price times quantity, is one gamma at every price. Moments cope with zero sales. */
std::optional<Json> fitPriceGamma(const Observations& data) {
  const double count = data.prices.size();
  const double mean = std::inner_product(data.prices.begin(), data.prices.end(), data.quantities.begin(), 0.0) / count;
  double variance = 0;
  for (std::size_t j = 0; j < data.prices.size(); ++j)
    variance += square(data.prices[j] * data.quantities[j] - mean) / (count - 1);
  if (!(mean > 0)) return {};
  const double shape = std::min(1e6, square(mean) / variance);
  return describeFit(data, {{"kind", "price-gamma"}, {"shape", shape}, {"k", mean / shape}}, {mean, 0, 0, 1});
}

}  // namespace

Json fitPrices(const Record& request, Messages& messages) {
  const std::vector<double> prices = request.numbers("prices");
  const std::vector<double> quantities = request.numbers("quantities");
  Observations data;
  for (std::size_t j = 0; j < std::min(prices.size(), quantities.size()); ++j) {
    if (std::isnan(prices[j] + quantities[j])) continue;
    data.prices.push_back(prices[j]);
    data.quantities.push_back(quantities[j]);
    data.seen = {std::min(data.seen.low, prices[j]), std::max(data.seen.high, prices[j])};
  }
  if (prices.size() != quantities.size()) {
    request.refuse("quantities",
                   "there are " + format(quantities.size()) + " quantities for " + format(prices.size()) + " prices.");
  } else if (!(data.seen.width() > 0)) {
    request.refuse("prices", "a demand curve needs sales at two different prices or more.", "too-few");
  }
  if (messages.hasErrors()) return {};

  std::vector<Json> fits;
  const auto addCurve = [&](const Json& demand, const PriceCurve& curve) {
    const double price = bestPrice(curve, request.number("unitCost"));
    fits.push_back(describeFit(data, demand, curve));
    fits.back()["bestPrice"] = orNull(price > 0, price);
    if (price == 0 || data.seen.contains(price)) return;
    messages.add(Level::warning, "price-outside-data", "request.prices",
                 "The " + demand["kind"].get<std::string>() + " curve's best price, " + format(price) +
                     ", lies outside the prices seen, " + format(data.seen.low) + " to " + format(data.seen.high) +
                     ". There the curve is a guess.");
  };
  if (const std::optional<PriceCurve> curve = fitQuadratic(data)) {
    addCurve({{"kind", "quadratic"}, {"a", curve->a}, {"b", curve->b}, {"c", curve->c}}, *curve);
  } else {
    messages.add(Level::warning, "demand-does-not-fall", "request.quantities",
                 "These sales do not fall with the price, so no quadratic curve fits.");
  }
  if (const PriceCurve curve = fitPower(data); curve.elasticity > 1 && curve.a > 0) {
    addCurve({{"kind", "power"}, {"scale", curve.a}, {"elasticity", curve.elasticity}}, curve);
  } else {
    messages.add(Level::warning, "inelastic", "request.quantities",
                 "The elasticity is not above 1, so a power curve would have no best price, and is left out.");
  }
  if (std::optional<Json> gamma = fitPriceGamma(data)) fits.push_back(std::move(*gamma));
  std::stable_sort(fits.begin(), fits.end(), [](const Json& a, const Json& b) { return a["rmse"] < b["rmse"]; });
  return {{"count", data.prices.size()}, {"prices", {{"min", data.seen.low}, {"max", data.seen.high}}}, {"fits", fits}};
}

}  // namespace lotwise::fitting
