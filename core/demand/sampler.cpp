#include "demand/sampler.hpp"

#include <boost/random/gamma_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <boost/random/uniform_01.hpp>

namespace lotwise::demand {

double Sampler::draw(const Distribution& distribution) {
  using namespace boost::random;
  const double first = distribution.first();
  const double second = distribution.second();
  switch (distribution.kind()) {
    case Distribution::Kind::gamma:
      return second * gamma_distribution<>(first)(bits_);
    case Distribution::Kind::normal:
      return std::max(0.0, first + second * normal_distribution<>()(bits_));
    case Distribution::Kind::lognormal:
      return std::exp(first + second * normal_distribution<>()(bits_));
    case Distribution::Kind::uniform:
      return first + (second - first) * uniform_01<>()(bits_);
    case Distribution::Kind::poisson:
      return static_cast<double>(poisson_distribution<std::int64_t>(distribution.mean())(bits_));
    default:
      return distribution.exceededWith(uniform_01<>()(bits_));
  }
}

}  // namespace lotwise::demand
