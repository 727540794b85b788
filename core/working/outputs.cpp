// A sheet as data, and the description of that data.
#include "working/outputs.hpp"

#include <nlohmann/json.hpp>

#include "working/sheet.hpp"

namespace lotwise::working {
namespace {

/** An ordered object copies its members, with all that they hold, each time that it grows. */
Json objectWithRoom(std::size_t members) {
  Json made = Json::object();
  made.get_ref<Json::object_t&>().reserve(members);
  return made;
}

Json lineJson(const Line& line) {
  static constexpr std::array kSources{"search", "distribution", "integral", "items"};
  Json made = objectWithRoom(7);
  made["symbol"] = line.symbol;
  made["label"] = line.label;
  made["value"] = line.value;
  made["unit"] = line.unit;
  if (!line.formula.empty()) made["formula"] = line.formula;
  if (line.source) made["source"] = kSources[static_cast<std::size_t>(*line.source)];
  if (!line.path.empty()) made["path"] = line.path;
  if (line.tabled) made["tabled"] = true;
  return made;
}

Json tableJson(const Tableau& table) {
  Json rows = Json::array();
  for (const Tableau::Row& row : table.rows) rows.push_back({{"label", row.label}, {"cells", row.cells}});
  return {{"columns", table.columns}, {"rows", rows}, {"best", table.best}, {"chosen", table.chosen}};
}

}  // namespace

Json Sheet::toJson() const {
  Json given = Json::array();
  for (const Entry& entry : entries_) {
    if (entry.used && entry.line.formula.empty() && !entry.line.source) given.push_back(lineJson(entry.line));
  }
  Json steps = Json::array();
  for (const Step& step : steps_) {
    if (step.lines.empty() && step.note.empty() && !step.table) continue;
    Json& made = steps.emplace_back(objectWithRoom(4));
    made["title"] = step.title;
    made["note"] = step.note;
    Json& lines = made["lines"] = Json::array();
    for (const Line* line : step.lines) lines.push_back(lineJson(*line));
    if (step.table) made["table"] = tableJson(*step.table);
  }
  Json method = objectWithRoom(6);
  method["name"] = name_;
  method["label"] = label_;
  method["given"] = std::move(given);
  method["steps"] = std::move(steps);
  method["answer"] = answer_;
  method["conclusion"] = conclusion_;
  return method;
}

Json methodsOf(const std::vector<const Sheet*>& sheets, Messages& messages) {
  const bool known = std::any_of(sheets.begin(), sheets.end(), [](const Sheet* sheet) { return sheet->wanted(); });
  Json data = objectWithRoom(2);
  for (const Sheet* sheet : sheets) {
    data["choices"].push_back({{"name", sheet->name()}, {"label", sheet->label()}});
    if ((known ? sheet->wanted() : sheet == sheets.front()) && sheet->finite())
      data["methods"].push_back(sheet->toJson());
  }
  if (data.contains("methods")) return data;
  messages.add(Level::error, "nothing-to-draw", "", "A figure of the working is too large or too small to write.");
  return {};
}

Field stepsCurve(bool hasItems) {
  using namespace output;
  using field::group;
  const auto texts = [](Text key, Text help) { return listOf(key, key, words("text", ""), help); };
  const Field line =
      group("line", "", "",
            {words("symbol", "Symbol", "What follows an underscore is a subscript."), words("label", "Label"),
             value("value"), words("unit", "Unit", "As in the table of fields."),
             field::text("formula", "Formula", "It names only inputs and earlier lines."),
             oneOf("source", "Source", {"search", "distribution", "integral", "items"}, "Where the value comes from.")
                 .optional("for an input, or a line with a formula"),
             field::text("path", "Path", "An input's in the scenario, or that of the same figure in the result."),
             field::boolean("tabled", "Tabled", "It is shown only as a cell of a table.")})
          .typed("WorkingLine");
  const Field row =
      group("row", "", "", {words("label", "Label"), texts("cells", "Symbols. An empty one is a blank.")});
  const Field table = group("table", "", "",
                            {texts("columns", "The first heads the rows' labels."), listOf("rows", "Rows", row),
                             texts("best", "The symbols of the best in each comparison."),
                             texts("chosen", "The symbols of the cells that the plan takes.")})
                          .typed("WorkingTable")
                          .optional("no table");
  const Field step = group("step", "", "",
                           {words("title", "Title"), words("note", "Note", "{Q} stands for the value of Q."),
                            listOf("lines", "Lines", line), table})
                         .typed("WorkingStep");
  const Field method =
      group("method", "", "",
            {words("name", "Name"), words("label", "Label"), listOf("given", "Given", line, "The inputs that it uses."),
             listOf("steps", "Steps", step), texts("answer", "The symbols of the figures that it ends on."),
             words("conclusion", "Conclusion", "The answer in words, as a note. Empty where the answer is the plan.")})
          .typed("WorkingMethod");
  const Field choice = group("choice", "", "", {words("name", "Name"), words("label", "Label")});
  Field made = curve(
      "steps", Picks::item,
      "The working, step by step. The first method leads to the plan, and any others are textbook rules.",
      {listOf("choices", "Choices", choice, "Every method that there is."), listOf("methods", "Methods", method)});
  Fields& request = made.members.front().members;
  if (!hasItems) request.clear();
  request.push_back(field::text("method", "Method", "The name of the one method to write.").optional("all"));
  return made;
}

}  // namespace lotwise::working
