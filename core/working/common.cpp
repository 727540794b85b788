#include "working/common.hpp"

#include "models/shared/fields.hpp"

namespace lotwise::working {

void holdingFromRate(Sheet& sheet, Text label) {
  if (!sheet.has("h#") && sheet.has("i#*C#")) sheet.let("h#", label, "i#*C#", kUnitCostRate);
}

void stockLimitPrices(Sheet& sheet, const allocate::PerLimit& prices) {
  const double space = prices[shared::kSpace];
  const double investment = prices[shared::kInvestment];
  const double stock = prices[shared::kAverageStock];
  if (space + investment + stock == 0) return;
  sheet.step("Price of the limits");
  if (space > 0) sheet.found("lambda_W", "One more unit of space is worth", space, kMoneyRate);
  if (investment > 0) sheet.found("lambda_I", "One more unit of investment is worth", investment, "/{time}");
  if (stock > 0) sheet.found("lambda_S", "One more unit of average stock is worth", stock, kMoneyRate);
  sheet.note("Each price is raised until the lots of all the items just fit its limit.");
}

bool ruledLot(Sheet& sheet, Text symbol, Text label, double lot, const std::string& ideal, Text least) {
  const std::string bound = least.empty() ? "Q_min" : std::string(least);
  const std::string raised = "max(" + ideal + "," + bound + ")";
  const std::string cut = "min(" + ideal + ",Q_max)";
  const auto whole = [](const char* way, const std::string& size) { return way + ("(" + size + "[/pack])[*pack]"); };
  return sheet.explain(symbol, label, lot, kUnits,
                       {ideal, raised, "max(" + ideal + ",Q_min)", cut, whole("round", ideal), whole("ceil", ideal),
                        whole("floor", ideal), whole("ceil", bound), whole("ceil", "Q_min"), whole("floor", "Q_max")});
}

}  // namespace lotwise::working
