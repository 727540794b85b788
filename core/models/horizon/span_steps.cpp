#include "models/horizon/span_steps.hpp"

namespace lotwise::horizon {
namespace {

using namespace lotwise::working;

/** Formulas for the sums over the spans of each kind: units, and the area under the stock or the backlog. */
struct SpanSums {
  std::string stocked;
  std::string held;
  std::string missed;
  std::string waited;
  std::string lost;
};

std::string lengthFormula(const Season& season, SpanKind kind, std::size_t span, std::size_t cycles) {
  const std::size_t cycle = span / 2 + 1;
  if (kind == SpanKind::stock) return indexed("x", cycle);
  if (cycle > cycles) return "L#";
  return indexed("w", cycle) + "+L#" + (season.start == Start::stock ? "-" + indexed("x", cycle) : "");
}

SpanSums spanTable(Sheet& sheet, const Season& season, const Schedule& schedule, double lead,
                   const std::string& suffix) {
  Tableau table{{"Span"}, {{"Starts"}, {"Lasts"}, {"Demand rate"}, {"Its rise"}, {"Units"}, {"Area"}}};
  SpanSums sums;
  const std::vector<Span> spans = spansOf(season, schedule, lead);
  for (std::size_t at = 0; at < spans.size(); ++at) {
    const SpanKind kind = spans[at].kind;
    const bool stock = kind == SpanKind::stock;
    const std::string own = indexed(suffix, at + 1);
    const std::string before = indexed(suffix, at);
    const std::string length = withIndex(lengthFormula(season, kind, at, schedule.size()), suffix);
    sheet.index(own);
    sheet.cell("t#", "Start", at == 0 ? "0" : withIndex("t#+y#", before), kTime);
    sheet.cell("y#", "Length", length, kTime);
    sheet.cell("f#", "Demand rate at the start", "[a*t#^2][+b*t#]+c", kUnitRate);
    // The first two spans are written out, to show how the others are found.
    const auto write = at < 2 ? &Sheet::let : &Sheet::cell;
    const bool grows = (stock || !season.frozen) && (season.demand.a != 0 || season.demand.b != 0);
    if (grows) sheet.cell("g#", "Its rise", "[2*a*t#]+b");
    (sheet.*write)("U#", stock ? "Demand while in stock" : "Demand while short",
                   grows ? "f#*y#[+g#*y#^2/2][+a*y#^3/3]" : "f#*y#", kUnits);
    (sheet.*write)("A#", stock ? "Area under the stock" : "Area under the unmet demand",
                   !grows  ? "f#*y#^2/2"
                   : stock ? "f#*y#^2/2[+g#*y#^3/3][+a*y#^4/4]"
                           : "f#*y#^2/2[+g#*y#^3/6][+a*y#^4/12]",
                   "units·{time}");
    table.columns.emplace_back(stock ? "Stock" : "Short");
    const std::array<Text, 6> symbols{"t#", "y#", "f#", "g#", "U#", "A#"};
    for (std::size_t row = 0; row < symbols.size(); ++row)
      table.rows[row].cells.push_back(sheet.has(symbols[row]) ? withIndex(symbols[row], own) : "");
    append(stock ? sums.stocked : kind == SpanKind::shortage ? sums.missed : sums.lost, "U" + own);
    append(stock ? sums.held : sums.waited, "A" + own);
  }
  sheet.index(suffix);
  if (season.demand.a == 0 && season.demand.b == 0) table.rows.erase(table.rows.begin() + 3);
  sheet.table(std::move(table));
  sheet.note(
      "Units are the integral of the demand rate over the span. The area is the integral of the stock, or of the "
      "demand that is unmet.");
  return sums;
}

}  // namespace

void spanSteps(Sheet& sheet, const Season& season, const Schedule& schedule, const Corner& corner,
               const std::string& suffix) {
  sheet.index(suffix);
  const bool tabled = schedule.size() <= kMostTabledCycles;
  sheet.step("Spans at a lead time of {L#}");
  const SpanSums sums = tabled ? spanTable(sheet, season, schedule, corner.lead, suffix) : SpanSums();
  const CostParts<double> parts = costAt(season, schedule, corner);
  const std::string missed = "(" + sums.missed + ")";
  std::string bought = sums.stocked;
  std::string lost = sums.lost;
  if (!sums.missed.empty()) {
    append(bought, season.backlogFraction < 1 ? "delta*" + missed : sums.missed);
    if (season.backlogFraction < 1) append(lost, "(1-delta)*" + missed);
  }
  sheet.step(suffix.empty() ? "Cost" : suffix == "_low" ? "Low cost" : "High cost");
  const auto part = [&](Text symbol, Text label, double value, Text price, const std::string& amount) {
    if (value != 0)
      sheet.explain(symbol, label, value, kMoney, {std::string(price) + "*(" + amount + ")"}, Source::integral);
  };
  part("buy#", "Purchases", parts.purchase, "C#", bought);
  part("hold#", "Holding", parts.holding, "h", sums.held);
  part("wait#", "Backorders", parts.shortage, season.backlogFraction < 1 ? "s*delta" : "s", sums.waited);
  part("lost#", "Lost sales", parts.lostSales, "l", lost);
  sheet.let("TC#", "Cost of the season", "orders[+buy#][+hold#][+wait#][+lost#]", kMoney);
}

}  // namespace lotwise::horizon
