#include "scenario/document.hpp"

#include <nlohmann/json.hpp>

namespace lotwise {
namespace {

constexpr int kDeepest = 32;

std::uint32_t addText(Document& document, const std::string& text) {
  document.text += text;
  document.textEnds.push_back(document.text.size());
  return document.textEnds.size() - 1;
}

void add(Document& document, const Json& value, std::uint32_t key, int depth) {
  std::vector<Entry>& entries = document.entries;
  if (value.is_number()) {
    entries.push_back({value.get<double>(), key, Type::number});
  } else if (value.is_boolean()) {
    entries.push_back({value.get<bool>() ? 1.0 : 0.0, key, Type::boolean});
  } else if (value.is_string()) {
    entries.push_back({static_cast<double>(addText(document, value.get<std::string>())), key, Type::text});
  } else if (value.is_structured() && depth < kDeepest) {
    const std::size_t start = entries.size();
    entries.push_back({0, key, value.is_array() ? Type::list : Type::object});
    for (auto member = value.begin(); member != value.end(); ++member) {
      add(document, *member, value.is_array() ? 0 : addText(document, member.key()), depth + 1);
    }
    entries[start].number = static_cast<double>(entries.size() - start);
  } else {
    entries.push_back({0, key, value.is_null() ? Type::null : Type::other});
  }
}

}  // namespace

Document Document::from(const Json& value) {
  Document document;
  addText(document, "");
  add(document, value, 0, 0);
  return document;
}

Node Document::root() const { return {this, entries.data()}; }

std::size_t Node::size() const {
  std::size_t count = 0;
  for (Node child = begin(); child != end(); ++child) ++count;
  return count;
}

Document::Place Node::place() const {
  const Entry* first = document_->entries.data();
  std::vector<Document::Place>& places = document_->places_;
  if (places.empty()) {
    places.resize(document_->entries.size());
    for (std::uint32_t parent = 0; parent < places.size(); ++parent) {
      std::uint32_t index = 0;
      for (const Node child : Node(document_, first + parent)) places[child.entry_ - first] = {parent, index++};
    }
  }
  return places[entry_ - first];
}

Node Node::parent() const {
  if (!entry_ || entry_ == document_->entries.data()) return {};
  return {document_, &document_->entries[place().parent]};
}

std::size_t Node::indexInParent() const { return place().index; }

}  // namespace lotwise
