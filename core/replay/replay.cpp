#include "replay/replay.hpp"

#include "estimate/read.hpp"
#include "models/reorder/remarks.hpp"
#include "replay/contender.hpp"

namespace lotwise::replay {
namespace {

constexpr std::array<std::string_view, 3> kContenderKeys{"plan", "spreadsheet", "plainFit"};
enum ContenderIndex : std::size_t { kPlan, kSpreadsheet, kPlainFit };

struct Request {
  forecast::History history;
  std::vector<forecast::Correction> corrections;
  std::string_view chosenKind;
  std::size_t periods;
  /** 0 for never. */
  std::size_t every;

  /** The first period that is replayed, on the history's axis. */
  std::size_t cut() const { return history.length() - periods; }
};

/** The usual lengths of a moving average: four weeks of days, a quarter of weeks, or a year of months. */
std::size_t movingWindowOf(const forecast::Calendar& calendar) {
  return calendar.week > 1 ? calendar.weeks(4) : calendar.weeks(13, 12);
}

class Trial {
 public:
  Trial(const Input& input, const Request& request, Messages& messages)
      : input_(input),
        request_(request),
        messages_(messages),
        facts_(estimate::factsOf(input.items(), request.history)) {
    // Today's shelf says nothing of the shelf at the time.
    for (forecast::ItemFacts& facts : facts_) facts.noStock = facts.hasStock = false;
  }

  /** False, with messages, if the first plan cannot be made, or if an item lacks a field that it comes to need. */
  bool run(const Progress& progress) {
    if (!start()) return false;
    const int periods = static_cast<int>(request_.periods);
    std::vector<double> sold(facts_.size());
    for (int period = contenders_[kPlan].firstPeriod(); period < periods; ++period) {
      if (period > 0) planFor(period);
      if (messages_.hasErrors()) return false;
      for (std::size_t item = 0; item < sold.size(); ++item) {
        sold[item] = request_.history.items[item][request_.cut() + period];
        if (period >= 0 && sold[item] > 0) aimed_[item] += aims_[item] * sold[item];
      }
      for (Contender& contender : contenders_) contender.run(period, sold);
      if (progress && period >= 0) progress((period + 1.0) / periods);
    }
    return true;
  }

  Answer report() const {
    Rows rows(facts_.size());
    double weightedSales = 0;
    double weightedAims = 0;
    for (std::size_t item = 0; item < facts_.size(); ++item) {
      const double sold = contenders_[kPlan].tallyOf(item).demand;
      const double weight = contenders_[kPlan].rules().scenario.items[item].weight;
      weightedSales += weight * sold;
      weightedAims += weight * aimed_[item];
      rows.startRow();
      rows.add("sold", sold);
      rows.add("aim", sold > 0 ? withoutRounding(aimed_[item] / sold) : aims_[item]);
      for (std::size_t at = 0; at < contenders_.size(); ++at) contenders_[at].addRow(rows, kContenderKeys[at], item);
    }
    const double aim = weightedSales > 0 ? withoutRounding(weightedAims / weightedSales) : 1;
    const bool missed = contenders_[kPlan].fillRate() < aim - 5e-5;
    remark(weightedSales > 0, missed, aim);
    Json body{{"periods", request_.periods},
              {"every", request_.every > 0 ? Json(request_.every) : Json()},
              {"sold", rows.total("sold")},
              {"aim", aim},
              {"missed", missed},
              {"byPeriod", {{"sold", contenders_[kPlan].soldByPeriod()}}}};
    for (std::size_t at = 0; at < contenders_.size(); ++at) {
      body[std::string(kContenderKeys[at])] = contenders_[at].totals();
      body["byPeriod"][std::string(kContenderKeys[at])] = contenders_[at].byPeriod();
    }
    return {Status::evaluated, std::move(body), std::move(rows)};
  }

 private:
  /** A mean of many equal aims should be that aim, to the last digit. */
  static double withoutRounding(double aim) { return std::round(aim * 1e12) / 1e12; }

  void forecastFrom(std::size_t end) {
    demands_.clear();
    for (const auto& item : forecast::forecast(request_.history, end, facts_, request_.corrections).items) {
      demands_.push_back(estimate::demandOf(item, request_.history.period, request_.chosenKind));
    }
  }

  std::array<Rules, 2> rivalsFrom(std::size_t end) const {
    const std::size_t window = request_.every > 0 ? std::min(movingWindowOf(request_.history.calendar), end) : end;
    return {spreadsheetRules(input_, {request_.history, end - window, end}, aims_, messages_),
            plainFitRules(input_, {request_.history, 0, end}, messages_)};
  }

  bool start() {
    const double period = request_.history.period;
    forecastFrom(request_.cut());
    std::optional<Rules> rules = planFromForecast(input_, demands_, 0, period, messages_);
    if (!rules && !messages_.hasErrors()) {
      messages_.add(Level::error, "limits-conflict", "limits", "No plan meets the limits at the start of the replay.");
    }
    if (!rules) return false;
    aims_ = aimsOf(*rules);
    aimed_.assign(aims_.size(), 0);
    std::array<Rules, 2> rivals = rivalsFrom(request_.cut());
    if (messages_.hasErrors()) return false;
    contenders_.emplace_back(std::move(*rules), period, request_.cut(), true);
    for (Rules& rival : rivals) contenders_.emplace_back(std::move(rival), period, request_.cut(), false);
    return true;
  }

  /** Between two forecasts, a buyer still follows the last one's outlook from review to review. */
  void planFor(int period) {
    const std::size_t age = request_.every > 0 ? period % request_.every : period;
    const std::size_t now = request_.cut() + period;
    if (age == 0) forecastFrom(now);
    bool due = age == 0;
    for (std::size_t item = 0; item < demands_.size() && !due; ++item) {
      due = !demands_[item].outlook.empty() && contenders_[kPlan].reviewsIn(item, period);
    }
    if (!due) return;
    if (std::optional<Rules> rules = planFromForecast(input_, demands_, age, request_.history.period, messages_)) {
      aims_ = aimsOf(*rules);
      contenders_[kPlan].follow(std::move(*rules));
    } else {
      ++periodsWithoutPlan_;
    }
    if (age > 0) return;
    auto [spreadsheet, plainFit] = rivalsFrom(now);
    contenders_[kSpreadsheet].follow(std::move(spreadsheet));
    contenders_[kPlainFit].follow(std::move(plainFit));
  }

  void remark(bool anySold, bool missed, double aim) const {
    if (!anySold) {
      messages_.add(Level::warning, "nothing-sold", "periods", "Nothing was sold in the periods that are replayed.");
    }
    if (missed) {
      messages_.add(Level::warning, "aim-missed", "",
                    "The aim was missed: the plan would have met " + reorder::percent(contenders_[kPlan].fillRate()) +
                        " of demand from stock, against an aim of " + reorder::percent(aim) + ".");
    }
    if (periodsWithoutPlan_ > 0) {
      messages_.add(Level::warning, "plan-not-renewed", "limits",
                    "In " + format(periodsWithoutPlan_) +
                        " of the periods, no plan met the limits, so the replay kept the last plan that did.");
    }
  }

  const Input& input_;
  const Request& request_;
  Messages& messages_;
  std::vector<forecast::ItemFacts> facts_;
  std::vector<estimate::Demand> demands_;
  std::vector<Contender> contenders_;
  /** Each item's present aim, and the sum of its aims times its sales so far. */
  std::vector<double> aims_;
  std::vector<double> aimed_;
  int periodsWithoutPlan_ = 0;
};

std::optional<Request> readRequest(const Input& input, Node call, Messages& messages) {
  std::optional<forecast::History> history = estimate::readHistory(call, messages);
  if (!history) return {};
  const auto count = [](Node node) { return node.is(Type::number) ? Range{0, 1e9}.clamp(node.number()) : 0; };
  const double periods = count(call["periods"]);
  if (history->items.size() != input.items().size() || !(periods >= 1 && periods < history->length())) {
    messages.add(Level::error, "conflict", "sales",
                 "The sales must have a row for each item, and more periods than are replayed.");
    return {};
  }
  const Node options = call["options"];
  std::vector<forecast::Correction> corrections = estimate::readCorrections(options["corrections"], *history, messages);
  if (messages.hasErrors()) return {};
  return Request{std::move(*history), std::move(corrections), call["scenario"]["defaults"]["demand"]["kind"].text(),
                 static_cast<std::size_t>(periods), static_cast<std::size_t>(count(options["every"]))};
}

}  // namespace

Answer replay(const Model& reorder, Node call, Messages& messages, const Progress& progress) {
  const Input input(reorder, call, messages);
  if (messages.hasErrors()) return {};
  const std::optional<Request> request = readRequest(input, call, messages);
  if (!request) return {};
  Trial trial(input, *request, messages);
  return trial.run(progress) ? trial.report() : Answer();
}

}  // namespace lotwise::replay
