#include <iostream>

#include "lotwise.hpp"

int main() try {
  const lotwise::Json result = lotwise::solve(lotwise::Json::parse(R"({
    "version": 1, "model": "eoq",
    "items": [{"demand": 100, "orderCost": 100, "holdingCost": 0.02}]
  })"));
  std::cout << result["status"] << ' ' << result["items"][0]["quantity"] << '\n';
  // The square root of 2 * 100 * 100 / 0.02.
  return result["status"] == "optimal" && result["items"][0]["quantity"] == 1000.0 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
