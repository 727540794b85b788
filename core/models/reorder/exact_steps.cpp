#include "models/reorder/exact_steps.hpp"

namespace lotwise::reorder {
namespace {

using namespace lotwise::working;

/** Writes the level in standard units z#, and the demand n# that is expected beyond it. */
void lossLines(Sheet& sheet, const Span& span, bool normal, double level, const std::string& standardised, Text label) {
  if (normal && !span.certain()) {
    if (sheet.gives(standardised, sheet["z"])) {
      sheet.alias("z#", "z");
    } else {
      sheet.let("z#", "In standard units", standardised);
    }
    sheet.let("loss#", "From the loss table", "G(z#)");
  }
  const std::string spread = standardised.substr(standardised.rfind('/') + 1);
  sheet.explain("n#", label, span.at(level).shortfall, kUnits, {spread + "*loss#"}, Source::distribution);
}

void watchedLines(Sheet& sheet, const Item& item, const Policy& policy, const Outcome& outcome) {
  const Span lead = item.demand.over(item.leadTime);
  const bool normal = item.demand.kind == Kind::normal;
  sheet.index("_r");
  lossLines(sheet, lead, normal, policy.level, "(r-mu_X)/sigma_X", "Expected demand beyond the reorder point");
  // With a lot of several standard deviations, the terms at the top of the range are too small to write.
  const bool deep = lead.at(policy.level + policy.quantity).shortfall <= 1e-7 * sheet["n_r"];
  sheet.index("_top");
  if (!deep)
    lossLines(sheet, lead, normal, policy.level + policy.quantity, "(r+Q-mu_X)/sigma_X", "And beyond a lot more");
  sheet.explain("A", "Share of demand not met from stock", outcome.unmet, kShare, {deep ? "n_r/Q" : "(n_r-n_top)/Q"},
                Source::distribution);
  sheet.explain("B", "Average backlog", outcome.backlog, kUnits,
                {deep ? "sigma_X^2*G2(z_r)/Q" : "sigma_X^2*(G2(z_r)-G2(z_top))/Q"}, Source::distribution);
  sheet.reports("averageBacklog");
  sheet.let("I", "Average stock", item.demand.counted() ? "r-mu_X+(Q+1)/2+B" : "r-mu_X+Q/2+B", kUnits);
}

void reviewedLines(Sheet& sheet, const Item& item, const Policy& policy, const Outcome& outcome) {
  const bool normal = item.demand.kind == Kind::normal;
  const Span lead = item.demand.over(item.leadTime);
  sheet.index("_S");
  lossLines(sheet, item.demand.over(item.exposure()), normal, policy.level, "(S-mu_X)/sigma_X",
            "Expected demand beyond the level");
  if (lead.at(policy.level).shortfall > 1e-7 * sheet["n_S"]) {
    if (normal) sheet.let("s_L", "Spread in the lead time alone", "sqrt(sigma^2*L[+D^2*sigma_L^2])", kUnits);
    sheet.index("_L");
    lossLines(sheet, lead, normal, policy.level, "(S-D*L)/s_L", "The same in the lead time alone");
  }
  sheet.explain("A", "Share of demand not met from stock", outcome.unmet, kShare, {"(n_S[-n_L])/(D*R)"},
                Source::distribution);
  sheet.found("B", "Average backlog", outcome.backlog, kUnits, Source::integral);
  sheet.reports("averageBacklog");
  sheet.let("I", "Average stock", "S-D*(L+R/2)+B", kUnits);
}

}  // namespace

void exactSteps(Sheet& sheet, const Item& item, const Policy& policy) {
  const Outcome outcome = item.outcomeOf(policy);
  const bool periodic = item.periodic();
  sheet.step("Best plan");
  bool same = sheet.explain(periodic ? "S" : "r", periodic ? "Order up to" : "Reorder point", policy.level, kUnits,
                            {periodic ? "S_0" : "r_0"});
  sheet.reports(periodic ? "orderUpTo" : "reorderPoint");
  if (!periodic) {
    same &= sheet.explain("Q", "Lot", policy.quantity, kUnits, {"Q_0"});
    sheet.reports("quantity");
  }
  sheet.let("SS", "Safety stock", periodic ? "S-mu_X" : "r-mu_X", kUnits);
  sheet.reports("safetyStock");
  sheet.note(
      same ? "The search by the exact formulas agrees with the textbook's rule."
      : periodic
          ? "The search uses the exact formulas below, so it differs from the textbook's rule."
          : "The search chooses both together by the exact formulas below, so it differs from the textbook's rule.");

  sheet.step("Its service and stock");
  (periodic ? reviewedLines : watchedLines)(sheet, item, policy, outcome);
  sheet.reports("averageStock");
  sheet.let("fill", "Fill rate", "1-A", kShare);
  sheet.reports("fillRate");
  sheet.explain("cycle", "Cycle service", outcome.cycleService, kShare, {periodic ? "Phi(z_S)" : "Phi(z_r)"},
                Source::distribution);
  sheet.reports("cycleService");
  if (item.demand.counted() && item.minCycleService > 0 && policy.level > 0) {
    const double lower = item.demand.over(item.exposure()).at(policy.level - 1).under;
    sheet.found("cycle_below", "The same with one unit less", lower, kShare, Source::distribution);
  }

  sheet.step("Its cost");
  const Text cost = periodic ? "[K/R][+h*I][+b*B][+pi*D*A]" : "[K*D/Q][+h*I][+b*B][+pi*D*A]";
  sheet.let("TC", "Total cost", sheet.has(cost) ? cost : "0", kMoneyRate);
  sheet.reports("cost");
}

}  // namespace lotwise::reorder
