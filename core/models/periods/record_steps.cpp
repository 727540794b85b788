#include "models/periods/record_steps.hpp"

#include "working/common.hpp"

namespace lotwise::periods {

using namespace lotwise::working;

RecordSteps::RecordSteps(Sheet& sheet, const Item& item, const Input& input) : sheet_(sheet), item_(item) {
  const std::vector<Record> names = input.scenario()["periodNames"].elements();
  for (std::size_t t = 0; t < item.periods(); ++t)
    periodNames_.push_back(t < names.size() && !names[t].text().empty() ? std::string(names[t].text())
                                                                        : std::to_string(t + 1));

  const std::array<std::pair<Text, Text>, 6> lists{{{"d", "demand"},
                                                    {"SR", "receipts"},
                                                    {"K", "orderCost"},
                                                    {"h", "holdingCost"},
                                                    {"C", "unitCost"},
                                                    {"b", "backorderCost"}}};
  for (const auto& [symbol, path] : lists) {
    sheet.inputs({{symbol, path}});
    for (std::size_t t = 0; t < item.periods(); ++t) {
      sheet.alias(inPeriod(symbol, t), symbol);
      if (!sheet.has(symbol)) sheet.inputs({{inPeriod(symbol, t), std::string(path) + "." + std::to_string(t)}});
    }
  }
  sheet.inputs(
      {{"i", "holdingRate"}, {"I_0", "onHand"}, {"SS", "safetyStock"}, {"I_end", "closingStock"}, {"L", "leadTime"}});
  sheet.step("Holding cost");
  holdingFromRate(sheet);
  for (std::size_t t = 0; t < item.periods(); ++t) {
    sheet.index(inPeriod("", t));
    sheet.alias("h#", "h");
    sheet.alias("i#", "i");
    holdingFromRate(sheet, periodNames_[t]);
    sheet.alias("floor#", t + 1 == item.periods() && item.closingStock > item.safetyStock ? "I_end" : "SS");
  }
  netRequirements();
}

Tableau RecordSteps::tableAcross(Text corner) const {
  Tableau table{periodNames_};
  table.columns.emplace(table.columns.begin(), corner);
  return table;
}

Tableau::Row RecordSteps::rowOf(Text label, Text symbol) const {
  Tableau::Row row{std::string(label)};
  for (std::size_t t = 0; t < item_.periods(); ++t)
    row.cells.push_back(sheet_.has(inPeriod(symbol, t)) ? inPeriod(symbol, t) : "");
  return row;
}

std::string RecordSteps::sumOver(Text symbol, std::size_t first, std::size_t end) {
  std::string terms;
  for (std::size_t t = first; t < end; ++t) append(terms, withIndex(symbol, inPeriod("", t)));
  return terms;
}

std::string RecordSteps::holdingTerm(std::size_t order, std::size_t period) const {
  const std::string rate = item_.holdingCost.varying.empty() ? std::to_string(period - order) + "*h"
                                                             : "(" + sumOver("h#", order, period) + ")";
  return rate + "*" + inPeriod("n", period);
}

std::string RecordSteps::shortfallIn(std::size_t period, Text stock) const {
  return "max(0,d#[+floor#][-SR#][-" + indexed(stock, period) + "])";
}

void RecordSteps::netRequirements() {
  const bool netted = item_.onHand + item_.safetyStock + item_.closingStock > 0 || !item_.receipts.empty();
  if (netted) sheet_.step("Net requirements");
  sheet_.alias("A_0", "I_0");
  for (std::size_t t = 0; t < item_.periods(); ++t) {
    sheet_.index(inPeriod("", t));
    if (!netted) {
      sheet_.alias("n#", "d#");
      continue;
    }
    sheet_.cell("n#", "Net requirement", shortfallIn(t, "A"), kUnits);
    sheet_.cell("A#", "Stock left", "[" + indexed("A", t) + "][+SR#]+n#-d#", kUnits);
  }
  if (!netted) return;
  Tableau table = tableAcross("Period");
  table.rows.push_back(rowOf("Demand", "d"));
  if (!item_.receipts.empty()) table.rows.push_back(rowOf("Scheduled receipts", "SR"));
  table.rows.push_back(rowOf("Net requirement", "n"));
  table.rows.push_back(rowOf("Stock left", "A"));
  sheet_.table(std::move(table));
  sheet_.note(
      "The net requirement is the demand, plus any stock that must be left, less the stock before it and any receipt.");
  if (item_.onHand > 0) sheet_.note("Stock starts at {I_0}.");
  if (item_.safetyStock > 0) sheet_.note("Every period must leave {SS}.");
  if (item_.closingStock > item_.safetyStock) sheet_.note("The last must leave {I_end}.");
}

void RecordSteps::record(const Amounts& orders) {
  sheet_.step("MRP record");
  const std::size_t count = item_.periods();
  const auto lead = static_cast<std::size_t>(std::min<double>(item_.leadTime, count));
  for (std::size_t t = 0; t < count; ++t) {
    sheet_.index(inPeriod("", t));
    sheet_.cell("NR#", "Net requirement", shortfallIn(t, "I"), kUnits);
    sheet_.cell("I#", "Projected stock", "[" + indexed("I", t) + "][+SR#][+Q#]-d#", kUnits);
    std::string released;
    for (std::size_t due = t == 0 ? 0 : t + lead; due <= t + lead && due < count; ++due) {
      if (orders[due] > 0) append(released, inPeriod("Q", due));
    }
    if (!released.empty()) sheet_.cell("R#", "Planned release", released, kUnits);
  }
  Tableau table = tableAcross("Period");
  table.rows = {rowOf("Gross requirements", "d"), rowOf("Scheduled receipts", "SR"), rowOf("Projected stock", "I"),
                rowOf("Net requirements", "NR"),  rowOf("Planned receipts", "Q"),    rowOf("Planned releases", "R")};
  if (item_.receipts.empty()) table.rows.erase(table.rows.begin() + 1);
  sheet_.table(std::move(table));
  sheet_.note("Projected stock is the stock before, plus what arrives, less the gross requirement.");
  if (item_.leadTime > 0) sheet_.note("Each order is released {L} before it arrives.");
  if (pastDueOf(item_, orders) > 0) sheet_.note("The first release includes what is past due.");
}

void RecordSteps::recordAndCost(const Amounts& orders, bool isPlan) {
  record(orders);
  sheet_.step("Cost");
  // A cost that is the same in every period multiplies a sum. Otherwise each period has its own term.
  const auto part = [&](Text symbol, Text label, Text field, const Rate& rate, const std::string& price,
                        const std::function<std::string(std::size_t)>& amountIn) {
    std::string terms;
    std::size_t count = 0;
    for (std::size_t t = 0; t < item_.periods(); ++t) {
      const std::string amount = amountIn(t);
      if (amount.empty()) continue;
      ++count;
      append(terms, rate.varying.empty() ? amount : inPeriod(price, t) + (price == "K" ? "" : "*" + amount));
    }
    if (count == 0 || (rate.varying.empty() && rate.constant == 0)) return;
    if (rate.varying.empty()) terms = price == "K" ? std::to_string(count) + "*K" : price + "*(" + terms + ")";
    sheet_.let(symbol, label, terms, kMoney);
    if (isPlan) sheet_.reports(field);
  };
  const auto ordered = [&](std::size_t t) { return orders[t] > 0 ? inPeriod("Q", t) : ""; };
  const auto held = [&](std::size_t t) { return sheet_[inPeriod("I", t)] > 0 ? inPeriod("I", t) : ""; };
  const auto owed = [&](std::size_t t) { return sheet_[inPeriod("I", t)] < 0 ? "(-" + inPeriod("I", t) + ")" : ""; };
  part("TC_order", "Ordering", "breakdown.ordering", item_.orderCost, "K", ordered);
  part("TC_hold", "Holding", "breakdown.holding", item_.holdingCost, "h", held);
  part("TC_wait", "Backorders", "breakdown.backorder", item_.backorderCost, "b", owed);
  part("TC_buy", "Purchases", "breakdown.purchase", item_.unitCost, "C", ordered);
  const Text total = "[TC_order][+TC_hold][+TC_wait][+TC_buy]";
  sheet_.let("TC", "Total cost", sheet_.has(total) ? total : "0", kMoney);
  if (isPlan) sheet_.reports("cost");
}

}  // namespace lotwise::periods
