// One method of working, written line by line. A formula can only name inputs and earlier lines, and a line's value is
// its formula's, so no number comes from nowhere. What a search or an integral gives is marked as such.
//
// Formulas are as in formula.hpp, with two shorthands. A part in square brackets, as in "K*N[+b*B]", is left out if it
// names a symbol that is 0 or unknown. "#" stands for the current `index`, in symbols and notes too.
#pragma once

#include <deque>
#include <string>
#include <unordered_map>

#include "models/shared/model.hpp"

namespace lotwise::working {

using Text = std::string_view;
using Formulas = std::initializer_list<Text>;

constexpr Text kUnits = "units";
constexpr Text kUnitRate = "units/{time}";
constexpr Text kMoney = "{currency}";
constexpr Text kMoneyRate = "{currency}/{time}";
constexpr Text kUnitCostRate = "{currency}/unit/{time}";
constexpr Text kTime = "{time}";
constexpr Text kShare = "share";

/** Where a value comes from that has no formula. `items` is the working of other items. */
enum class Source { search, distribution, integral, items };

struct Line {
  std::string symbol;
  std::string label;
  double value;
  Text unit;
  std::string formula;
  /** Only without a formula. An input has neither. */
  std::optional<Source> source;
  /** An input's path in the scenario, or the path of the same figure in the result. */
  std::string path;
  /** It is shown only as a cell of a table. */
  bool tabled = false;
};

struct Tableau {
  struct Row {
    std::string label;
    /** Symbols. An empty one leaves its cell blank. */
    std::vector<std::string> cells;
  };

  /** The first heads the rows' labels. With none, the table has no header. */
  std::vector<std::string> columns;
  std::vector<Row> rows;
  /** The symbols of the best in each comparison, and of those that the plan takes. */
  std::vector<std::string> best;
  std::vector<std::string> chosen;
};

/** "d_3" for the symbol "d" and the number 3. */
std::string indexed(Text symbol, std::size_t number);
/** The text with `suffix` for each "#". */
std::string withIndex(Text text, Text suffix);
/** Adds a term to a sum, or with another `sign` to a list. */
void append(std::string& terms, Text term, char sign = '+');

class Sheet {
 public:
  Sheet(const CurveRequest& request, Text name, Text label) : request_(request), name_(name), label_(label) {}

  /**
   * Names inputs by their paths within the item, or within the scenario after a "/". One that is absent stays unknown,
   * and only those that a line uses are listed as given.
   */
  void inputs(std::initializer_list<std::pair<Text, Text>> paths) { inputsOf(request_.item, paths, ""); }
  /** The same for any item. `owner` goes before each label. */
  void inputsOf(std::size_t item, std::initializer_list<std::pair<Text, Text>> paths, Text owner);
  /** From here on, formulas and notes that name `symbol` have `same` in its place. */
  void alias(Text symbol, Text same);
  /** What "#" stands for, such as "_2". */
  void index(Text suffix) { index_ = suffix; }

  /** The value of a symbol or a formula. NaN if it is unknown. */
  double operator[](Text formula) const;
  bool has(Text symbol) const { return !std::isnan((*this)[symbol]); }
  /** Whether the formula gives this figure of the plan, as nearly as a plan is polished. */
  bool gives(Text formula, double value) const;
  std::size_t item() const { return request_.item; }
  std::string itemName(std::size_t item) const;

  /** A step that stays empty is left out. In its title and its note, "{Q}" stands for the value of Q. */
  void step(Text title);
  /** Adds a sentence to the step. The user's own words belong in labels, where braces are only braces. */
  void note(Text sentence);
  void table(Tableau made);

  void let(Text symbol, Text label, Text formula, Text unit = "");
  /** The same, for a line that is shown only in a table. */
  void cell(Text symbol, Text label, Text formula, Text unit = "");
  void found(Text symbol, Text label, double value, Text unit, Source source = Source::search);
  /** For a figure of the plan: writes the first formula that gives `value`. If none does, it is `found`, and false. */
  bool explain(Text symbol, Text label, double value, Text unit, Formulas formulas, Source source = Source::search);
  /** The last line is this field of the item's result, or of the whole result after a "/". */
  void reports(Text path);

  /** Adds the other items' figures to this one's, as the result's field `key`. Returns the total's symbol. */
  std::string total(Text symbol, Text label, Text key, const std::function<double(std::size_t)>& figureOf);
  /** Adds figures to the answer. Those that are unknown are passed over. */
  void answer(Formulas symbols);
  /** The answer in words, for a method that does not lead to the plan. */
  void conclude(Text sentence) { conclusion_ = filled(sentence); }

  /** Whether the request is for this method, or for all. */
  bool wanted() const { return request_.method.empty() || request_.method == name_; }
  Text name() const { return name_; }
  Text label() const { return label_; }
  /** False if a line has overflowed. */
  bool finite() const;
  Json toJson() const;

 private:
  struct Entry {
    Line line;
    bool used = false;
  };
  struct Step {
    std::string title;
    std::string note;
    std::vector<const Line*> lines;
    std::optional<Tableau> table;
  };

  Entry* entryOf(Text symbol) const;
  /** The formula with its index, without the optional parts that drop out, and with each alias replaced. */
  std::string expanded(Text formula) const;
  double valueOf(Text expandedFormula) const;
  std::string filled(Text sentence);
  void use(Text formula);
  void add(Line line);

  const CurveRequest& request_;
  Text name_;
  Text label_;
  std::string index_;
  std::deque<Entry> entries_;
  std::unordered_map<std::string, Entry*> symbols_;
  std::vector<Step> steps_;
  std::vector<std::string> answer_;
  std::string conclusion_;
};

/**
 * The data of the curve `steps`: the methods that are wanted, or else the first. Null, with a message, if a figure is
 * too large or too small to write.
 */
Json methodsOf(const std::vector<const Sheet*>& sheets, Messages& messages);

}  // namespace lotwise::working
