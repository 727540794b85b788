#include "models/newsvendor/demand_steps.hpp"

namespace lotwise::newsvendor {

using namespace lotwise::working;

constexpr std::size_t kMostListedDemands = 30;

DemandSteps::DemandSteps(Sheet& sheet, const Item& item, const Column& demand)
    : sheet_(sheet), item_(item), kind_(demand["kind"].text(sheet.item())) {
  sheet.inputs({{"mu", "demand.mean"},
                {"sigma", "demand.sd"},
                {"a", "demand.min"},
                {"b", "demand.max"},
                {"a", "demand.shape"},
                {"k", "demand.k"}});
  if (kind_ != "history") return;
  const std::vector<double> values = demand["values"].record(sheet.item()).numbers();
  if (values.size() > kMostListedDemands) return;
  for (const Text list : {"values", "weights"}) {
    for (std::size_t at = 0; at < values.size(); ++at)
      sheet.inputs(
          {{indexed(list == "values" ? "x" : "f", at + 1), "demand." + std::string(list) + "." + std::to_string(at)}});
  }
  for (std::size_t at = 0; at < values.size(); ++at) {
    const auto before = [&](std::size_t other) { return values[other - 1] <= values[at]; };
    past_.insert(std::partition_point(past_.begin(), past_.end(), before), at + 1);
  }
}

void DemandSteps::parameters() {
  if (std::exchange(parametersWritten_, true)) return;
  if (kind_ == "lognormal" && !item_.demand.discrete()) {
    sheet_.let("s", "Standard deviation of ln demand", "sqrt(ln(1+(sigma/mu)^2))");
    sheet_.let("nu", "Mean of ln demand", "ln(mu)-s^2/2");
  } else if (kind_ == "gamma" && !item_.demand.discrete()) {
    sheet_.let("a", "Shape of the gamma", "(mu/sigma)^2");
    sheet_.let("theta", "Scale of the gamma", "sigma^2/mu", kUnits);
  } else if (kind_ == "price-gamma") {
    sheet_.let("mu", "Mean demand at this price", "a*k/p", kUnits);
  } else if (kind_ == "uniform") {
    sheet_.let("mu", "Mean demand", "(a+b)/2", kUnits);
  } else if (sheet_.has("f_1")) {
    std::string weights;
    for (const std::size_t at : past_) append(weights, indexed("f", at));
    if (!sheet_.gives(weights, 1)) sheet_.let("W", "Sum of the weights", weights);
  }
}

void DemandSteps::historyTable() {
  Tableau table{{}, {{"Demand"}, {"Chance of no more"}}};
  std::string weights;
  for (std::size_t rank = 0; rank < past_.size(); ++rank) {
    const std::string demand = indexed("x", past_[rank]);
    append(weights, indexed("f", past_[rank]));
    if (rank + 1 < past_.size() && sheet_[demand] == sheet_[indexed("x", past_[rank + 1])]) continue;
    const std::string chance = indexed("F", past_[rank]);
    sheet_.cell(chance, "Chance of no more",
                !sheet_.has("f_1") ? std::to_string(rank + 1) + "/" + std::to_string(past_.size())
                : sheet_.has("W")  ? "(" + weights + ")/W"
                                   : weights);
    table.rows[0].cells.push_back(demand);
    table.rows[1].cells.push_back(chance);
    if (table.chosen.empty() && sheet_[chance + "-CR"] >= 0) table.chosen.push_back(chance);
    if (table.chosen.empty()) sheet_.alias("F_below", chance);
  }
  sheet_.table(std::move(table));
}

void DemandSteps::poissonTable(std::size_t last) {
  Tableau table{{"Demand"}, {{"Chance"}, {"Chance of no more"}}, {}, {indexed("F", last)}};
  sheet_.let("P_0", "Chance of no demand", "exp(-mu)");
  sheet_.alias("F_0", "P_0");
  for (std::size_t count = 0; count <= last; ++count) {
    sheet_.index(indexed("", count));
    if (count > 0) {
      const std::string chance = indexed("P", count - 1) + "*mu/" + std::to_string(count);
      count == 1 ? sheet_.let("P#", "Each further chance follows from the last", chance)
                 : sheet_.cell("P#", "Chance", chance);
      sheet_.cell("F#", "Chance of no more", indexed("F", count - 1) + "+P#");
    }
    sheet_.alias(count == last ? "F_at" : "F_below", "F#");
    table.columns.push_back(std::to_string(count));
    table.rows[0].cells.push_back(indexed("P", count));
    table.rows[1].cells.push_back(indexed("F", count));
  }
  sheet_.table(std::move(table));
}

void DemandSteps::quantile(Text symbol, double ideal) {
  parameters();
  const Text label = symbol == "Q" ? "Order" : "Best order, in any amount";
  if (item_.demand.discrete() && kind_ != "history" && kind_ != "poisson") {
    sheet_.explain(symbol, "Demand, which is certain", ideal, kUnits, {"mu"}, Source::distribution);
    return;
  }
  if (item_.demand.discrete()) {
    sheet_.note("Take the least demand whose cumulative chance reaches the critical ratio.");
    std::string reached;
    for (const std::size_t at : past_) {
      if (sheet_[indexed("x", at)] == ideal) reached = indexed("x", at);
    }
    if (!past_.empty()) {
      historyTable();
    } else if (kind_ == "poisson" && ideal <= kMostListedDemands) {
      poissonTable(static_cast<std::size_t>(ideal));
      reached = format(ideal);
    } else {
      const double below = ideal > 0 ? 1 - item_.demand.at(justBelow(ideal)).over : 0;
      sheet_.found("F_below", "Chance that demand is below the order", below, "", Source::distribution);
      sheet_.found("F_at", "Chance that it is at most the order", 1 - item_.demand.at(ideal).over, "",
                   Source::distribution);
    }
    sheet_.explain(symbol, label, ideal, kUnits, {reached}, Source::distribution);
    return;
  }
  if (kind_ == "normal" || kind_ == "lognormal") sheet_.let("z", "From the normal table", "invPhi(CR)");
  const Text formula = kind_ == "normal"        ? (ideal > 0 ? "mu+z*sigma" : "max(0,mu+z*sigma)")
                       : kind_ == "lognormal"   ? "exp(nu+z*s)"
                       : kind_ == "uniform"     ? "a+CR*(b-a)"
                       : kind_ == "exponential" ? "-mu*ln(1-CR)"
                                                : "";
  sheet_.explain(symbol, label, ideal, kUnits, {formula}, Source::distribution);
}

std::string DemandSteps::historyMean(bool beyondOrder) const {
  std::string terms;
  for (const std::size_t at : past_) {
    const std::string demand = indexed("x", at);
    if (beyondOrder && !(sheet_[demand] > sheet_["Q"])) continue;
    append(terms, (sheet_.has("f_1") ? indexed("f", at) + "*" : "") + (beyondOrder ? "(" + demand + "-Q)" : demand));
  }
  if (terms.empty()) return past_.empty() ? "" : "max(0," + indexed("x", past_.back()) + "-Q)";
  if (!sheet_.has("f_1")) return "(" + terms + ")/" + std::to_string(past_.size());
  return sheet_.has("W") ? "(" + terms + ")/W" : terms;
}

void DemandSteps::outcome(double quantity) {
  parameters();
  const demand::Tail tail = item_.tailAt(quantity);
  const double sales = std::min(tail.sales, quantity);
  const bool smooth = !item_.demand.discrete();
  if (kind_ == "history")
    sheet_.explain("mu", "Mean demand", item_.demand.mean(), kUnits, {historyMean(false)}, Source::distribution);
  if (smooth && (kind_ == "normal" || (kind_ == "lognormal" && quantity > 0))) {
    const Text standardised = kind_ == "normal" ? "(Q-mu)/sigma" : "(ln(Q)-nu)/s";
    if (sheet_.gives(standardised, sheet_["z"])) {
      sheet_.alias("z_Q", "z");
    } else {
      sheet_.let("z_Q", "The order in standard units", standardised);
    }
  }
  if (smooth && kind_ == "normal") sheet_.let("loss", "From the loss table", "G(z_Q)");
  const std::string shortage = kind_ == "history"       ? historyMean(true)
                               : kind_ == "poisson"     ? "mu*(1[-F_below])-Q*(1-F_at)"
                               : !smooth                ? "max(0,mu-Q)"
                               : kind_ == "normal"      ? "sigma*loss"
                               : kind_ == "lognormal"   ? "mu*Phi(s-z_Q)-Q*Phi(-z_Q)"
                               : kind_ == "uniform"     ? "(b-Q)^2/(2*(b-a))"
                               : kind_ == "exponential" ? "mu*exp(-Q/mu)"
                                                        : "";
  sheet_.explain("S", "Expected shortage", tail.shortage, kUnits, {shortage, "mu-Q"}, Source::distribution);
  sheet_.reports("expectedShortage");
  const bool clipped = kind_ == "normal" && smooth && !sheet_.gives("mu-S", sales);
  if (clipped) sheet_.note("A draw below zero counts as zero, which adds the last term to the sales.");
  sheet_.explain("sold", "Expected sales", sales, kUnits, {clipped ? "mu-S+sigma*G(mu/sigma)" : "mu-S", "Q"},
                 Source::distribution);
  sheet_.reports("expectedSales");
  const double sellOut = quantity == 0 ? 1 : smooth ? tail.over : item_.demand.at(justBelow(quantity)).over;
  sheet_.explain("P_out", "Chance of selling out", sellOut, kShare,
                 {smooth ? "1-CR" : "", "1-F_below", "1-Phi(z_Q)", "(b-Q)/(b-a)", "exp(-Q/mu)"}, Source::distribution);
  sheet_.reports("sellOutChance");
}

}  // namespace lotwise::newsvendor
