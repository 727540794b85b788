#include "models/shared/lot_rule.hpp"

namespace lotwise::shared {

void warnOfLot(std::size_t item, double quantity, const LotRule& rule, Messages& messages) {
  const auto warn = [&](std::string_view key, const std::string& fault) {
    messages.aboutItem(Level::warning, "lot-not-allowed", item, key, "the lot of " + format(quantity) + " is " + fault);
  };
  const auto [low, high] = rule.bounds;
  if (quantity < low * (1 - 1e-12)) warn("minQuantity", "below the smallest allowed, " + format(low) + ".");
  if (quantity > high * (1 + 1e-12)) warn("maxQuantity", "above the largest allowed, " + format(high) + ".");
  if (rule.grid.holds(quantity)) return;
  if (rule.grid.step() == 1) return warn("", "not a whole number.");
  warn("packSize", "not a multiple of " + format(rule.grid.step()) + ".");
}

}  // namespace lotwise::shared
