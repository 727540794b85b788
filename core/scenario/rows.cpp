#include "scenario/rows.hpp"

#include <array>
#include <nlohmann/json.hpp>

namespace lotwise {
namespace {

/** In four running sums, which the processor can add side by side. */
double sumOf(const Buffer<double>& numbers) {
  std::array<double, 4> sums{};
  std::size_t at = 0;
  for (; at + 4 <= numbers.size(); at += 4) {
    for (std::size_t k = 0; k < 4; ++k) sums[k] += numbers[at + k];
  }
  for (; at < numbers.size(); ++at) sums[at % 4] += numbers[at];
  return sums[0] + sums[1] + sums[2] + sums[3];
}

Json cellOf(const Rows::Column& column, std::size_t row) {
  const double number = column.numbers[row];
  if (column.holds == Rows::Column::Holds::flags) return number != 0;
  if (column.holds == Rows::Column::Holds::numbers) return std::isnan(number) ? Json() : Json(number);
  const auto upTo = [&](double end) { return column.elements.begin() + static_cast<std::ptrdiff_t>(end); };
  return std::vector<double>(upTo(row == 0 ? 0 : column.numbers[row - 1]), upTo(number));
}

}  // namespace

void Rows::open(std::string_view key, std::string_view group, Column::Holds holds) {
  columns_.push_back({key, group, holds, Buffer<double>(count_)});
}

void Rows::addList(std::string_view key, std::span<const double> values) {
  push(key, "", Column::Holds::lists, 0);
  Column& column = columns_[next_ - 1];
  for (const double value : values) {
    if (!std::isfinite(value)) finite_ = false;
    column.elements.push_back(value + 0.0);
  }
  column.numbers[started_ - 1] = static_cast<double>(column.elements.size());
}

double Rows::total(std::string_view key) const {
  std::size_t column = 0;
  while (columns_.at(column).key != key) ++column;
  return sumOf(columns_[column].numbers);
}

Json Rows::totals(std::string_view group) const {
  Json sums = Json::object();
  for (const Column& column : columns_) {
    if (column.group == group) sums[std::string(column.key)] = sumOf(column.numbers);
  }
  return sums;
}

Json Rows::layout() const {
  static constexpr std::array kHolds{"numbers", "flags", "lists"};
  Json columns = Json::array();
  for (const Column& column : columns_) {
    columns.push_back(
        {{"key", column.key}, {"group", column.group}, {"holds", kHolds[static_cast<std::size_t>(column.holds)]}});
  }
  return {{"count", count_}, {"columns", columns}};
}

Json Rows::toJson() const {
  Json list = Json::array();
  for (std::size_t index = 0; index < count_; ++index) {
    Json& row = list.emplace_back();
    for (const Column& column : columns_) {
      (column.group.empty() ? row : row[std::string(column.group)])[std::string(column.key)] = cellOf(column, index);
    }
  }
  return list;
}

}  // namespace lotwise
