#include "working/inputs.hpp"

namespace lotwise::working {
namespace {

Text takeKey(Text& path) {
  const Text key = path.substr(0, path.find('.'));
  path.remove_prefix(std::min(key.size() + 1, path.size()));
  return key;
}

bool startsWithIndex(Text path) { return !path.empty() && std::isdigit(path.front()); }

Line lineOf(const Field& field, double value) { return {"", std::string(field.label), value, field.unit}; }

Line inputIn(Record record, Text path) {
  while (!path.empty()) {
    if (!startsWithIndex(path)) {
      record = record[takeKey(path)];
      continue;
    }
    const std::vector<Record> elements = record.elements();
    const std::size_t index = std::stoul(std::string(takeKey(path)));
    if (index >= elements.size()) return {"", "", NAN};
    // A number in a list goes by the list's name.
    if (path.empty())
      return {"", std::string(record.field()->label), elements[index].number(), elements[index].field()->unit};
    record = elements[index];
  }
  return lineOf(*record.field(), record.number());
}

Line inputIn(const Column& column, std::size_t row, Text path) {
  if (path.empty()) return lineOf(column.field(), column.number(row));
  if (startsWithIndex(path)) return inputIn(column.record(row), path);
  const Column& member = column[takeKey(path)];
  return inputIn(member, row, path);
}

}  // namespace

std::string fullPath(std::size_t item, Text path) {
  return path.starts_with('/') ? std::string(path.substr(1))
                               : "items." + std::to_string(item) + "." + std::string(path);
}

Line inputAt(const Input& input, std::size_t item, Text path) {
  Line line = path.starts_with('/') ? inputIn(input.scenario(), path.substr(1)) : inputIn(input.items(), item, path);
  line.path = fullPath(item, path);
  return line;
}

}  // namespace lotwise::working
