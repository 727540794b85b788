#include "sales/history.hpp"

#include "numerics/range.hpp"
#include "scenario/validate.hpp"

namespace lotwise::sales {
namespace {

Field historyField() {
  using namespace field;
  const Field sold =
      list("item", "An item's sales", "",
           number("sold", "A period's sales", "").atLeast(0).atMost(1e100).optional("a gap"), 1, 1'000'000);
  return group("sales", "The sales", "",
               {list("values", "The sales by item", "", sold, 1, 200'000),
                number("period", "The period's length", "").above(0).byDefault(1),
                list("cycles", "The cycles", "", number("cycle", "A cycle", "").atLeast(2), 0, 10).optional("none")});
}

}  // namespace

std::optional<History> readHistory(Node sales, Messages& messages) {
  static const Field fields = historyField();
  if (!sales) {
    messages.add(Level::error, "missing", "sales", "The sales are missing.");
    return {};
  }
  validate(sales, fields, messages);
  if (messages.hasErrors()) return {};
  const Record record(sales, fields, messages);
  History history{{}, record.number("period"), record.numbers("cycles")};
  for (const Record& item : record["values"].elements()) {
    const std::size_t length = history.items.emplace_back(item.numbers()).size();
    if (length == history.length()) continue;
    item.refuse("", "this item has " + format(length) + " periods, but the first has " + format(history.length()) +
                        ". Fill a shorter history with null.");
    return {};
  }
  return history;
}

Moments::Moments(Sold sold) {
  double squares = 0;
  for (const double amount : sold) {
    if (std::isnan(amount)) continue;
    const double step = amount - mean;
    mean += step / ++count;
    squares += step * (amount - mean);
  }
  if (count > 1) variance = squares / (count - 1);
}

}  // namespace lotwise::sales
