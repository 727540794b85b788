#include <boost/math/distributions/gamma.hpp>
#include <boost/math/distributions/lognormal.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/quadrature/gauss_kronrod.hpp>

#include "demand/sampler.hpp"
#include "support.hpp"

using lotwise::demand::Distribution;

TEST_CASE("expected sales match quadrature of the density") {
  using Density = std::function<double(double)>;
  const double logVariance = std::log(1 + square(30.0 / 55));
  const std::vector<std::pair<Distribution, Density>> kinds{
      {Distribution::gamma(30, 15), [](double x) { return pdf(boost::math::gamma_distribution<>(4, 7.5), x); }},
      {Distribution::gamma(30, 60), [](double x) { return pdf(boost::math::gamma_distribution<>(0.25, 120), x); }},
      {Distribution::normal(40, 25), [](double x) { return pdf(boost::math::normal(40, 25), x); }},
      {Distribution::lognormal(55, 30),
       [&](double x) {
         return pdf(boost::math::lognormal(std::log(55) - logVariance / 2, std::sqrt(logVariance)), x);
       }},
      {Distribution::uniform(0, 5000), [](double /*x*/) { return 1.0 / 5000; }},
  };
  const auto integrate = [](const Density& f, double from, double to) {
    return boost::math::quadrature::gauss_kronrod<double, 31>::integrate(f, from, to, 30, 1e-11);
  };
  for (const auto& kind : kinds) {
    for (const double quantity : {3.0, 35.0, 90.0}) {
      const Density& density = kind.second;
      const double over = integrate(density, quantity, 5000.0);
      const double below = integrate([&](double x) { return x * density(x); }, 0.0, quantity);
      const double shortage = integrate([&](double x) { return (x - quantity) * density(x); }, quantity, 5000.0);
      const lotwise::demand::Tail tail = kind.first.at(quantity);
      CHECK(tail.over == near(over, 1e-7));
      CHECK(tail.sales == near(below + quantity * over, 1e-7));
      CHECK(tail.shortage == near(shortage, 1e-7));
      CHECK(tail.density == near(density(quantity)));
    }
  }
}

TEST_CASE("discrete demand matches a sum over its values") {
  double chance = std::exp(-12);
  double sales = 0;
  for (int count = 0; count < 200; chance *= 12.0 / ++count) sales += chance * std::min(count + 0.0, 10.5);
  CHECK(Distribution::poisson(12).at(10.5).sales == near(sales));

  const Distribution history = Distribution::history({5, 2, 10, 5}, {1, 3, 2, 4});
  CHECK(history.at(6).sales == near(0.3 * 2 + 0.5 * 5 + 0.2 * 6));
  CHECK(history.exceededWith(0.25) == 5);
  CHECK(history.exceededWith(0.15) == 10);
}

TEST_CASE("seeded draws have the mean and the tail of the formulas") {
  constexpr int kDraws = 20'000;
  for (const Distribution& demand :
       {Distribution::gamma(30, 40), Distribution::normal(10, 15), Distribution::lognormal(55, 30),
        Distribution::uniform(10, 70), Distribution::poisson(25), Distribution::history({0, 20, 90})}) {
    lotwise::demand::Sampler sampler(7);
    double sales = 0;
    for (int draw = 0; draw < kDraws; ++draw) sales += std::min(sampler.draw(demand), 30.0) / kDraws;
    CHECK(sales == Approx(demand.at(30).sales).margin(4 * 15 / std::sqrt(kDraws)));
  }
}

TEST_CASE("fits recover the parameters of a seeded sample, and rank its kind first") {
  const auto [kind, demand] = GENERATE(table<std::string, Distribution>({{"gamma", Distribution::gamma(20, 12)},
                                                                         {"normal", Distribution::normal(40, 9)},
                                                                         {"lognormal", Distribution::lognormal(30, 20)},
                                                                         {"poisson", Distribution::poisson(3)}}));
  lotwise::demand::Sampler sampler(11);
  Json values = Json::array();
  for (int draw = 0; draw < 4000; ++draw) values.push_back(std::round(sampler.draw(demand)));
  const Json best = lotwise::fit({{"kind", "history"}, {"values", values}})["data"]["fits"][0]["demand"];
  CHECK(best["kind"] == kind);
  CHECK(at(best, "mean") == near(demand.mean(), 0.03));
  if (best.contains("sd")) CHECK(at(best, "sd") == near(demand.sd(), 0.05));
}
