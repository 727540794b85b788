#include <filesystem>
#include <fstream>

#include "support.hpp"

TEST_CASE("the reference cases hold natively") {
  int count = 0;
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator("web/src/models")) {
    if (entry.path().filename() == "published.json") files.push_back(entry.path());
  }
  for (const auto& entry : std::filesystem::directory_iterator("tests/cases")) files.push_back(entry.path());
  for (const std::filesystem::path& file : files) {
    for (const Json& test : Json::parse(std::ifstream(file))) {
      INFO(test["id"]);
      const Json& scenario = test["scenario"];
      const Json result = test.contains("plan") ? lotwise::evaluate(scenario, test["plan"]) : lotwise::solve(scenario);
      for (const auto& [path, expected] : test["expect"].items()) {
        if (path == "status") CHECK(result["status"] == expected);
        if (expected.is_array())
          CHECK(std::abs(at(result, path) - expected[0].get<double>()) <= expected[1].get<double>());
      }
      ++count;
    }
  }
  CHECK(count > 100);
}
