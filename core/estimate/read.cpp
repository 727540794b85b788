#include "estimate/read.hpp"

#include <array>
#include <charconv>

#include "scenario/validate.hpp"

namespace lotwise::estimate {
namespace {

using forecast::Correction;
using forecast::Series;

constexpr std::size_t kMostPeriods = 1'000'000;
constexpr double kDaysInYear = 365.25;

Field salesField() {
  using namespace field;
  return group("sales", "The sales", "",
               {number("period", "The period's length", "").above(0).byDefault(1),
                list("cycles", "The cycles", "", number("cycle", "A cycle", "").atLeast(2), 0, 10).optional("none"),
                text("start", "The first period's date", "")});
}

/** The kinds are in the order of `Correction::Kind`. */
Field correctionsField(const forecast::History& history) {
  using namespace field;
  const auto anItem = [&](std::string_view key, std::string_view label) {
    return Field(integer(key, label, "").atLeast(0).atMost(static_cast<double>(history.items.size() - 1)));
  };
  const Field item = anItem("item", "The item's index");
  const Field from = integer("from", "The first period", "").atLeast(0).atMost(2 * kMostPeriods);
  const Field to = integer("to", "The last period", "").atLeast(0).atMost(1e9);
  const auto kind = [](std::string_view key, Fields members) {
    return group(key, "The correction", "", std::move(members));
  };
  const Field one = variant("correction", "The correction", "",
                            {kind("keep", {item, from, to}), kind("promotion", {item, from, to}),
                             kind("out-of-stock", {item, from, to}), kind("selling", {item}), kind("dead", {item}),
                             kind("scale", {item, from, to, number("factor", "The factor", "").atLeast(0).atMost(1e6)}),
                             kind("borrow", {item, anItem("like", "The other item's index"),
                                             number("factor", "The factor", "").above(0).atMost(1e6).byDefault(1)})});
  return list("corrections", "The corrections", "", one, 0, 1'000'000);
}

/** Reads one item's figures. A block of numbers stands for the same list, with NaN for null. */
Series readSeries(Node node, std::size_t item, std::string_view table, double most, Messages& messages) {
  const auto refuse = [&](const std::string& step, std::string_view code, const std::string& text) {
    messages.refuse(node, "", code, text, {table, item, step, node});
  };
  if (!node.is(Type::block) && !node.is(Type::list)) {
    refuse("", "wrong-type", "its figures are " + shown(node) + ", but they must be a list with one for each period.");
    return {};
  }
  Series figures;
  if (node.is(Type::block)) figures.assign(node.block().begin(), node.block().end());
  for (const Node figure : node) {
    if (!figure.is(Type::number) && !figure.is(Type::null)) {
      refuse(std::to_string(figures.size()), "wrong-type",
             "the figure for period " + format(figures.size() + 1) + " is " + shown(figure) +
                 ", but it must be a number, or null for a gap.");
    }
    figures.push_back(figure.is(Type::number) ? figure.number() : NAN);
  }
  for (std::size_t time = 0; time < figures.size(); ++time) {
    if (!(figures[time] < 0 || figures[time] > most)) continue;
    refuse(std::to_string(time), "out-of-range",
           "the figure for period " + format(time + 1) + " is " + format(figures[time]) + ", but it must be " +
               (figures[time] < 0 ? "at least 0." : "at most " + format(most) + "."));
  }
  return figures;
}

/** A series for each item, all of `length` periods, or of the first one's length. A null series is empty if allowed. */
std::vector<Series> readTable(Node sales, std::string_view key, std::size_t length, double most, Messages& messages) {
  const Node rows = sales[key];
  const std::string table = "sales." + std::string(key);
  if (!rows.is(Type::list) || rows.begin() == rows.end()) {
    messages.refuse(sales, key, rows ? "wrong-type" : "missing",
                    quote(key) + " is " + shown(rows) + ", but it must be a list with each item's figures.");
    return {};
  }
  const bool mayLack = length > 0;
  std::vector<Series> all;
  for (const Node row : rows) {
    const std::size_t item = all.size();
    const bool lacks = mayLack && row.is(Type::null);
    const std::size_t size = all.emplace_back(lacks ? Series() : readSeries(row, item, table, most, messages)).size();
    if (length == 0) length = size;
    if (lacks || (size == length && size > 0 && size <= kMostPeriods)) continue;
    const std::string rule =
        size == length ? "it must have from 1 to " + format(kMostPeriods) + "."
                       : "the first item's sales have " + format(length) + ". Fill a shorter history with null.";
    messages.refuse(row, "", "conflict", "this item has " + format(size) + " periods, but " + rule,
                    {table, item, "", row});
  }
  return all;
}

std::optional<std::chrono::year_month_day> dateOf(std::string_view text) {
  if (text.size() != 10 || text[4] != '-' || text[7] != '-') return {};
  const auto part = [&](std::size_t from, std::size_t end) {
    unsigned value = 0;
    return std::from_chars(text.data() + from, text.data() + end, value).ptr == text.data() + end ? value : 0;
  };
  const std::chrono::year_month_day date{std::chrono::year(static_cast<int>(part(0, 4))),
                                         std::chrono::month(part(5, 7)), std::chrono::day(part(8, 10))};
  return date.ok() ? std::optional(date) : std::nullopt;
}

/** The cycles tell the calendar. Without them the scenario's time unit does, and without that periods count as weeks.
 */
forecast::Calendar calendarOf(const Record& sales, std::string_view unit) {
  static constexpr std::array<std::pair<std::string_view, double>, 5> kUnitsInYear{
      {{"day", kDaysInYear}, {"week", kDaysInYear / 7}, {"month", 12}, {"quarter", 4}, {"year", 1}}};
  forecast::Calendar calendar;
  std::vector<double> cycles = sales.numbers("cycles");
  for (const auto& [name, inYear] : kUnitsInYear) {
    if (name != unit || !cycles.empty()) continue;
    calendar.year = Range{1, 1e4}.clamp(inYear / sales.number("period"));
    if (sales.has("cycles") || calendar.year < 4) return calendar;
    cycles = {calendar.year};
    if (std::abs(calendar.year - kDaysInYear) < 2) cycles.push_back(7);
  }
  for (const double cycle : cycles) {
    if (cycle == 5 || cycle == 6 || cycle == 7) calendar.week = static_cast<std::size_t>(cycle);
  }
  const double longest = cycles.empty() ? 0 : *std::max_element(cycles.begin(), cycles.end());
  if (calendar.week > 1 && longest < 100) {
    calendar.year = kDaysInYear / 7 * static_cast<double>(calendar.week);
  } else if (longest > 0) {
    calendar.year = std::min(longest, 1e4);
    calendar.seasons = true;
  }
  return calendar;
}

}  // namespace

std::optional<forecast::History> readHistory(Node call, Messages& messages) {
  static const Field fields = salesField();
  const Node sales = call["sales"];
  if (!sales.is(Type::object)) {
    messages.add(Level::error, sales ? "wrong-type" : "missing", "sales",
                 "The sales are " + shown(sales) + ", but they must be an object with \"values\".");
    return {};
  }
  validate(sales, fields, messages, Extras::ignore);
  const std::vector<std::string_view> known{"values", "outOfStock", "period", "cycles", "start"};
  for (const Node member : sales) {
    if (std::find(known.begin(), known.end(), member.key()) != known.end()) continue;
    messages.refuse(member, "", "unknown-field",
                    "the sales have no field " + quote(member.key()) + "." + suggestion(member.key(), known));
  }
  const Record record(sales, fields, messages);
  forecast::History history{readTable(sales, "values", 0, 1e100, messages), {}, record.number("period")};
  history.start = dateOf(sales["start"].text());
  if (record.has("start") && !history.start)
    record.refuse("start", "the start is " + shown(sales["start"]) + ", but it must be a date such as 2025-01-06.",
                  "wrong-type");
  if (messages.hasErrors()) return {};
  if (sales["outOfStock"] && !sales["outOfStock"].is(Type::null)) {
    history.outOfStock = readTable(sales, "outOfStock", history.length(), 1, messages);
    if (history.outOfStock.size() != history.items.size()) {
      record.refuse("outOfStock", "\"outOfStock\" has figures for " + format(history.outOfStock.size()) +
                                      " items, but there are sales for " + format(history.items.size()) + ".");
    }
  }
  if (messages.hasErrors()) return {};
  history.calendar = calendarOf(record, call["scenario"]["units"]["time"].text());
  return history;
}

std::vector<Correction> readCorrections(Node corrections, const forecast::History& history, Messages& messages) {
  if (!corrections || corrections.is(Type::null)) return {};
  const Field fields = correctionsField(history);
  validate(corrections, fields, messages);
  if (messages.hasErrors()) return {};
  const Fields& kinds = fields.members.front().members;
  std::vector<Correction> all;
  for (const Record& one : Record(corrections, fields, messages).elements()) {
    const auto index = [&](std::string_view key) { return static_cast<std::size_t>(one.numberOr(key, 0)); };
    const auto kind =
        std::find_if(kinds.begin(), kinds.end(), [&](const Field& each) { return each.key == one.kind(); });
    one.needsOrder("from", "to");
    if (one.has("like") && index("like") == index("item")) one.refuse("like", "an item cannot borrow its own history.");
    all.push_back({static_cast<Correction::Kind>(kind - kinds.begin()), index("item"), index("from"), index("to"),
                   one.numberOr("factor", 1), index("like")});
  }
  return all;
}

std::vector<forecast::ItemFacts> factsOf(const Column& items, const forecast::History& history) {
  const Column& leadTime = items["leadTime"];
  const Column& reviewPeriod = items["reviewPeriod"];
  const Column& onHand = items["onHand"];
  std::vector<forecast::ItemFacts> facts;
  for (std::size_t row = 0; row < items.size(); ++row) {
    const double cover = (leadTime.number(row) + reviewPeriod.numberOr(row, history.period)) / history.period;
    facts.push_back({cover > 0 ? cover : 1, onHand.numberOr(row, NAN) <= 0, onHand.numberOr(row, NAN) > 0});
  }
  return facts;
}

}  // namespace lotwise::estimate
