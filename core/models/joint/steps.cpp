// The working of a shared delivery: the multiples, the base period, the next best plan, and the saving.
#include "models/joint/joint.hpp"
#include "working/common.hpp"

namespace lotwise::joint {
namespace {

using namespace lotwise::working;

/** Of more items, the working has the chosen one and the most frequent one, and a sum for the rest. */
constexpr std::size_t kMostWorkedItems = 8;

bool ties(double cost, double other) { return std::abs(cost - other) <= 1e-9 * cost; }

/** The cheapest other multiples that are the best at some base period. Empty if there are none. */
std::vector<double> nextBestMultiples(const Scenario& scenario, const Plan& plan) {
  std::vector<double> best;
  double least = kInfinity;
  for (const double period : Range{plan.basePeriod / 3, scenario.together().bestPeriod()}.points(400)) {
    std::vector<double> multiples = scenario.bestMultiples(period);
    const double cost = scenario.familyOf(multiples).leastCost();
    if (multiples == plan.multiples || cost >= least) continue;
    least = cost;
    best = std::move(multiples);
  }
  return best;
}

class JointSteps {
 public:
  JointSteps(Sheet& sheet, const Scenario& scenario, const Plan& plan)
      : sheet_(sheet), scenario_(scenario), plan_(plan) {
    const std::vector<Item>& items = scenario.items;
    const auto cycleOf = [&](std::size_t index) {
      return items[index].holdingSlope() > 0 ? items[index].ownCycle() : kInfinity;
    };
    for (std::size_t index = 0; index < items.size(); ++index) {
      if (cycleOf(index) < cycleOf(lead_)) lead_ = index;
    }
    for (std::size_t index = 0; index < items.size(); ++index) {
      if (items[index].demand == 0) continue;
      const bool worked = items.size() <= kMostWorkedItems || index == sheet.item() || index == lead_;
      (worked ? worked_ : others_).push_back(index);
    }
    sheet.inputs({{"K", "/jointOrderCost"}});
    forEachItem([&](std::size_t index) {
      sheet.inputsOf(
          index,
          {{"D#", "demand"}, {"k#", "orderCost"}, {"h#", "holdingCost"}, {"i#", "holdingRate"}, {"C#", "unitCost"}},
          sheet.itemName(index) + " · ");
    });
  }

  void ownCycles() {
    sheet_.step("Holding costs");
    forEachItem([&](std::size_t index) { holdingFromRate(sheet_, sheet_.itemName(index)); });
    sheet_.step("Each item's own cycle, if deliveries were free");
    forEachItem([&](std::size_t index) {
      if (sheet_["h#"] > 0) sheet_.let("tau#", sheet_.itemName(index), "sqrt(2*k#/(h#*D#))", kTime);
    });
    if (scenario_.items[sheet_.item()].demand == 0) sheet_.note("An item with no demand is never ordered.");
  }

  /** Silver's rule gives a first estimate, which is most often the best. */
  void multiples() {
    sheet_.step("Multiples");
    sheet_.index(indexed("", lead_ + 1));
    sheet_.let("T_0", "Cycle of the most frequent item, if it paid for the deliveries", "sqrt(2*(K+k#)/(h#*D#))",
               kTime);
    bool estimated = true;
    forEachItem([&](std::size_t index) {
      estimated &= sheet_.explain("m#", sheet_.itemName(index), plan_.multiples[index], "",
                                  {"round(tau#/T_0)", "max(1,round(tau#/T_0))"});
      sheet_.reports("/items." + std::to_string(index) + ".multiple");
    });
    sheet_.note(estimated ? "The search over every base period confirms these."
                          : "Where rounding does not give the best multiple, the search over every base period does.");
  }

  void basePeriod() {
    sheet_.step("Base period and cost");
    const Family rest = familyOfOthers(plan_.multiples);
    if (!others_.empty()) {
      sheet_.found("A_others", "The other items' share of the order cost", rest.ordering, kMoney, Source::items);
      sheet_.found("B_others", "The other items' holding", rest.holding, "{currency}/{time}²", Source::items);
    }
    sheet_.let("A", "Order cost of an average delivery", "K+" + sumOf("k#/m#") + "[+A_others]", kMoney);
    sheet_.let("B", "Holding factor", sumOf("h#*D#*m#") + "[+B_others]", "{currency}/{time}²");
    sheet_.explain("T", "Base period", plan_.basePeriod, kTime, {"sqrt(2*A/B)"});
    sheet_.reports("/basePeriod");
    sheet_.let("TC", "Total cost", "A/T+B*T/2", kMoneyRate);
    sheet_.reports("/cost");
    sheet_.step("Lots");
    forEachItem([&](std::size_t index) {
      sheet_.let("Q#", "Lot of " + sheet_.itemName(index), "D#*m#*T", kUnits);
      sheet_.reports("/items." + std::to_string(index) + ".quantity");
    });
  }

  void runnerUp() {
    const std::vector<double> multiples = others_.empty() ? nextBestMultiples(scenario_, plan_) : std::vector<double>();
    if (multiples.empty()) return;
    sheet_.step("Check: the next best multiples");
    forEachItem([&](std::size_t index) {
      sheet_.alias("n#", "m#");
      if (multiples[index] != plan_.multiples[index]) sheet_.found("n#", sheet_.itemName(index), multiples[index], "");
    });
    sheet_.let("A_next", "Order cost of an average delivery", "K+" + sumOf("k#/n#"), kMoney);
    sheet_.let("B_next", "Holding factor", sumOf("h#*D#*n#"), "{currency}/{time}²");
    sheet_.let("T_next", "Their best base period", "sqrt(2*A_next/B_next)", kTime);
    sheet_.let("TC_next", "Their cost", "A_next/T_next+B_next*T_next/2", kMoneyRate);
    if (ties(sheet_["TC"], sheet_["TC_next"])) sheet_.note("They tie with the plan, so either answer is right.");
  }

  void savings() {
    sheet_.step("Saving");
    double alone = 0;
    for (const std::size_t index : others_) alone += scenario_.alone(scenario_.items[index]).leastCost();
    if (!others_.empty()) {
      const Family rest = familyOfOthers(std::vector<double>(scenario_.items.size(), 1));
      sheet_.found("TC_others", "The other items, each alone", alone, kMoneyRate, Source::items);
      sheet_.found("k_others", "Their order costs", rest.ordering, kMoney, Source::items);
      sheet_.found("hD_others", "Their holding", rest.holding, "{currency}/{time}²", Source::items);
    }
    forEachItem([&](std::size_t index) {
      sheet_.let("TC#", sheet_.itemName(index) + " alone, at its own EOQ", "sqrt(2*(K+k#)*h#*D#)", kMoneyRate);
    });
    sheet_.let("TC_alone", "Each item alone", sumOf("TC#") + "[+TC_others]", kMoneyRate);
    sheet_.let("saving_alone", "Saving on that", "TC_alone-TC", kMoneyRate);
    sheet_.reports("/saving.alone");
    sheet_.let("TC_together", "All on every delivery",
               "sqrt(2*(K+" + sumOf("k#") + "[+k_others])*(" + sumOf("h#*D#") + "[+hD_others]))", kMoneyRate);
    sheet_.let("saving_together", "Saving on that", "TC_together-TC", kMoneyRate);
    sheet_.reports("/saving.together");
    if (!ties(sheet_["TC"], sheet_["TC_together"])) return;
    const bool together = std::all_of(plan_.multiples.begin(), plan_.multiples.end(), [](double m) { return m == 1; });
    sheet_.note(together ? "The plan has all on every delivery, so that saving is none."
                         : "Having all on every delivery ties with the plan. Either answer is right.");
  }

  void answer() {
    sheet_.answer({"T"});
    forEachItem([&](std::size_t) { sheet_.answer({"Q#"}); });
    sheet_.answer({"TC"});
  }

 private:
  void forEachItem(const std::function<void(std::size_t)>& write) {
    for (const std::size_t index : worked_) {
      sheet_.index(indexed("", index + 1));
      write(index);
    }
  }

  std::string sumOf(Text term) const {
    std::string terms;
    for (const std::size_t index : worked_) append(terms, withIndex(term, indexed("", index + 1)));
    return terms;
  }

  Family familyOfOthers(const std::vector<double>& multiples) const {
    Family family;
    for (const std::size_t index : others_) family.add(scenario_.items[index], multiples[index]);
    return family;
  }

  Sheet& sheet_;
  const Scenario& scenario_;
  const Plan& plan_;
  /** The item with the shortest cycle of its own. */
  std::size_t lead_ = 0;
  std::vector<std::size_t> worked_;
  std::vector<std::size_t> others_;
};

}  // namespace

Json steps(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  Sheet sheet(request, "best", "Joint replenishment");
  JointSteps writer(sheet, scenario, plan);
  writer.ownCycles();
  writer.multiples();
  writer.basePeriod();
  if (scenario.items.size() > 1) {
    writer.runnerUp();
    writer.savings();
  }
  writer.answer();
  return methodsOf({&sheet}, messages);
}

}  // namespace lotwise::joint
