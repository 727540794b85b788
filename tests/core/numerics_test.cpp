#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include "fuzzy/compromise.hpp"
#include "fuzzy/number.hpp"
#include "numerics/beta.hpp"
#include "numerics/polynomial.hpp"
#include "numerics/quadrature.hpp"
#include "numerics/special.hpp"
#include "support.hpp"

TEST_CASE("a quartic's roots, least point and level set are those of its factors") {
  using lotwise::Quartic;
  const Quartic x(0, 1);
  const Quartic w = (x - 1) * (x - 2) * (x - 4) * (x - 7);
  CHECK_THAT(w.roots({0, 10}), Catch::Approx(std::vector<double>{1, 2, 4, 7}));
  const lotwise::RangeSet below = w.atMost(0, {1.5, 10});
  REQUIRE(below.size() == 2);
  CHECK(below[0].low == 1.5);
  CHECK(below[1].high == near(7));
  CHECK(((x * x - 4) * (x * x - 4)).argmin({{0, 9}}) == near(2));
}

TEST_CASE("collocation solves a linear equation, mild or stiff") {
  lotwise::AtNodes rates{};
  rates.fill(2);
  const lotwise::Relaxed mild = lotwise::collocate(rates, 1, 0);
  CHECK(mild.end == near((1 - std::exp(-2)) / 2, 1e-13));
  CHECK(mild.integral == near(0.5 - (1 - std::exp(-2)) / 4, 1e-13));
  rates.fill(1e9);
  CHECK(lotwise::collocate(rates, 1, 1e-9).end * 1e9 == near(1));
}

TEST_CASE("the incomplete gamma function agrees with Boost's in extended precision") {
  for (const double shape : {0.01, 0.3, 0.5, 1.0, 2.5, 8.0, 39.5, 70.0, 1e3, 1e6}) {
    for (const double sds : {-3.0, -0.9, -0.05, 0.0, 0.4, 1.5, 6.0, 25.0}) {
      const double z = std::max(shape + sds * std::sqrt(shape), 1e-3 * shape);
      const lotwise::GammaTail tail = lotwise::gammaTail(shape, z, std::lgamma(shape));
      INFO(shape << " " << z);
      CHECK(tail.under / boost::math::gamma_p(shape, z) == near(1, 1e-10));
      CHECK(tail.over / boost::math::gamma_q(shape, z) == near(1, 1e-10));
    }
  }
}

TEST_CASE("the incomplete beta function agrees with Boost's, for negative binomials of any size") {
  for (const double size : {1e-6, 0.3, 1.0, 8.0, 400.0, 1e5, 1e7}) {
    // The chance of a failure and its complement are both exact.
    for (const double x : {1.0 / 1024, 0.25, 0.75, 1023.0 / 1024}) {
      for (const double sds : {-6.0, -0.9, 0.0, 0.4, 1.5, 8.0}) {
        const double count = 1 + std::floor(std::max(0.0, (size * x + sds * std::sqrt(size * x)) / (1 - x)));
        const lotwise::BetaTail tail = lotwise::betaTail(count, size, x, 1 - x);
        INFO(count << " " << size << " " << x);
        CHECK(tail.under / boost::math::ibeta(count, size, x) == near(1, 1e-9));
        CHECK(tail.over / boost::math::ibetac(count, size, x) == near(1, 1e-9));
        CHECK(tail.weight / boost::math::ibeta_derivative(count, size, x) == near(x * (1 - x), 1e-9));
      }
    }
  }
}

TEST_CASE("memberships have their textbook values, and levelFor inverts them") {
  using namespace lotwise::fuzzy;
  const auto [shape, halfway] =
      GENERATE(table<Shape, double>({{Shape::linear, 0.5},
                                     {Shape::quadratic, 0.75},
                                     {Shape::exponential, (std::exp(-1) - std::exp(-2)) / (1 - std::exp(-2))}}));
  const Goal cost{Sense::less, 100, 120, shape, 2};
  CHECK(cost.membership(110) == near(halfway));
  CHECK(cost.levelFor(halfway) == near(110));
  CHECK(cost.membership(90) == 1);
  CHECK(cost.membership(130) == 0);
}

TEST_CASE("a goal whose best is its worst is met or not") {
  const lotwise::fuzzy::Goal profit{lotwise::fuzzy::Sense::more, 50, 50};
  CHECK(profit.membership(50) == 1);
  CHECK(profit.membership(49.99) == 0);
}

TEST_CASE("the greatest satisfaction is found across a jump") {
  const auto attempt = [](double level) { return lotwise::fuzzy::Trial{level <= 0.3 ? 5.0 : -1e-3}; };
  CHECK(lotwise::fuzzy::greatestSatisfaction(attempt, {0, 1}, 1e-10).low == near(0.3, 1e-9));
}

TEST_CASE("the nearest interval of the paper's lead time is 0.55 to 0.75") {
  using lotwise::fuzzy::Number;
  const Range interval = Number{Number::Kind::triangular, {0.45, 0.85}, 0.65}.nearestInterval();
  CHECK(interval.low == near(0.55));
  CHECK(interval.high == near(0.75));
}
