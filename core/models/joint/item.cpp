#include "models/joint/item.hpp"

namespace lotwise::joint {

Family Scenario::familyOf(const std::vector<double>& multiples) const {
  Family family{jointOrderCost};
  for (std::size_t index = 0; index < items.size(); ++index) family.add(items[index], multiples[index]);
  return family;
}

Family Scenario::together() const { return familyOf(std::vector<double>(items.size(), 1)); }

std::vector<double> Scenario::bestMultiples(double basePeriod) const {
  std::vector<double> multiples;
  multiples.reserve(items.size());
  for (const Item& item : items) multiples.push_back(multipleFor(item.ownCycle() / basePeriod));
  return multiples;
}

double Scenario::costAlone() const {
  double cost = 0;
  for (const Item& item : items) cost += alone(item).leastCost();
  return cost;
}

}  // namespace lotwise::joint
