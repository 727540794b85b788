#pragma once

#include <catch2/catch.hpp>
#include <cmath>
#include <functional>
#include <random>

#include "allocate/items.hpp"
#include "lotwise.hpp"

using lotwise::Json;
using lotwise::Range;
using lotwise::square;

/** Seeded, and the same on every platform. */
class Random {
 public:
  explicit Random(unsigned seed) : bits_(seed) {}

  double between(double low, double high) { return low + (high - low) * bits_() / 4294967296.0; }
  double spread(double low, double high) { return std::exp(between(std::log(low), std::log(high))); }
  int whole(int low, int high) { return static_cast<int>(between(low, high + 1)); }
  bool chance(double share) { return between(0, 1) < share; }

 private:
  std::mt19937 bits_;
};

inline Approx near(double value, double relative = 1e-9) { return Approx(value).epsilon(relative).margin(1e-12); }

/** The number at a dotted path. */
inline double at(const Json& value, std::string path) {
  std::replace(path.begin(), path.end(), '.', '/');
  return value.at(Json::json_pointer("/" + path)).get<double>();
}

inline bool says(const Json& result, const std::string& code) {
  const Json& messages = result["messages"];
  return std::any_of(messages.begin(), messages.end(), [&](const Json& message) { return message["code"] == code; });
}

inline Json scenarioOf(const char* model, const std::vector<Json>& items, const Json& limits = Json::object()) {
  return {{"version", 1}, {"model", model}, {"items", items}, {"limits", limits}};
}

inline Json solved(const Json& scenario) {
  Json result = lotwise::solve(scenario);
  INFO(scenario.dump() << "\n" << result["messages"].dump());
  REQUIRE(result["status"] == "optimal");
  return result;
}

inline double slopeOf(const std::function<double(double)>& f, double x) {
  return (f(x * (1 + 1e-5)) - f(x * (1 - 1e-5))) / (2e-5 * x);
}

/** Checks an item's claimed best against its net value at each of many positions. */
inline void checkAgainstScan(lotwise::allocate::Items& items, const lotwise::allocate::PerLimit& prices,
                             const std::vector<double>& positions) {
  const double best = items.best(0, prices, items.domain(0), NAN).netOf(prices);
  double scanned = -lotwise::kInfinity;
  for (const double position : positions) scanned = std::max(scanned, items.heldAt(0, prices, position).netOf(prices));
  CHECK(scanned <= best + 1e-9 * (1 + std::abs(best)));
}

/** Evenly spaced across the range, and also evenly in the logarithm. */
inline std::vector<double> scanOf(Range range, int count) {
  std::vector<double> positions = range.points(count);
  for (const double power : Range{-14, 0}.points(count)) positions.push_back(range.clamp(range.high * std::exp(power)));
  return positions;
}

/** Checks each shadow price by solving again with a little more capacity. */
inline void checkShadowPrices(const Json& scenario, const Json& result, const char* total) {
  for (const auto& [name, capacity] : scenario["limits"].items()) {
    Json eased = scenario;
    const double extra = 1e-5 * capacity.get<double>();
    eased["limits"][name] = capacity.get<double>() + extra;
    const double gain = std::abs(at(solved(eased), total) - at(result, total)) / extra;
    const double rounding = 1e-9 * std::abs(at(result, total)) / extra;
    CHECK(at(result["limits"][name], "shadowPrice") == Approx(gain).epsilon(2e-3).margin(rounding));
  }
}
