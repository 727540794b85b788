// Times the core on a scenario file, for comparison with the same core in WebAssembly. Prints the least milliseconds.

#include <chrono>
#include <cstdio>
#include <fstream>

#include "engine.hpp"

int main(int count, char** arguments) try {
  if (count != 2) return 2;
  const auto document = lotwise::Document::from({{"scenario", lotwise::Json::parse(std::ifstream(arguments[1]))}});
  std::chrono::duration<double, std::milli> least = std::chrono::hours(1);
  for (int run = 0; run < 5; ++run) {
    const auto start = std::chrono::steady_clock::now();
    if (lotwise::run("solve", document).items.empty()) return 1;
    least = std::min<decltype(least)>(least, std::chrono::steady_clock::now() - start);
  }
  std::printf("%f\n", least.count());
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
