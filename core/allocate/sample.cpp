#include "allocate/sample.hpp"

#include "allocate/relax.hpp"

namespace lotwise::allocate {
namespace {

// A prime, so that a list with a short repeating pattern is still sampled fairly.
constexpr std::size_t kStride = 13;
constexpr std::size_t kSmallestSample = 60;

class Sample : public Items {
 public:
  explicit Sample(Items& all) : all_(all) {}

  std::size_t size() const override { return all_.size() / kStride; }
  Range domain(std::size_t item) const override { return all_.domain(item * kStride); }
  Range piece(std::size_t item, double position) const override { return all_.piece(item * kStride, position); }
  bool twins(std::size_t first, std::size_t second) const override {
    return all_.twins(first * kStride, second * kStride);
  }
  bool discrete() const override { return all_.discrete(); }
  Response best(std::size_t item, const PerLimit& prices, Range range, double near) override {
    return all_.nearby(item * kStride, prices, range, near);
  }

 private:
  Items& all_;
};

}  // namespace

PerLimit samplePrices(const Problem& problem) {
  Sample sample(problem.items);
  if (sample.size() < kSmallestSample || problem.capacity == kNoLimits) return {};
  Problem small{sample, scaled(problem.capacity, static_cast<double>(sample.size()) / problem.items.size())};
  const Relaxation relaxed = relax(small, small.domains(), {}, {Effort::nearby, -kInfinity, 1e-5});
  return relaxed.bound > -kInfinity ? relaxed.centre.prices : PerLimit{};
}

}  // namespace lotwise::allocate
