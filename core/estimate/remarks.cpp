#include "estimate/remarks.hpp"

#include <array>
#include <cstdio>

namespace lotwise::estimate {
namespace {

using forecast::Adjustment;
using forecast::History;
using forecast::ItemForecast;
using forecast::State;

constexpr std::size_t kMostListed = 3;
constexpr std::size_t kMostNamed = 5;
constexpr double kFewestCovers = 4;

std::string isoDate(std::chrono::year_month_day date) {
  std::array<char, 24> text{};
  std::snprintf(text.data(), text.size(), "%04d-%02u-%02u", static_cast<int>(date.year()),
                static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
  return text.data();
}

/** A day, a week or a month by its date, where the sales have one. Other periods go by their number. */
std::string periodName(const History& history, std::size_t time) {
  const auto steps = static_cast<int>(time);
  const double year = history.start ? history.calendar.year : 0;
  const auto daysOn = [&](int days) {
    return isoDate(std::chrono::sys_days(*history.start) + std::chrono::days(days));
  };
  if (std::abs(year - 365) < 2) return daysOn(steps);
  if (std::abs(year - 52) < 0.5 && history.calendar.seasons) return "the week of " + daysOn(7 * steps);
  if (year == 12) return isoDate(*history.start + std::chrono::months(steps)).substr(0, 7);
  return "period " + format(time + 1);
}

/** "on 2025-03-18" for a day, and "in 2025-03" for a longer period. */
std::string during(const std::string& period) {
  return (period.size() == 10 && period[4] == '-' ? "on " : "in ") + period;
}

/** Joins the first few parts, and counts the rest. */
std::string listed(const std::vector<std::string>& parts, std::size_t count) {
  std::string text;
  for (std::size_t at = 0; at < parts.size(); ++at)
    text += (at == 0 ? "" : at + 1 == count ? " and " : ", ") + parts[at];
  return count > parts.size() ? text + " and " + format(count - parts.size()) + " more" : text;
}

void remarkOnAdjustments(std::size_t index, const ItemForecast& item, const History& history, Messages& messages) {
  struct Wording {
    Level level;
    std::string_view code;
    const char* before;
    const char* after;
  };
  // In the order of `Adjustment::Reason`.
  static constexpr std::array<Wording, 4> kWordings{
      {{Level::warning, "bulk-sale", "the forecast leaves out ", " as one-off, since its other sales are far smaller."},
       {Level::info, "out-of-stock", "it was out of stock (", "), so the forecast fills in the demand of that time."},
       {Level::warning, "silent-spell", "it sold nothing for a time (",
        "), which is unlike it. The forecast takes it to have been out of stock."},
       {Level::info, "promotion", "the forecast leaves out the sales of a promotion (", ")."}}};
  for (std::size_t reason = 0; reason < kWordings.size(); ++reason) {
    std::vector<std::string> latest;
    std::size_t count = 0;
    for (const Adjustment& made : item.adjustments) {
      if (static_cast<std::size_t>(made.reason) != reason) continue;
      if (++count > kMostListed) latest.erase(latest.begin());
      std::string span = periodName(history, made.from);
      if (made.to > made.from) span += " to " + periodName(history, made.to);
      const bool bulk = made.reason == Adjustment::Reason::bulkSale;
      latest.push_back(bulk ? "the sale of " + format(made.recorded) + " (" + span + ")" : span);
    }
    const Wording& wording = kWordings[reason];
    if (count > 0)
      messages.aboutItem(wording.level, wording.code, index, "demand",
                         wording.before + listed(latest, count) + wording.after);
  }
}

void remarkOnState(std::size_t index, const ItemForecast& item, const History& history, Messages& messages) {
  const auto say = [&](Level level, std::string_view code, const std::string& text) {
    messages.aboutItem(level, code, index, "demand", text);
  };
  const auto lastSale = [&] { return during(periodName(history, item.silentFrom - 1)); };
  if (item.state == State::noFigures) {
    say(Level::warning, "no-figures", "it has no sales figures, so it has no forecast and gets no order.");
  } else if (item.state == State::dead) {
    say(Level::warning, "not-selling",
        (item.silentFrom == 0 ? "it has not sold at all" : "its last sale was " + lastSale()) +
            ". It is taken to be dead, and gets no order.");
  } else if (item.state == State::outOfSeason) {
    say(Level::info, "out-of-season", "its last sale was " + lastSale() + ". It is taken to be out of season.");
  } else if (item.borrowed) {
    say(Level::info, "borrowed-history", "its forecast rests on another item's sales, until its own began.");
  } else if (item.state == State::fresh) {
    say(Level::info, "new-item",
        "it is new, so its forecast rests on the sales since " + periodName(history, item.launch) + ".");
  } else if (item.silentFrom == 0) {
    say(Level::warning, "never-sold",
        "it has not sold at all, so its forecast rests on what the other slow items sell.");
  }
}

void remarkOnPatterns(const forecast::Forecasts& forecasts, const Column& names, Messages& messages) {
  static constexpr std::array<std::pair<std::string_view, const char*>, 3> kPatterns{
      {{"rising", "have risen"}, {"falling", "have fallen"}, {"seasonal", "follow a season"}}};
  for (const auto& [pattern, verb] : kPatterns) {
    std::vector<std::string> named;
    std::size_t count = 0;
    std::size_t first = 0;
    for (std::size_t index = 0; index < forecasts.items.size(); ++index) {
      if (forecasts.items[index].pattern != pattern || ++count > kMostNamed) continue;
      if (count == 1) first = index;
      named.push_back(names.text(index).empty() ? "item " + format(index + 1) : quote(names.text(index)));
    }
    if (count == 0) continue;
    messages.add(Level::info, "sales-" + std::string(pattern), "items." + std::to_string(first) + ".demand",
                 "The sales of " + listed(named, count) + " " + verb + ", and the forecast allows for that.");
  }
}

void remarkOnLength(const History& history, std::span<const forecast::ItemFacts> facts, Messages& messages) {
  const auto length = static_cast<double>(history.length());
  const auto isShort = [&](const forecast::ItemFacts& item) { return length < kFewestCovers * item.coverPeriods; };
  if (2 * static_cast<std::size_t>(std::count_if(facts.begin(), facts.end(), isShort)) < facts.size()) return;
  messages.add(Level::warning, "sales-short", "sales.values",
               "The sales cover only " + format(length) + (length == 1 ? " period" : " periods") +
                   ", which is little beside the lead time and review period. Demand is then a rough guess, and the "
                   "plan holds extra stock for that.");
}

void remarkOnShutPeriods(const std::vector<std::size_t>& shut, const History& history, Messages& messages) {
  if (shut.empty()) return;
  std::vector<std::string> latest;
  for (const std::size_t time : std::span(shut).last(std::min(shut.size(), kMostListed)))
    latest.push_back(periodName(history, time));
  messages.add(Level::info, "shop-shut", "sales.values",
               "Next to nothing was sold at times (" + listed(latest, shut.size()) +
                   "). The forecast takes the shop to have been shut then, and leaves that time out.");
}

}  // namespace

void remarkOn(const forecast::Forecasts& forecasts, const History& history, std::span<const forecast::ItemFacts> facts,
              const Column& names, Messages& messages) {
  remarkOnLength(history, facts, messages);
  remarkOnShutPeriods(forecasts.shut, history, messages);
  remarkOnPatterns(forecasts, names, messages);
  for (std::size_t index = 0; index < forecasts.items.size(); ++index) {
    remarkOnState(index, forecasts.items[index], history, messages);
    remarkOnAdjustments(index, forecasts.items[index], history, messages);
  }
}

}  // namespace lotwise::estimate
