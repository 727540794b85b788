// The rate a t² + b t + c whose integral over each period is closest to that period's sales.

#include "fitting/fitting.hpp"
#include "numerics/least_squares.hpp"
#include "numerics/range.hpp"

namespace lotwise::fitting {
namespace {

/** The integral of t^power over one period. */
double moment(std::size_t power, std::size_t index, double period) {
  return (std::pow(index + 1.0, power + 1) - std::pow(index, power + 1)) * std::pow(period, power + 1) / (power + 1);
}

}  // namespace

Json fitTrend(const Record& request, Messages& messages) {
  const std::vector<double> sales = request.numbers("sales");
  const double period = request.number("period");
  const double length = period * sales.size();
  std::vector<double> observed;
  std::array<std::vector<double>, 3> moments;
  for (std::size_t index = 0; index < sales.size(); ++index) {
    if (std::isnan(sales[index])) continue;
    observed.push_back(sales[index]);
    for (std::size_t power = 0; power < 3; ++power) moments[power].push_back(moment(power, index, period));
  }
  if (observed.empty()) {
    request.refuse("sales", "there are no sales to fit, only gaps.", "too-few");
    return {};
  }

  const double count = observed.size();
  const double rounding = 1e-20 * count * square(*std::max_element(observed.begin(), observed.end())) + 1e-300;
  std::vector<Json> fits;
  for (std::size_t terms = 1; terms <= std::min<std::size_t>(3, observed.size()); ++terms) {
    LeastSquares fit = leastSquares({moments.begin(), moments.begin() + terms}, observed);
    std::vector<double>& k = fit.coefficients;
    k.resize(3);
    if (std::abs(k[0]) * period <= std::sqrt(rounding)) k[0] = 0;
    const auto rateAt = [&](double t) { return (k[2] * t + k[1]) * t + k[0]; };
    if (std::min({k[0], rateAt(length), k[2] > 0 ? rateAt(Range{0, length}.clamp(-k[1] / (2 * k[2]))) : 0}) < 0) {
      messages.add(Level::warning, "negative-demand", "request.sales",
                   std::string("The ") + (terms == 2 ? "linear" : "quadratic") +
                       " trend falls below zero within the season, and is left out.");
      continue;
    }
    std::vector<double> fitted(sales.size());
    for (std::size_t index = 0; index < sales.size(); ++index) {
      for (std::size_t power = 0; power < terms; ++power) fitted[index] += k[power] * moment(power, index, period);
    }
    fits.push_back({{"demand", {{"a", k[2]}, {"b", k[1]}, {"c", k[0]}}},
                    {"degree", terms - 1},
                    {"rSquared", explainedShare(fit.squaredError, observed)},
                    {"aic", count * std::log((fit.squaredError + rounding) / count) + 2 * terms},
                    {"sales", fitted}});
  }
  std::stable_sort(fits.begin(), fits.end(), [](const Json& a, const Json& b) { return a["aic"] < b["aic"]; });
  return {{"count", count}, {"horizon", length}, {"fits", fits}};
}

}  // namespace lotwise::fitting
