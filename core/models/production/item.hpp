// Goods that decay (Mahapatra and Maiti).
#pragma once

#include <optional>

#include "fuzzy/goal.hpp"
#include "models/production/depletion.hpp"

namespace lotwise::production {

/** base + scale × x^exponent. A plain number is just a base. */
struct Law {
  double base = 0;
  double scale = 0;
  double exponent = 0;

  double varying(double x) const { return scale == 0 ? 0 : scale * std::pow(x, exponent); }
  double at(double x) const { return base + varying(x); }
};

/** An item's figures at one quality. */
struct Process {
  double rate;        // K
  double baseDemand;  // d₀
  Drain drain;
  double unitCost;
  double price;
  double setupCost;
  double holdingCost;
  double shortageCost;
  double backlogFraction;  // 0 without shortages
  double space;

  /** The backlog at its peak, for each time unit of shortage. */
  double backlogRate() const {
    const double growing = backlogFraction * baseDemand;
    return growing * (rate - baseDemand) / (growing + (rate - baseDemand));
  }
  /** The units made to clear that backlog. */
  double catchUpRate() const { return rate * backlogRate() / (rate - baseDemand); }
  /** The holding cost less what a unit on show adds to sales. */
  double netHoldingCost() const { return holdingCost - price * drain.display; }

  bool operator==(const Process&) const = default;
};

struct Item {
  double quality;
  Law productionRate;  // of the quality
  Law unitCost;        // of the production rate
  Law setupCost;       // of the quality
  Law demand;          // base is d₀, and the rest d₁, of the quality
  Law decayScale;      // of the quality
  double decayShape;
  double markup;
  double holdingCost;
  double shortageCost;
  double backlogFraction;
  double space;
  double weight;
  std::optional<fuzzy::Goal> goal;

  Process at(double z) const {
    const double rate = productionRate.at(z);
    const double cost = unitCost.at(rate);
    return {rate,        demand.base,   {demand.varying(z), decayScale.at(z), decayShape},
            cost,        markup * cost, setupCost.at(z),
            holdingCost, shortageCost,  backlogFraction,
            space};
  }
};

}  // namespace lotwise::production
