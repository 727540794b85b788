// The working of one item's lot: the square-root formula at each price, the cost, and when to order.
#include "models/eoq/cycle.hpp"
#include "models/eoq/lots.hpp"
#include "models/eoq/working.hpp"
#include "working/common.hpp"

namespace lotwise::eoq {
namespace {

using namespace lotwise::working;

/** Of a long price list, the working compares the tiers around the chosen one. */
constexpr std::size_t kMostTiers = 8;

Text lotName(bool made) { return made ? "Economic production quantity" : "Economic order quantity"; }

bool isLimited(const Sheet& sheet) { return sheet.has("lambda_W") || sheet.has("lambda_I") || sheet.has("lambda_S"); }

/** Writes EOQ#, or Q# itself where that is the `lot`. */
void economicLotLines(Sheet& sheet, double lot) {
  holdingFromRate(sheet);
  if (sheet.has("b")) {
    const bool squeezed = sheet["b[-lambda_W*w]"] < 0;
    sheet.let("x#", "Share of demand met from stock",
              squeezed ? "max(0,b-lambda_W*w)/(b+h#[+lambda_S])" : "(b[-lambda_W*w])/(b+h#[+lambda_S])");
  }
  if (isLimited(sheet)) {
    sheet.let("H#", "Holding, with the limits priced in",
              sheet.has("b")     ? "((h#[+lambda_S])*x#^2+b*(1-x#)^2[+2*lambda_W*w*x#])[*rho][+2*lambda_I*C#]"
              : sheet.has("rho") ? "(h#[+lambda_S][+2*lambda_W*w])*rho[+2*lambda_I*C#]"
                                 : "h#[+lambda_S][+2*lambda_W*w][+2*lambda_I*C#]",
              kUnitCostRate);
  }
  const Text formula = isLimited(sheet) ? "sqrt(2*D*(K[+V#])/H#)" : "sqrt(2*D*(K[+V#])/(h#[*rho][*x#]))";
  if (sheet.gives(formula, lot)) {
    sheet.explain("Q#", lotName(sheet.has("P")), lot, kUnits, {formula});
  } else {
    sheet.let("EOQ#", lotName(sheet.has("P")), formula, kUnits);
  }
}

/** Compares the whole packs or units on either side of the EOQ, if the lot is one of them. */
bool roundingLines(Sheet& sheet, const Item& item, double lot) {
  const Text down = "floor(EOQ#[/pack])[*pack]";
  const Text up = "ceil(EOQ#[/pack])[*pack]";
  const Range sides{sheet[down], sheet[up]};
  const bool open = sides.low > 0 && item.rule.bounds.contains(sides.low) && item.rule.bounds.contains(sides.high);
  if (!item.rule.grid || !open || !item.breaks.empty() || isLimited(sheet)) return false;
  if (!sheet.gives(down, lot) && !sheet.gives(up, lot)) return false;
  if (!sheet.has("pack") && sheet.gives("round(EOQ)", lot)) return false;
  sheet.let("Q_down", "Rounded down", down, kUnits);
  sheet.let("Q_up", "Rounded up", up, kUnits);
  sheet.let("TC_down", "Ordering and stock, rounded down", "D*K/Q_down+h[*rho][*x]*Q_down/2", kMoneyRate);
  sheet.let("TC_up", "Ordering and stock, rounded up", "D*K/Q_up+h[*rho][*x]*Q_up/2", kMoneyRate);
  return sheet.explain("Q", "The cheaper lot", lot, kUnits, {"Q_down", "Q_up"});
}

/** Writes the lot Q#. Names its mean price c#, its holding cost hc# and its share from stock s# for the cost. */
void lotLines(Sheet& sheet, const Item& item, const Lot& lot) {
  if (!sheet.has("Q#") && !roundingLines(sheet, item, lot.quantity) &&
      !ruledLot(sheet, "Q#", "Lot", lot.quantity, "EOQ#", sheet.has("q#") ? "q#" : "")) {
    sheet.note(isLimited(sheet) ? "The search moves the lot from there, so that all the lots fit the limits."
                                : "The formula only comes near here, so a search settles the lot.");
  }
  if (item.breaks.empty()) sheet.reports("quantity");
  sheet.alias("c#", "C#");
  sheet.alias("hc#", "h#");
  sheet.alias("s#", "x#");
  if (sheet["V#"] > 0) {
    sheet.let("c#", "Mean price of the lot", "C#+V#/Q#", kMoney);
    if (sheet.has("i")) sheet.let("hc#", "Holding cost at that price", "i*c#", kUnitCostRate);
  }
  if (sheet.has("b") && !sheet.gives("x#", lot.inStock))
    sheet.explain("s#", "Share met from stock with this lot", lot.inStock, "", {"b/(b+hc#)"});
}

constexpr Text kHolding = "hc#[*rho]*Q#*s#^2/2";
constexpr Text kPlainHolding = "hc#[*rho]*Q#/2";
constexpr Text kWaiting = "b[*rho]*Q#*(1-s#)^2/2";

void costStep(Sheet& sheet) {
  sheet.step("Cost");
  sheet.let("TC_order", sheet.has("P") ? "Setups" : "Ordering", "D*K/Q#", kMoneyRate);
  sheet.reports("breakdown.ordering");
  sheet.let("TC_hold", "Holding", sheet.has("b") ? kHolding : kPlainHolding, kMoneyRate);
  sheet.reports("breakdown.holding");
  if (sheet.has("b")) sheet.let("TC_wait", "Backorders", kWaiting, kMoneyRate);
  const bool buys = sheet["c#"] > 0;
  sheet.let(buys ? "TC_stock" : "TC", buys ? "Cost without the purchases" : "Total cost", "TC_order+TC_hold[+TC_wait]",
            kMoneyRate);
  if (buys) sheet.let("TC", "Total cost, with the purchases", "D*c#+TC_stock", kMoneyRate);
  sheet.reports("cost");
}

/** Names the tier's price C# and its start q#. The price list may be in any order. */
void nameTier(Sheet& sheet, const Item& item, std::size_t index, const std::vector<Record>& breaks) {
  sheet.index(indexed("", index + 1));
  sheet.alias("i#", "i");
  sheet.alias("h#", "h");
  if (index == 0) return sheet.inputs({{"C#", "unitCost"}});
  const auto same = [&](const Record& one) { return one.number("from") == item.tier(index).from; };
  const std::string path =
      "priceBreaks." + std::to_string(std::find_if(breaks.begin(), breaks.end(), same) - breaks.begin());
  sheet.inputs({{"q#", path + ".from"}, {"C#", path + ".unitCost"}});
}

/** Compares the best lot at each price, and leaves the index on the chosen tier. */
void tierSteps(Sheet& sheet, const Item& item, const Lot& planned, const allocate::PerLimit& prices,
               const std::vector<Record>& breaks) {
  const std::size_t chosen = item.tierIndexAt(planned.quantity);
  const std::size_t count = item.breaks.size() + 1;
  const std::size_t first = count <= kMostTiers ? 0 : chosen - std::min(chosen, kMostTiers / 2);
  const std::size_t end = std::min(count, first + kMostTiers);
  for (std::size_t index = first; index < std::min(count, end + 1); ++index) nameTier(sheet, item, index, breaks);
  const std::vector<Item> alone{item};
  Lots lots(alone);
  std::string costs;
  for (std::size_t index = first; index < end; ++index) {
    sheet.index(indexed("", index + 1));
    if (item.tierRange(index).empty()) continue;
    sheet.step(index == 0 ? "At {C#} a unit" : "At {C#} a unit, from {q#}");
    if (item.tier(index).base > 0) {
      const std::string premium = "[" + indexed("V", index) + "]+(" + indexed("C", index) + "-C#)*q#";
      sheet.explain("V#", "Paid beyond this price for the earlier units", item.tier(index).base, kMoney, {premium});
    }
    const Range open = lots.domain(0).within(item.tierRange(index));
    const allocate::Response best = open.empty() ? allocate::Response{} : lots.best(0, prices, open, NAN);
    if (index != chosen && !best.exists()) {
      sheet.note("No lot that is allowed has this price.");
      continue;
    }
    const Lot lot = index == chosen ? planned : Lot{best.position, best.companion};
    economicLotLines(sheet, lot.quantity);
    if (index != chosen && sheet["EOQ#"] >= sheet[indexed("q", index + 2)]) {
      sheet.note("That lot reaches the next break, at {" + indexed("q", index + 2) + "}, so this price is ruled out.");
      continue;
    }
    lotLines(sheet, item, lot);
    const std::string carrying =
        sheet.has("b") ? std::string(kHolding) + "+" + std::string(kWaiting) : std::string(kPlainHolding);
    sheet.let("TC#", "Total cost", "[D*c#]+D*K/Q#+" + carrying, kMoneyRate);
    append(costs, indexed("TC", index + 1), ',');
  }
  sheet.index(indexed("", chosen + 1));
  sheet.step("The best price");
  const bool compared = costs.find(',') != Text::npos;
  sheet.explain("TC", "Total cost", sheet["TC#"], kMoneyRate, {compared ? "min(" + costs + ")" : costs, "TC#"});
  sheet.reports("cost");
  if (sheet["min(" + costs + ")"] < sheet["TC"] * (1 - 1e-6))
    sheet.note("A cheaper lot would take too much of the limits.");
  sheet.let("Q", "Lot", "Q#", kUnits);
  sheet.reports("quantity");
}

void timingSteps(Sheet& sheet, const Item& item, const Lot& lot) {
  sheet.step("Cycle");
  sheet.let("N", "Orders", "D/Q", "/{time}");
  sheet.let("T", "Time between orders", "Q/D", kTime);
  sheet.reports("cycleTime");
  if (sheet.has("P")) sheet.let("t_p", "Length of a run", "Q/P", kTime);
  if (sheet.has("P") || sheet.has("b")) {
    sheet.let("I_max", "Peak stock", sheet.has("b") ? "[rho*]Q*s#" : "rho*Q", kUnits);
    sheet.reports("peakStock");
  }
  if (sheet.has("b")) {
    sheet.let("B", "Greatest backlog", "[rho*]Q*(1-s#)", kUnits);
    sheet.reports("maxBacklog");
  }
  if (item.leadTime == 0 && !sheet.has("b")) return;

  sheet.step("Reorder point");
  const Cycle cycle = cycleOf(item, lot);
  sheet.alias("L_e", "L");
  if (cycle.ordersOutstanding > 0) {
    sheet.let("n", "Earlier orders still on the way", "floor(L/T)");
    sheet.reports("ordersOutstanding");
    sheet.let("L_e", "Lead time less those cycles", "L-n*T", kTime);
  }
  const bool duringRun = cycle.length - cycle.orderAhead < cycle.supplyTime;
  sheet.let("r", "Reorder point", duringRun ? "(P-D)*(T-L_e)[-B]" : item.leadTime > 0 ? "D*L_e[-B]" : "-B", kUnits);
  sheet.reports("reorderPoint");
  if (duringRun) sheet.note("The order goes out during a run, while stock is still rising.");
  if (sheet["r"] < 0) sheet.note("Below zero, it is a backlog.");
  if (cycle.ordersOutstanding > 0 && !sheet.has("P"))
    sheet.let("r_position", "Counting what is on order", "D*L[-B]", kUnits);
}

}  // namespace

Json steps(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  const Item& item = scenario.items[request.item];
  const Lot& lot = plan[request.item];
  Sheet sheet(request, "best", lotName(item.swingShare < 1));
  sheet.inputs({{"D", "demand"},
                {"K", "orderCost"},
                {"C", "unitCost"},
                {"h", "holdingCost"},
                {"i", "holdingRate"},
                {"b", "backorderCost"},
                {"P", "productionRate"},
                {"L", "leadTime"},
                {"w", "space"},
                {"Q_min", "minQuantity"},
                {"Q_max", "maxQuantity"},
                {"pack", "packSize"}});
  if (item.demand == 0) {
    sheet.step("No demand");
    sheet.let("TC", "Total cost", "D*C", kMoneyRate);
    sheet.reports("cost");
    sheet.note("With no demand, nothing is ordered.");
  } else {
    const allocate::PerLimit prices = limitPrices(scenario);
    stockLimitPrices(sheet, prices);
    sheet.step(item.breaks.empty() ? "Lot" : "Gradual supply");
    if (sheet.has("P")) sheet.let("rho", "Share of a lot that builds up as stock", "1-D/P");
    if (item.breaks.empty()) {
      economicLotLines(sheet, lot.quantity);
      lotLines(sheet, item, lot);
      costStep(sheet);
    } else {
      tierSteps(sheet, item, lot, prices, request.input->items()["priceBreaks"].record(request.item).elements());
    }
    timingSteps(sheet, item, lot);
  }
  const auto costOf = [&](std::size_t other) { return scenario.items[other].partsOf(plan[other]).total(); };
  sheet.answer({"Q", "r", "T", sheet.total("TC", "Total cost of all the items", "cost", costOf)});
  return methodsOf({&sheet}, messages);
}

}  // namespace lotwise::eoq
