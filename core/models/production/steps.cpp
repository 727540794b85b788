// The working of one item's production cycle. The run comes from a search, so the working checks the condition it
// meets.
#include "models/production/working.hpp"
#include "working/sheet.hpp"

namespace lotwise::production {
namespace {

using namespace lotwise::working;

void processStep(Sheet& sheet, const Process& process) {
  sheet.inputs({{"z", "quality"},
                {"K", "productionRate"},
                {"K_0", "productionRate.scale"},
                {"e_K", "productionRate.exponent"},
                {"p", "unitCost"},
                {"p_0", "unitCost.base"},
                {"p_1", "unitCost.scale"},
                {"e_p", "unitCost.exponent"},
                {"u", "setupCost"},
                {"u_0", "setupCost.base"},
                {"u_1", "setupCost.scale"},
                {"e_u", "setupCost.exponent"},
                {"d_0", "demand"},
                {"d_0", "demand.base"},
                {"d_s", "demand.scale"},
                {"e_d", "demand.exponent"},
                {"alpha", "decay.scale"},
                {"beta", "decay.shape"},
                {"q_s", "decay.qualityScale"},
                {"e_q", "decay.qualityExponent"},
                {"m", "markup"},
                {"h", "holdingCost"},
                {"c", "shortageCost"},
                {"b", "backlogFraction"},
                {"w", "space"}});
  sheet.step("Rates and prices");
  if (!sheet.has("K")) sheet.let("K", "Production rate", "K_0[*z^(-e_K)]", kUnitRate);
  if (!sheet.has("p")) sheet.let("p", "Unit cost", "p_0+p_1[*K^(-e_p)]", kMoney);
  if (!sheet.has("u")) sheet.let("u", "Setup cost", "u_0+u_1[*z^e_u]", kMoney);
  sheet.let("s", "Selling price", "m*p", kMoney);
  sheet.reports("price");
  if (process.drain.display > 0) sheet.let("d_1", "Demand that a unit on show draws", "d_s[*z^e_d]", "/{time}");
  if (process.drain.decayScale == 0) return;
  sheet.alias("theta", "alpha");
  if (process.drain.decayScale != sheet["alpha"])
    sheet.let("theta", "Decay scale at this quality", "q_s*alpha[*z^(-e_q)]");
}

/** With no drain, or a steady one, the stock has a closed form. */
void stockStep(Sheet& sheet, const Process& process, const Cycle& cycle) {
  const Drain& drain = process.drain;
  const bool straight = drain.display == 0 && drain.decayScale == 0;
  const bool steady = !straight && drain.steady();
  sheet.step("Stock rises, then runs down");
  sheet.explain("t_1", "End of the run", cycle.runEnd, kTime, {straight ? "sqrt(2*u*d_0/(h*K*(K-d_0)))" : ""});
  sheet.reports("runEnd");
  if (!straight)
    sheet.note("Stock changes by what is made, less the base demand, less a share that sells from display or decays.");
  if (steady) sheet.let("k", "Share of the stock that drains", "[d_1][+theta]", "/{time}");
  if (!straight && !steady)
    sheet.note(
        "With the decay's scale {theta} and shape {beta}, the stock has no closed form, so its equation is "
        "integrated.");
  sheet.explain("q_max", "Peak stock", cycle.peakStock, kUnits,
                {straight ? "(K-d_0)*t_1" : "(K-d_0)*(1-exp(-k*t_1))/k"}, Source::integral);
  sheet.reports("peakStock");
  sheet.explain("t_2", "Stock runs out", cycle.stockOut, kTime,
                {straight ? "t_1+q_max/d_0" : "t_1+ln(1+k*q_max/d_0)/k"}, Source::integral);
  sheet.reports("stockOut");
  sheet.explain("held", "Area under the stock", cycle.held, "units·{time}",
                {straight ? "q_max*t_2/2" : "(K*t_1-d_0*t_2)/k"}, Source::integral);
}

void cycleSteps(Sheet& sheet, const Process& process, const Cycle& cycle) {
  stockStep(sheet, process, cycle);
  sheet.alias("t_4", "t_2");
  if (cycle.length > cycle.stockOut) {
    sheet.step("Shortage");
    sheet.found("t_4", "End of the cycle", cycle.length, kTime);
    sheet.reports("cycleTime");
    sheet.let("t_3", "Production restarts", "(b*d_0*t_2+(K-d_0)*t_4)/(b*d_0+K-d_0)", kTime);
    sheet.reports("restart");
    sheet.let("B", "Greatest backlog", "b*d_0*(t_3-t_2)", kUnits);
    sheet.reports("maxBacklog");
  }
  const bool waits = sheet.has("t_3");
  sheet.step("Profit");
  sheet.let("made", "Made in a cycle", waits ? "K*(t_1+t_4-t_3)" : "K*t_1", kUnits);
  sheet.reports("produced");
  sheet.let("sold", "Sold in a cycle", waits ? "d_0*t_2[+d_1*held]+K*(t_4-t_3)" : "d_0*t_2[+d_1*held]", kUnits);
  sheet.reports("sold");
  if (process.drain.decayScale > 0) sheet.let("decayed", "Decayed in a cycle", "made-sold", kUnits);
  sheet.let("profit", "Profit", waits ? "(s*sold-p*made-h*held-u-c*B*(t_4-t_2)/2)/t_4" : "(s*sold-p*made-h*held-u)/t_4",
            kMoneyRate);
  sheet.reports("profit");
}

void longerRunStep(Sheet& sheet, const Run& run, Method method) {
  sheet.step("Check: a longer run");
  const bool flat = std::abs(run.profitSlope * run.runEnd) < 1e-5 * std::abs(run.profit);
  sheet.found("gain", "Profit added for each time unit more", flat ? 0 : run.profitSlope, "", Source::integral);
  if (flat) return sheet.note("So a longer or shorter run adds nothing.");
  if (!(sheet["w"] * run.stockSlope > 0)) return;
  sheet.found("rise", "Peak stock added", run.stockSlope, kUnitRate, Source::integral);
  sheet.let("lambda", "Profit for each unit of space", "gain/(w*rise)", kMoneyRate);
  sheet.note(method == Method::total
                 ? "That is the price of space, so a longer run would only pay for the space it took."
                 : "The space is shared out by satisfaction, so this differs from item to item.");
}

void endlessStep(Sheet& sheet, const Process& process) {
  sheet.step("A run that never stops");
  sheet.note("Every longer run earns more, so the profit is the limit, where the stock has settled.");
  const double stock = (process.rate - process.baseDemand) / process.drain.finalRate();
  sheet.explain("q", "Stock in the long run", stock, kUnits, {"(K-d_0)/([d_1][+theta])", "(K-d_0)/d_1"},
                Source::integral);
  sheet.let("profit", "Profit", "s*(d_0[+d_1*q])-p*K-h*q", kMoneyRate);
  sheet.reports("profit");
}

}  // namespace

Json steps(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  const auto cyclesOf = [&](std::size_t index) {
    return Cycles(scenario.items[index].at(scenario.items[index].quality));
  };
  const Decision& decision = plan[request.item];
  Cycles cycles = cyclesOf(request.item);
  Sheet sheet(request, "best", "Production cycle");
  if (decision.made) processStep(sheet, cycles.process());
  if (decision.repeats()) {
    cycleSteps(sheet, cycles.process(), cycles.cycleFor(decision));
    if (decision.runEnd > 0) longerRunStep(sheet, cycles.run(decision.runEnd), scenario.method);
  } else if (decision.made) {
    endlessStep(sheet, cycles.process());
  } else {
    sheet.step("Not made");
    sheet.note("No run of it pays, within the space that there is.");
    sheet.found("profit", "Profit", 0, kMoneyRate);
    sheet.reports("profit");
  }
  const auto profitOf = [&](std::size_t other) { return cyclesOf(other).cycleFor(plan[other]).parts.total(); };
  sheet.answer({"t_1", "t_4", sheet.total("profit", "Profit of all the items", "profit", profitOf)});
  return methodsOf({&sheet}, messages);
}

}  // namespace lotwise::production
