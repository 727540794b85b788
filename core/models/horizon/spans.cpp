#include "models/horizon/spans.hpp"

namespace lotwise::horizon {

std::vector<Span> spansOf(const Season& season, const Schedule& schedule, double lead) {
  std::vector<Span> spans;
  spans.reserve(2 * schedule.size() + 1);
  const auto add = [&](SpanKind kind, double length) {
    spans.push_back({kind, spans.empty() ? 0 : spans.back().start + spans.back().length, length});
  };
  const bool stockFirst = season.start == Start::stock;
  for (const Cycle& cycle : schedule) {
    if (!stockFirst) add(SpanKind::shortage, cycle.orderDelay + lead);
    add(SpanKind::stock, cycle.stockSpan);
    const double shortage = stockFirst ? cycle.orderDelay + lead - cycle.stockSpan : lead;
    if (&cycle != &schedule.back()) {
      if (stockFirst) add(SpanKind::shortage, shortage);
    } else if (season.end != End::empty) {
      add(closingKind(season), shortage);
    }
  }
  return spans;
}

CostParts<double> costAt(const Season& season, const Schedule& schedule, const Corner& corner) {
  CostParts<double> sum;
  for (const Span& span : spansOf(season, schedule, corner.lead)) {
    const CostParts<double> parts =
        spanCost(season, span.kind, season.demand.from(span.start), span.length, corner.price);
    sum = {sum.purchase + parts.purchase, sum.holding + parts.holding, sum.shortage + parts.shortage,
           sum.lostSales + parts.lostSales};
  }
  return sum;
}

std::vector<double> costsOf(const Season& season, const Schedule& schedule) {
  const auto [lowCorner, highCorner] = cornersOf(season);
  const double ordering = season.orderingCost(schedule.size());
  const double low = ordering + costAt(season, schedule, lowCorner).total();
  const double high = ordering + costAt(season, schedule, highCorner).total();
  return {low, (low + high) / 2, high};
}

double lengthOf(const Season& season, const Schedule& schedule, double lead) {
  const Span last = spansOf(season, schedule, lead).back();
  return last.start + last.length;
}

}  // namespace lotwise::horizon
