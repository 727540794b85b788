#include "working/sheet.hpp"

#include "working/formula.hpp"
#include "working/inputs.hpp"

namespace lotwise::working {
namespace {

/** Decisions are polished to 1e-6, so a formula that comes this near is the one that holds. */
constexpr double kAgreement = 2e-6;
/** Beyond so many items, the others' figures are one sum. */
constexpr std::size_t kMostListedItems = 8;

/** Calls `visit` with each symbol, as a view into the formula. A function's name is no symbol. */
template <class Visit>
void forEachSymbol(Text formula, const Visit& visit) {
  while (!formula.empty()) {
    const Text name = formula.substr(0, nameLength(formula));
    formula.remove_prefix(std::max<std::size_t>(name.size(), 1));
    if (!name.empty() && !formula.starts_with('(')) visit(name);
  }
}

/** Takes out the signs and brackets that the loss of an optional part has left with nothing to do. */
std::string tidied(std::string formula) {
  for (std::size_t at = formula.size(); at-- > 0;) {
    const char before = at == 0 ? '(' : formula[at - 1];
    if ((formula[at] == '+' || formula[at] == ',') && (before == '(' || before == ',')) formula.erase(at, 1);
    if (formula[at] != '(' || std::isalnum(before)) continue;
    const std::size_t end = at + 1 + nameLength(Text(formula).substr(at + 1));
    if (formula[end] == ')') formula.erase(end, 1).erase(at, 1);
  }
  return formula;
}

}  // namespace

std::string withIndex(Text text, Text suffix) {
  std::string made(text);
  for (std::size_t at = made.find('#'); at != Text::npos; at = made.find('#', at)) made.replace(at, 1, suffix);
  return made;
}

std::string indexed(Text symbol, std::size_t number) { return std::string(symbol) + "_" + std::to_string(number); }

void append(std::string& terms, Text term, char sign) {
  if (!terms.empty()) terms += sign;
  terms += term;
}

void Sheet::inputsOf(std::size_t item, std::initializer_list<std::pair<Text, Text>> paths, Text owner) {
  for (const auto& [symbol, path] : paths) {
    Line line = inputAt(*request_.input, item, path);
    if (std::isnan(line.value)) continue;
    line.symbol = withIndex(symbol, index_);
    line.label.insert(0, owner);
    Entry& entry = entries_.emplace_back(Entry{std::move(line)});
    symbols_[entry.line.symbol] = &entry;
  }
}

void Sheet::alias(Text symbol, Text same) {
  if (Entry* entry = entryOf(withIndex(same, index_))) symbols_[withIndex(symbol, index_)] = entry;
}

Sheet::Entry* Sheet::entryOf(Text symbol) const {
  const auto known = symbols_.find(std::string(symbol));
  return known == symbols_.end() ? nullptr : known->second;
}

std::string Sheet::expanded(Text formula) const {
  std::string text = withIndex(formula, index_);
  // The last bracket to open has no other inside it.
  for (std::size_t open = text.rfind('['); open != Text::npos; open = text.rfind('[')) {
    const std::size_t close = text.find(']', open);
    bool kept = true;
    forEachSymbol(Text(text).substr(open, close - open), [&](Text symbol) { kept &= std::abs(valueOf(symbol)) > 0; });
    text.erase(close, 1).erase(open, kept ? 1 : close - open);
  }
  std::string resolved;
  const char* copied = text.data();
  forEachSymbol(text, [&](Text symbol) {
    const Entry* entry = entryOf(symbol);
    resolved.append(copied, symbol.data() - copied).append(entry ? Text(entry->line.symbol) : symbol);
    copied = symbol.data() + symbol.size();
  });
  return tidied(std::move(resolved.append(copied)));
}

double Sheet::valueOf(Text expandedFormula) const {
  return evaluate(expandedFormula, [&](Text symbol) {
    const Entry* entry = entryOf(symbol);
    return entry ? entry->line.value : NAN;
  });
}

double Sheet::operator[](Text formula) const { return valueOf(expanded(formula)); }

bool Sheet::gives(Text formula, double value) const {
  return std::abs((*this)[formula] - value) <= kAgreement * std::abs(value);
}

std::string Sheet::itemName(std::size_t item) const {
  const Text name = request_.input->items()["name"].text(item);
  return name.empty() ? "Item " + std::to_string(item + 1) : std::string(name);
}

void Sheet::use(Text formula) {
  forEachSymbol(formula, [&](Text symbol) {
    if (Entry* entry = entryOf(symbol)) entry->used = true;
  });
}

std::string Sheet::filled(Text sentence) {
  std::string text(sentence);
  for (std::size_t open = text.find('{'); open != Text::npos; open = text.find('{', open + 1)) {
    const std::size_t length = text.find('}', open) - open - 1;
    const std::string symbol = expanded(Text(text).substr(open + 1, length));
    use(symbol);
    text.replace(open + 1, length, symbol);
  }
  return text;
}

void Sheet::step(Text title) { steps_.push_back({filled(title)}); }

void Sheet::note(Text sentence) { append(steps_.back().note, filled(sentence), ' '); }

void Sheet::table(Tableau made) {
  for (Tableau::Row& row : made.rows) {
    for (std::string& symbol : row.cells) {
      if (!symbol.empty()) use(symbol = expanded(symbol));
    }
  }
  for (std::string& symbol : made.chosen) symbol = expanded(symbol);
  steps_.back().table = std::move(made);
}

void Sheet::add(Line line) {
  line.symbol = withIndex(line.symbol, index_);
  use(line.formula);
  Entry& entry = entries_.emplace_back(Entry{std::move(line)});
  symbols_[entry.line.symbol] = &entry;
  steps_.back().lines.push_back(&entry.line);
}

void Sheet::let(Text symbol, Text label, Text formula, Text unit) {
  std::string written = expanded(formula);
  const double value = valueOf(written);
  add({std::string(symbol), std::string(label), value, unit, std::move(written)});
}

void Sheet::cell(Text symbol, Text label, Text formula, Text unit) {
  let(symbol, label, formula, unit);
  entries_.back().line.tabled = true;
}

void Sheet::found(Text symbol, Text label, double value, Text unit, Source source) {
  add({std::string(symbol), std::string(label), value + 0.0, unit, "", source});
}

bool Sheet::explain(Text symbol, Text label, double value, Text unit, Formulas formulas, Source source) {
  for (const Text formula : formulas) {
    if (!gives(formula, value)) continue;
    add({std::string(symbol), std::string(label), value + 0.0, unit, expanded(formula)});
    return true;
  }
  found(symbol, label, value, unit, source);
  return false;
}

void Sheet::reports(Text path) { entries_.back().line.path = fullPath(request_.item, path); }

std::string Sheet::total(Text symbol, Text label, Text key, const std::function<double(std::size_t)>& figureOf) {
  const std::size_t count = request_.input->items().size();
  std::string own = expanded(symbol);
  if (count == 1) return own;
  const Text unit = symbols_.at(own)->line.unit;
  step("All the items");
  std::string terms = own;
  double others = 0;
  for (std::size_t other = 0; other < count; ++other) {
    if (other == item()) continue;
    others += figureOf(other);
    if (count > kMostListedItems) continue;
    const std::string name = own + "_item" + std::to_string(other + 1);
    found(name, itemName(other), figureOf(other), unit, Source::items);
    entries_.back().line.path = fullPath(other, key);
    append(terms, name);
  }
  if (count > kMostListedItems) {
    found(own + "_others", "The other items", others, unit, Source::items);
    append(terms, own + "_others");
  }
  let(own + "_all", label, terms, unit);
  reports("/" + std::string(key));
  return own + "_all";
}

void Sheet::answer(Formulas symbols) {
  for (const Text symbol : symbols) {
    const std::string name = expanded(symbol);
    if (!has(name) || std::find(answer_.begin(), answer_.end(), name) != answer_.end()) continue;
    use(name);
    answer_.push_back(name);
  }
}

bool Sheet::finite() const {
  return std::all_of(entries_.begin(), entries_.end(), [](const Entry& one) { return std::isfinite(one.line.value); });
}

}  // namespace lotwise::working
