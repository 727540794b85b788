// A finite season with changing demand and a vague lead time (Bera, Dey and Maiti).
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "fuzzy/goal.hpp"
#include "fuzzy/number.hpp"

namespace lotwise::horizon {

enum class Start { stock, shortage };
enum class End { backlog, empty, lost };
enum class Situation { any, atReceipt, inStock, atStockout, inShortage };

constexpr int kMostCycles = 1000;

/** The three costs, in the order of the pay-off table. */
enum CostIndex : std::size_t { kLow, kCentre, kHigh };
inline constexpr std::array kCostNames{"low", "centre", "high"};

/** a t² + b t + c */
template <class Number>
struct Trend {
  Number a;
  Number b;
  Number c;

  Number at(const Number& t) const { return (a * t + b) * t + c; }
  /** The same demand, with time counted from `start`. */
  Trend from(const Number& start) const { return {a, a * start * 2 + b, at(start)}; }
  Trend slope() const { return {0, a * 2, b}; }
  Number total(const Number& t) const { return ((a * t * (1.0 / 3) + b * 0.5) * t + c) * t; }
  /** The integral of `total`: the unit-time that demand up to `t` spends waiting for `t`. */
  Number waiting(const Number& t) const { return ((a * t * (1.0 / 12) + b * (1.0 / 6)) * t + c * 0.5) * t * t; }
};

/** A goal as typed; the pay-off table fills what is left out. */
struct GoalSetting {
  std::optional<double> best;
  std::optional<double> worst;
  fuzzy::Shape shape = fuzzy::Shape::linear;
  double steepness = 1;
};

struct Season {
  Trend<double> demand;
  double holdingCost;
  double shortageCost;
  double orderCost;
  double closingOrderCost;
  double backlogFraction;
  double lostSaleCost;
  double unitCost;
  double expediteCost;
  fuzzy::Number leadTime;
  /** Its midpoint is the length. */
  Range horizon;
  Start start;
  End end;
  Situation situation;
  bool frozen;
  bool free;
  std::optional<int> cycles;
  std::array<GoalSetting, 3> goals;
  CostIndex priority;

  Range lead() const { return leadTime.nearestInterval(); }
  double priceAt(double lead) const { return unitCost + (expediteCost > 0 ? expediteCost / lead : 0); }
  double orderingCost(int count) const { return count * orderCost + (end == End::backlog ? closingOrderCost : 0); }

  /** How often the lead time enters the season, beyond once a cycle. */
  int extraLeadTimes() const { return (start == Start::shortage ? 1 : 0) - (end == End::empty ? 1 : 0); }

  /** The count that was typed, or that an interval horizon fixes. */
  std::optional<double> fixedCycles() const {
    if (horizon.isPoint()) return cycles;
    // A ratio that is a half in decimals rounds up, though in binary it may fall just short.
    return std::round(horizon.width() / lead().width() * (1 + 1e-10)) - extraLeadTimes();
  }
};

struct Cycle {
  double orderDelay;  // w
  double stockSpan;   // x
};

using Schedule = std::vector<Cycle>;

}  // namespace lotwise::horizon
