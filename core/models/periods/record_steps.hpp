// The steps that every method shares: the net requirements before it, and the MRP record and the cost after it.
// Periods count from 0 in C++, and from 1 in symbols: period 0 has the net requirement n_1 and the order Q_1.
#pragma once

#include "models/periods/item.hpp"
#include "working/sheet.hpp"

namespace lotwise::periods {

/** The tables grow with the square of this. A longer plan has only its cost worked. */
constexpr std::size_t kMostTabled = 53;

/** The symbol of one period's figure. */
inline std::string inPeriod(working::Text symbol, std::size_t period) { return working::indexed(symbol, period + 1); }

class RecordSteps {
 public:
  /** Names the inputs, and writes the net requirements. */
  RecordSteps(working::Sheet& sheet, const Item& item, const Input& input);

  /** A table with a column for each period. */
  working::Tableau tableAcross(working::Text corner) const;
  /** The sum of a symbol over the periods from `first` up to `end`. */
  static std::string sumOver(working::Text symbol, std::size_t first, std::size_t end);
  /** The cost of holding period `period`'s net requirement from an order in `order`. */
  std::string holdingTerm(std::size_t order, std::size_t period) const;

  /** Writes the record and the cost TC, from the orders Q_t that are written already. */
  void recordAndCost(const Amounts& orders, bool isPlan);

 private:
  void netRequirements();
  void record(const Amounts& orders);
  working::Tableau::Row rowOf(working::Text label, working::Text symbol) const;
  /** Writes the floor and the flows of a period around `stock`, as in "d_2+SS-SR_2-I_1". */
  std::string shortfallIn(std::size_t period, working::Text stock) const;

  working::Sheet& sheet_;
  const Item& item_;
  std::vector<std::string> periodNames_;
};

}  // namespace lotwise::periods
