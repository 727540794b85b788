#pragma once

#include "models/reorder/reorder.hpp"

namespace lotwise::reorder {

/** Warns where the formulas flatter a plan, or where nobody would carry it out. */
void warnOfPlan(const Scenario& scenario, const Plan& plan, const std::vector<Outcome>& outcomes, Messages& messages);

/** For a plan that the user chose: a warning for each target and rule that it breaks. */
void warnOfBreaches(const Scenario& scenario, const Plan& plan, const std::vector<Outcome>& outcomes,
                    Messages& messages);

/** A warning that may hold for many items. Its functions take an item's index. */
struct ItemWarning {
  std::string_view code;
  std::string_view key;
  /** The result's column that shows it for every item. */
  std::string_view column;
  std::function<bool(std::size_t)> holds;
  std::function<std::string(std::size_t)> text;
  std::function<double(std::size_t)> moneyAtStake;
};

/** Names the items with the most money at stake, in the list's order, and counts the rest. */
void warnOfEach(const ItemWarning& warning, std::size_t count, Messages& messages);

/** A share in per cent, to two decimals at most. */
std::string percent(double share);

}  // namespace lotwise::reorder
