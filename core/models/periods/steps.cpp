// The working of one item's orders: Wagner and Whitin's table, and then each textbook rule as a method of its own.
#include "models/periods/levels.hpp"
#include "models/periods/periods.hpp"
#include "models/periods/programme.hpp"
#include "models/periods/rule_steps.hpp"

namespace lotwise::periods {
namespace {

using namespace lotwise::working;

/** The cell Z_j_t meets the periods up to t, with the last order in j. */
std::string cellOf(std::size_t order, std::size_t last) { return inPeriod(inPeriod("Z", order), last); }

/** The order's own period, after the best way through the periods before it. */
std::string firstCellFormula(const Item& item, const Programme& programme, std::size_t order) {
  const std::size_t first = programme.firstServed[order];
  std::string formula = first == 0 ? "" : indexed("F", first);
  append(formula, inPeriod("K", order));
  for (std::size_t t = first; t < order; ++t) {
    const std::string rate = item.backorderCost.varying.empty() ? std::to_string(order - t) + "*b"
                                                                : "(" + RecordSteps::sumOver("b#", t, order) + ")";
    append(formula, rate + "*" + inPeriod("n", t));
  }
  if (!item.unitCost.varying.empty())
    append(formula, inPeriod("C", order) + "*(" + RecordSteps::sumOver("n#", first, order + 1) + ")");
  return formula;
}

void programmeStep(Sheet& sheet, const RecordSteps& record, const Item& item, const Amounts& net,
                   const Programme& programme) {
  const std::size_t count = item.periods();
  const bool priced = !item.unitCost.varying.empty();
  sheet.step("Least cost up to each period");
  Tableau table = record.tableAcross("Up to");
  table.rows.push_back({"Requirement"});
  for (std::size_t order = 0; order < count; ++order)
    table.rows.push_back({"Last order " + table.columns[order + 1], std::vector<std::string>(count)});
  table.rows.push_back({"Least, F"});
  for (std::size_t last = 0; last < count; ++last) {
    std::string column;
    for (std::size_t order = 0; order <= last; ++order) {
      const std::string purchase = priced ? "+" + inPeriod("C", order) + "*" + inPeriod("n", last) : "";
      const std::string formula = order == last
                                      ? firstCellFormula(item, programme, order)
                                      : cellOf(order, last - 1) + "+" + record.holdingTerm(order, last) + purchase;
      // The second column is written out, to show how every other is found.
      if (last == 1)
        sheet.let(cellOf(order, last), order == 0 ? "Holding for the second period" : "Ordering again for it", formula,
                  kMoney);
      if (last != 1) sheet.cell(cellOf(order, last), "Cost with this last order", formula, kMoney);
      append(column, table.rows[order + 1].cells[last] = cellOf(order, last), ',');
    }
    if (net[last] == 0) append(column, last == 0 ? "0" : indexed("F", last), ',');
    const std::string least = column.find(',') == Text::npos ? column : "min(" + column + ")";
    if (last == 1) sheet.let(inPeriod("F", last), "The cheaper way", least, kMoney);
    if (last != 1) sheet.cell(inPeriod("F", last), "Least cost", least, kMoney);
    table.rows.front().cells.push_back(inPeriod("n", last));
    table.rows.back().cells.push_back(inPeriod("F", last));
    if (programme.lastOrder[last] != Programme::kNoOrder) table.best.push_back(cellOf(programme.lastOrder[last], last));
  }
  for (const Programme::Run& run : programme.runs()) table.chosen.push_back(cellOf(run.order, run.end - 1));
  sheet.table(std::move(table));
  sheet.note("A cell is the least cost before its order, plus the order cost, plus the holding up to its column.");
  if (sheet.has("A_1")) sheet.note("It leaves out the holding of the stock left above, which every plan pays.");
  if (priced) sheet.note("It includes the price of the units.");
  if (item.mayWait) sheet.note("Earlier demand waits for the order where that is cheaper.");
}

void orderSteps(Sheet& sheet, const RecordSteps& record, const Item& item, const Amounts& net, const Amounts& orders) {
  std::vector<std::string> covers(orders.size());
  if (receiptsCanClearBacklog(item)) {
    sheet.step("Orders");
    sheet.note(
        "Demand may wait for a scheduled receipt, so the search compares every level of stock, and not net "
        "requirements.");
  } else {
    const Programme programme(item, net);
    programmeStep(sheet, record, item, net, programme);
    sheet.step("Orders");
    sheet.note(
        "Trace back from the last column. Each marked cell gives an order, and the column before that order gives the "
        "next.");
    for (const Programme::Run& run : programme.runs())
      covers[run.order] = RecordSteps::sumOver("n#", run.first, run.end);
  }
  for (std::size_t t = 0; t < orders.size(); ++t) {
    if (orders[t] == 0) continue;
    sheet.explain(inPeriod("Q", t), "Order in period " + std::to_string(t + 1), orders[t], kUnits, {covers[t]});
    sheet.reports("orders." + std::to_string(t));
  }
}

void longPlanSteps(Sheet& sheet, const Item& item, const Amounts& orders) {
  const CostParts cost = ledgerOf(item, orders).cost;
  sheet.step("Cost");
  sheet.note("The plan has too many periods for its table. The record has its orders and its stock.");
  const auto first = std::find_if(orders.begin(), orders.end(), [](double amount) { return amount > 0; });
  sheet.found("Q_first", "First order", first == orders.end() ? 0 : *first, kUnits);
  sheet.reports("firstOrder");
  sheet.found("TC_order", "Ordering", cost.ordering, kMoney);
  sheet.found("TC_hold", "Holding", cost.holding, kMoney);
  if (cost.backorder > 0) sheet.found("TC_wait", "Backorders", cost.backorder, kMoney);
  if (cost.purchase > 0) sheet.found("TC_buy", "Purchases", cost.purchase, kMoney);
  sheet.let("TC", "Total cost", "TC_order+TC_hold[+TC_wait][+TC_buy]", kMoney);
  sheet.reports("cost");
  sheet.answer({"Q_first"});
}

void answerWithOrders(Sheet& sheet, std::size_t periods) {
  for (std::size_t t = 0; t < periods; ++t) sheet.answer({inPeriod("Q", t)});
}

void bestMethod(Sheet& sheet, const Scenario& scenario, const Plan& plan, const Input& input) {
  const Item& item = scenario.items[sheet.item()];
  const Amounts& orders = plan[sheet.item()];
  if (item.periods() <= kMostTabled) {
    RecordSteps record(sheet, item, input);
    orderSteps(sheet, record, item, netDemand(item), orders);
    record.recordAndCost(orders, true);
    answerWithOrders(sheet, item.periods());
  } else {
    longPlanSteps(sheet, item, orders);
  }
  const auto costOf = [&](std::size_t other) { return ledgerOf(scenario.items[other], plan[other]).cost.total(); };
  sheet.answer({sheet.total("TC", "Total cost of all the items", "cost", costOf)});
}

void ruleMethod(Sheet& sheet, const Heuristic& heuristic, const Item& item, const Amounts& best, const Input& input) {
  const Amounts net = netDemand(item);
  RecordSteps record(sheet, item, input);
  ruleSteps(sheet, record, heuristic, item, net);
  record.recordAndCost(ordersBy(heuristic, item, net, economicLotOf(item, net)), false);
  sheet.found("TC_best", "Cost of the best plan", ledgerOf(item, best).cost.total(), kMoney);
  sheet.reports("cost");
  sheet.let("extra", "The rule's cost beyond it", "TC-TC_best", kMoney);
  sheet.reports("extraCost." + std::string(heuristic.key));
  answerWithOrders(sheet, item.periods());
  sheet.answer({"TC"});
  sheet.conclude(sheet["extra"] == 0 ? "This rule costs {TC}, as the best plan does."
                                     : "This rule costs {TC}, which is {extra} more than the best plan.");
}

}  // namespace

Json steps(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  const Item& item = scenario.items[request.item];
  Sheet best(request, "best", "Wagner-Whitin");
  std::deque<Sheet> rules;
  std::vector<const Sheet*> methods{&best};
  bool ruleWanted = false;
  for (const Heuristic& heuristic : kHeuristics) {
    if (item.periods() > kMostTabled) break;
    Sheet& sheet = rules.emplace_back(request, heuristic.key, heuristic.label);
    if (sheet.wanted()) ruleMethod(sheet, heuristic, item, plan[request.item], *request.input);
    ruleWanted |= sheet.wanted();
    methods.push_back(&sheet);
  }
  if (best.wanted() || !ruleWanted) bestMethod(best, scenario, plan, *request.input);
  return methodsOf(methods, messages);
}

}  // namespace lotwise::periods
