// The working of one item's price and lot. The price comes from a search, so the working checks the condition it meets.
#include "models/pricing/cases.hpp"
#include "models/pricing/working.hpp"
#include "working/common.hpp"

namespace lotwise::pricing {
namespace {

using namespace lotwise::working;

void breakStep(Sheet& sheet, const Scenario& scenario, const Terms& terms, double revenuePrice, const Item& item) {
  if (terms.rule == Case::none) return;
  sheet.step("Price break");
  sheet.inputs(
      {{"B", "/priceBreak.boost.scale"}, {"delta", "/priceBreak.boost.decay"}, {"Lambda", "/priceBreak.level"}});
  if (!sheet.has("Lambda")) sheet.found("Lambda", "Break level", terms.level, kMoneyRate);
  sheet.note(terms.rule == Case::above ? "List revenue is at least {Lambda}, so the discount applies."
                                       : "List revenue is at most {Lambda}, so there is no discount.");
  if (scenario.priceBreak.rule == Case::best) sheet.note("The other side of the break earns no more.");
  if (terms.boost > 0 && !item.curve.isPower())
    sheet.let("a_B", "Demand at no price, boosted", "a+B*exp(-delta*Lambda)", kUnitRate);
  if (revenuePrice > 0) sheet.found("lambda_R", "One more unit of room in the revenue is worth", revenuePrice, "");
  sheet.alias("a", "a_B");
}

void priceStep(Sheet& sheet, const Item& item, const Offer& offer) {
  sheet.step("Price and demand");
  sheet.found("p", "Price", item.listPrice(offer.paid), kMoney);
  sheet.reports("price");
  sheet.alias("paid", "p");
  if (item.discount > 0) sheet.let("paid", "Price after the discount", "(1-mu)*p", kMoney);
  sheet.explain("R", "Demand", offer.demand, kUnitRate,
                {item.curve.isPower() ? "alpha*paid^(-epsilon)" : "a[-b*paid][-c*paid^2]"});
  sheet.reports("demand");
  if (!sheet.has("C")) sheet.let("C", "Unit cost", "c_0*R^(-gamma)", kMoney);
}

void lotStep(Sheet& sheet, const Offer& offer) {
  sheet.step("Lot");
  const Text charged = "h[+lambda_S][+2*lambda_W*w][+2*lambda_I*C]";
  sheet.alias("H", "h");
  if (sheet[charged] > sheet["h"]) sheet.let("H", "Holding, with the limits priced in", charged, kUnitCostRate);
  sheet.explain("Q", "Lot", offer.quantity, kUnits, {"sqrt(2*K*R/H)"});
  sheet.reports("quantity");
}

void marginStep(Sheet& sheet, const Item& item, const Terms& terms) {
  const bool power = item.curve.isPower();
  sheet.step("Check: one more sale");
  sheet.let("slope", "Demand gained by a price lower by one", power ? "epsilon*R/paid" : "[b][+2*c*paid]");
  sheet.let("MR", "It brings", "paid-R/slope", kMoney);
  sheet.alias("MR_list", "MR");
  if (sheet.has("lambda_R") && item.discount > 0) {
    sheet.let("MR_list", "It adds to the list revenue",
              power ? "(epsilon-1)*alpha*p^(-epsilon)/(slope*(1-mu))" : "([2*b*p][+3*c*p^2]-a)/(slope*(1-mu))", kMoney);
  }
  sheet.let("MC", "It costs",
            std::string("[(1-gamma)*]C+K/Q[-lambda_I*gamma*C*Q/R]") +
                (terms.rule == Case::above ? "[-lambda_R*MR_list]" : "[+lambda_R*MR_list]"),
            kMoney);
  const bool equal = std::abs(sheet["MR-MC"]) <= 1e-4 * sheet["paid"];
  sheet.note(equal ? "The two are equal, so no price nearby earns more."
                   : "A bound holds the price here, so the two differ.");
}

}  // namespace

Json steps(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  const Offer& offer = plan.offers[request.item];
  const Item item = scenario.items[request.item].under(plan.terms);
  Sheet sheet(request, "best", "Price and lot");
  sheet.inputs({{"a", "demand.a"},
                {"b", "demand.b"},
                {"c", "demand.c"},
                {"alpha", "demand.scale"},
                {"epsilon", "demand.elasticity"},
                {"C", "unitCost"},
                {"c_0", "unitCost.scale"},
                {"gamma", "unitCost.exponent"},
                {"K", "orderCost"},
                {"h", "holdingCost"},
                {"w", "space"},
                {"mu", "discount"}});
  if (offer.stocked() && offer.demand > 0) {
    const allocate::PerLimit prices = solveUnder(scenario, plan.terms).allocation.prices;
    breakStep(sheet, scenario, plan.terms, prices[kRevenue], item);
    stockLimitPrices(sheet, prices);
    priceStep(sheet, item, offer);
    lotStep(sheet, offer);
    marginStep(sheet, item, plan.terms);
    sheet.step("Profit");
    sheet.let("profit", "Profit", "(paid-C)*R-K*R/Q-h*Q/2", kMoneyRate);
  } else {
    sheet.step("Not sold");
    sheet.note("No price makes it pay, within the limits that there are.");
    sheet.found("profit", "Profit", item.partsOf(offer).total(), kMoneyRate);
  }
  sheet.reports("profit");
  const auto profitOf = [&](std::size_t other) {
    return scenario.items[other].under(plan.terms).partsOf(plan.offers[other]).total();
  };
  sheet.answer({"p", "Q", sheet.total("profit", "Profit of all the items", "profit", profitOf)});
  return methodsOf({&sheet}, messages);
}

}  // namespace lotwise::pricing
