#include "columns/column.hpp"

#include <stdexcept>

namespace lotwise {

Column::Column(const Table& table, const Field& field, std::string path)
    : table_(&table), field_(field), path_(std::move(path)), fallback_(field.fallback.value_or(NAN)) {
  const Fields members = membersOfAnyForm(field);
  members_.reserve(members.size());
  for (const Field& one : members)
    members_.emplace_back(table, one, (path_.empty() ? "" : path_ + ".").append(one.key));
}

Column* Column::member(std::string_view key) {
  for (Column& candidate : members_) {
    if (sameKey(candidate.field_.key, key)) return &candidate;
  }
  return nullptr;
}

const Column& Column::operator[](std::string_view key) const {
  for (const Column& candidate : members_) {
    if (candidate.field_.key == key) return candidate;
  }
  throw std::out_of_range("The model's table has no field " + std::string(key));
}

void Column::store(std::size_t row, Node value) {
  const bool finite = value.is(Type::number) && std::isfinite(value.number());
  if (row == kEveryRow) return finite ? numbers_.fill(value.number()) : others_.fill(value.entry());
  finite ? numbers_.set(row, value.number(), size()) : others_.set(row, value.entry(), size());
}

bool Column::inherited(std::size_t row) const {
  const Entry* entry = others_[row];
  if (!entry || entry == &kSpreadObject || entry == &kRefusedValue) return false;
  return entry < table_->given.entry() || entry >= table_->given.end().entry();
}

Cell Column::cell(std::size_t row) const { return inherited(row) ? Cell{} : Cell{table_->path, row, path_, node(row)}; }

std::size_t Column::optionIndex(std::size_t row) const {
  if (others_[row] == lastChoice_) return lastOption_;
  lastChoice_ = others_[row];
  const std::string_view chosen = text(row);
  const std::vector<Option>& options = field_.options;
  if (lastOption_ < options.size() && sameKey(options[lastOption_].value, chosen)) return lastOption_;
  const auto found = std::find_if(options.begin(), options.end(), [&](const Option& o) { return o.value == chosen; });
  return lastOption_ = found == options.end() ? 0 : found - options.begin();
}

void Column::refuse(std::size_t row, const std::string& text, std::string_view code) const {
  table_->messages.refuse({}, "", code, text, {table_->path, row, path_});
}

void Column::mustBe(std::size_t row, const std::string& rule) const {
  refuse(row, field_.inSentence() + " is " + format(number(row)) + ", but it must be " + rule + ".");
}

void Column::needsAtLeast(std::size_t row, const Column& low) const {
  if (!has(row) || !(number(row) < low.number(row))) return;
  mustBe(row, "at least " + low.field_.inSentence() + ", " + format(low.number(row)));
}

}  // namespace lotwise
