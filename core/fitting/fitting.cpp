#include "fitting/fitting.hpp"

#include "scenario/validate.hpp"

namespace lotwise::fitting {
namespace {

Field requestField() {
  using namespace field;
  const auto records = [](std::string_view key, std::string_view label, Field element) {
    return list(key, label, "", std::move(element).atMost(1e100).optional("a gap"), 1, 1'000'000);
  };
  const Field quantity = number("quantity", "A quantity", "").atLeast(0);
  return variant("request", "The fit", "",
                 {group("history", "The fit", "", {records("values", "The sales", quantity)}),
                  group("price", "The fit", "",
                        {records("prices", "The prices", number("price", "A price", "").above(0)),
                         records("quantities", "The quantities", quantity),
                         number("unitCost", "The unit cost", "").atLeast(0).byDefault(0)}),
                  group("trend", "The fit", "",
                        {records("sales", "The sales", quantity),
                         number("period", "The period's length", "").above(0).byDefault(1)})});
}

}  // namespace

Answer fit(Node request, Messages& messages) {
  static const Field fields = requestField();
  if (!request) {
    messages.add(Level::error, "missing", "request", "There is nothing to fit.");
    return {};
  }
  validate(request, fields, messages);
  if (messages.hasErrors()) return {};
  const Record record(request, fields, messages);
  const auto fitter = record.kind() == "history" ? fitHistory : record.kind() == "price" ? fitPrices : fitTrend;
  Json data = fitter(record, messages);
  return data.is_null() ? Answer() : Answer::with(std::move(data));
}

}  // namespace lotwise::fitting
