#include "scenario/rows.hpp"

#include <nlohmann/json.hpp>

namespace lotwise {

double Rows::columnSum(std::size_t column) const {
  double sum = 0;
  for (std::size_t at = column; at < numbers_.size(); at += columns_.size()) sum += numbers_[at];
  return sum;
}

double Rows::total(std::string_view key) const {
  std::size_t column = 0;
  while (columns_.at(column).key != key) ++column;
  return columnSum(column);
}

Json Rows::totals(std::string_view group) const {
  Json sums = Json::object();
  for (std::size_t column = 0; column < columns_.size(); ++column) {
    if (columns_[column].group == group) sums[std::string(columns_[column].key)] = columnSum(column);
  }
  return sums;
}

Json Rows::layout() const {
  Json columns = Json::array();
  for (const Column& column : columns_) {
    columns.push_back({{"key", column.key}, {"group", column.group}, {"flag", column.flag}});
  }
  return {{"count", count_}, {"columns", columns}};
}

Json Rows::toJson() const {
  Json list = Json::array();
  for (auto number = numbers_.begin(); number != numbers_.end();) {
    Json& row = list.emplace_back();
    for (const Column& column : columns_) {
      Json& cell = (column.group.empty() ? row : row[std::string(column.group)])[std::string(column.key)];
      if (column.flag) {
        cell = *number != 0;
      } else if (!std::isnan(*number)) {
        cell = *number;
      }
      ++number;
    }
  }
  return list;
}

}  // namespace lotwise
