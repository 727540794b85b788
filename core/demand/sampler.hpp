#pragma once

#include <cstdint>
#include <random>

#include "demand/distribution.hpp"

namespace lotwise::demand {

/** Seeded draws. They use Boost's distributions, because the standard library's differ from one platform to the next.
 */
class Sampler {
 public:
  explicit Sampler(std::uint64_t seed) : bits_(seed) {}

  double draw(const Distribution& distribution);

 private:
  std::mt19937_64 bits_;
};

}  // namespace lotwise::demand
