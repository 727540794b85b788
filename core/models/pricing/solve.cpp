#include "models/pricing/cases.hpp"
#include "models/pricing/conditions.hpp"
#include "models/pricing/offers.hpp"
#include "models/pricing/plausible.hpp"
#include "models/shared/report.hpp"

namespace lotwise::pricing {
namespace {

Answer report(const Scenario& scenario, const Plan& plan) {
  Rows rows(plan.offers.size());
  for (std::size_t index = 0; index < plan.offers.size(); ++index) {
    const Item item = scenario.items[index].under(plan.terms);
    const Offer& offer = plan.offers[index];
    const ProfitParts parts = item.partsOf(offer);
    rows.startRow();
    rows.addFlag("stocked", offer.stocked());
    rows.addIf(offer.stocked(), "price", item.listPrice(offer.paid));
    rows.addIf(offer.stocked(), "paid", offer.paid);
    rows.addIf(offer.stocked(), "unitCost", item.unitCostAt(offer.demand));
    rows.add("quantity", offer.quantity);
    rows.add("demand", offer.demand);
    rows.add("profit", parts.total());
    rows.addIn("breakdown", "sales", parts.sales);
    rows.addIn("breakdown", "purchase", parts.purchase);
    rows.addIn("breakdown", "ordering", parts.ordering);
    rows.addIn("breakdown", "holding", parts.holding);
  }
  return shared::resultOf("pricing", "profit", std::move(rows));
}

Json priceBreakJson(const Terms& terms, const allocate::PerLimit& use, const Json& shadowPrice) {
  return {{"case", nameOf(terms.rule)},
          {"level", terms.level},
          {"revenue", std::abs(use[kRevenue])},
          {"shadowPrice", shadowPrice}};
}

Json summaryOf(const CaseResult& result) {
  const allocate::Allocation& plan = result.allocation;
  const Status found = statusFor(plan.gap());
  return {{"status", nameOf(result.unboundedItem ? Status::unbounded
                            : plan.exists()      ? found
                                                 : statusWithoutPlan(plan.bound))},
          {"profit", orNull(plan.exists(), plan.value)},
          {"level", orNull(plan.exists(), result.terms.level)},
          {"revenue", orNull(plan.exists(), std::abs(plan.use[kRevenue]))}};
}

void explainDrops(Offers& offers, const Plan& plan, Messages& messages) {
  for (std::size_t index = 0; index < plan.offers.size(); ++index) {
    if (plan.offers[index].stocked()) continue;
    const double alone = offers.best(index, {}, offers.domain(index), NAN).value;
    const bool shutOut = std::find(offers.capacity().begin(), offers.capacity().end(), 0) != offers.capacity().end();
    messages.aboutItem(
        Level::info, "item-dropped", index, "",
        alone > 0 ? "not stocked. With no limits it could earn " + format(alone) +
                        ", but within them the room that it needs earns more elsewhere, or is too little."
        : shutOut && offers.domain(index).isPoint()
            ? "not stocked, because a limit of 0 leaves it no room."
            : "not stocked, because at no price do its sales cover its purchase, ordering and holding costs.");
  }
}

Answer explainNoPlan(const Scenario& scenario, const CaseResult& result, Messages& messages) {
  if (result.unboundedItem) {
    messages.aboutItem(
        Level::error, "unbounded", *result.unboundedItem, "",
        "its profit grows without end, because as the price falls and volume grows, the cost of a unit falls "
        "faster than the price. Lower its cost exponent, or limit the space or the average stock.");
    return {Status::unbounded};
  }
  Offers offers(scenario.items, result.terms, scenario.capacity);
  const double most = offers.mostRevenue();
  if (result.terms.rule != Case::above || most >= result.terms.level) {
    return shared::noPlan(offers, shared::stockLimits(offers.capacity()), result.allocation.bound, messages);
  }
  messages.add(Level::error, "level-out-of-reach", "priceBreak.level",
               "No prices bring list revenue up to the break level of " + format(result.terms.level) +
                   ": the most possible is " + format(most) + ". Lower the level, or allow the case below it.");
  return {Status::infeasible};
}

Answer reportBest(const Scenario& scenario, const CaseResult& result, Messages& messages) {
  const allocate::Allocation& allocation = result.allocation;
  if (!allocation.exists()) return explainNoPlan(scenario, result, messages);
  Offers offers(scenario.items, result.terms, scenario.capacity);
  Plan plan{result.terms};
  plan.offers.reserve(offers.size());
  for (std::size_t index = 0; index < offers.size(); ++index)
    plan.offers.push_back(offers.offerOf(index, allocation.choices[index]));

  Answer answer = report(scenario, plan);
  shared::addAllocation(answer, "profit", offers, shared::stockLimits(offers.capacity()), allocation, false, messages);
  answer.body["conditions"] = conditionsOf(scenario, plan, allocation.prices);
  const Range levels = scenario.priceBreak.level;
  if (!levels.isPoint() && (plan.terms.level == levels.low || plan.terms.level == levels.high)) {
    messages.add(Level::info, "level-on-bound", "priceBreak.level",
                 std::string("The best break level is the ") + (plan.terms.level == levels.low ? "lowest" : "highest") +
                     " allowed, " + format(plan.terms.level) + ". A wider range may earn more.");
  }
  warnIfImplausible(scenario, plan, allocation, messages);
  explainDrops(offers, plan, messages);
  return answer;
}

}  // namespace

Answer Parts::solve(const Scenario& scenario, Messages& messages) {
  const Case asked = scenario.priceBreak.rule;
  if (asked == Case::none) return reportBest(scenario, solveCase(scenario, asked), messages);

  CaseResult below = solveCase(scenario, Case::below, asked == Case::above ? kInfinity : -kInfinity);
  const double rival = asked == Case::best ? below.profit() : asked == Case::below ? kInfinity : -kInfinity;
  CaseResult above = solveCase(scenario, Case::above, rival);
  Json cases{{"below", summaryOf(below)}, {"above", summaryOf(above)}};
  const bool aboveWins = above.profit() > below.profit() + 1e-9 * below.allocation.magnitude;
  CaseResult& chosen = asked == Case::above || (asked == Case::best && aboveWins) ? above : below;
  if (asked == Case::best) chosen.allocation.bound = std::max(below.allocation.bound, above.allocation.bound);

  Answer answer = reportBest(scenario, chosen, messages);
  if (!chosen.allocation.exists()) return answer;
  Json& priceBreak = answer.body["priceBreak"];
  priceBreak = priceBreakJson(chosen.terms, chosen.allocation.use, chosen.allocation.prices[kRevenue]);
  priceBreak["cases"] = std::move(cases);
  return answer;
}

Answer Parts::evaluate(const Scenario& scenario, const Plan& plan, Messages& messages) {
  const Terms& terms = plan.terms;
  allocate::PerLimit use{};
  for (std::size_t index = 0; index < plan.offers.size(); ++index) {
    allocate::addTo(use, scenario.items[index].under(terms).useOf(plan.offers[index], terms));
  }
  Answer answer = report(scenario, plan);
  shared::addEvaluation(answer, shared::stockLimits(scenario.capacity), use, messages);
  if (terms.rule == Case::none) return answer;
  answer.body["priceBreak"] = priceBreakJson(terms, use, nullptr);
  if (use[kRevenue] - terms.revenueSign() * terms.level > 1e-9 * terms.level) {
    messages.add(Level::warning, "limit-exceeded", "priceBreak.level",
                 "This plan breaks the revenue rule: its list revenue of " + format(std::abs(use[kRevenue])) +
                     " is not " + nameOf(terms.rule) + " the level of " + format(terms.level) + ".");
  } else if (!scenario.priceBreak.level.contains(terms.level)) {
    messages.add(Level::warning, "limit-exceeded", "priceBreak.level",
                 "This plan's break level of " + format(terms.level) + " is outside the range allowed.");
  }
  return answer;
}

}  // namespace lotwise::pricing
