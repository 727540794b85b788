// The lines of the working that depend on the kind of demand.
#pragma once

#include "models/newsvendor/item.hpp"
#include "working/sheet.hpp"

namespace lotwise::newsvendor {

class DemandSteps {
 public:
  /** Names the demand's inputs. `demand` is their column. */
  DemandSteps(working::Sheet& sheet, const Item& item, const Column& demand);

  /** Writes `symbol`, the order that meets demand with the chance CR. That order is `ideal`. */
  void quantile(working::Text symbol, double ideal);
  /** Writes the units short S, the units sold, and the chance of selling out, for the order Q at the price p. */
  void outcome(double quantity);

 private:
  void parameters();
  void historyTable();
  void poissonTable(std::size_t last);
  /** The mean of the past demands, or of what they exceed Q by. */
  std::string historyMean(bool beyondOrder) const;

  working::Sheet& sheet_;
  const Item& item_;
  working::Text kind_;
  /** The numbers of the past demands, from 1, in rising order of demand. Empty if there are too many to list. */
  std::vector<std::size_t> past_;
  bool parametersWritten_ = false;
};

}  // namespace lotwise::newsvendor
