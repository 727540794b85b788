#include "scenario/messages.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdio>

namespace lotwise {
namespace {

constexpr std::size_t kMostMessages = 1000;
constexpr std::size_t kLongestQuote = 80;

std::string itemLabel(Node item, std::size_t index) {
  const std::string_view name = item["name"].text();
  return "Item " + std::to_string(index + 1) + (name.empty() ? "" : ", " + quote(name));
}

}  // namespace

std::string format(double value) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.7g", value + 0.0);
  return text.data();
}

std::string quote(std::string_view text) {
  return std::string("\"").append(text.substr(0, kLongestQuote)).append(text.size() > kLongestQuote ? "…\"" : "\"");
}

bool Messages::admits(Level level) {
  const bool firstError = level == Level::error && !hasErrors_;
  hasErrors_ = hasErrors_ || firstError;
  if (list_.size() < kMostMessages || firstError) return true;
  ++omitted_;
  return false;
}

Node Messages::item(std::size_t index) {
  if (itemNodes_.empty()) {
    for (const Node node : items_) itemNodes_.push_back(node);
  }
  return index < itemNodes_.size() ? itemNodes_[index] : Node();
}

void Messages::add(Level level, std::string_view code, std::string path, std::string text) {
  if (admits(level)) list_.push_back({level, std::string(code), std::move(path), std::move(text)});
}

void Messages::aboutItem(Level level, std::string_view code, std::size_t index, std::string_view key,
                         const std::string& text) {
  if (!admits(level)) return;
  const std::string path = "items." + std::to_string(index) + (key.empty() ? "" : ".") + std::string(key);
  list_.push_back({level, std::string(code), path, itemLabel(item(index), index) + ": " + text});
}

void Messages::refuse(Node node, std::string_view key, std::string_view code, const std::string& text) {
  if (!admits(Level::error)) return;
  std::string path(key);
  std::string subject;
  for (; node.parent(); node = node.parent()) {
    const Node parent = node.parent();
    if (!parent.parent() && node.key() == "scenario") break;
    const bool listed = parent.is(Type::list);
    if (listed && parent.key() == "items") subject = itemLabel(item(node.indexInParent()), node.indexInParent()) + ": ";
    if (!path.empty()) path.insert(0, ".");
    path.insert(0, listed ? std::to_string(node.indexInParent()) : std::string(node.key()));
  }
  if (std::any_of(list_.begin(), list_.end(), [&](const Message& said) { return said.path == path; })) return;
  std::string sentence = subject + text;
  sentence[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(sentence[0])));
  list_.push_back({Level::error, std::string(code), path, sentence});
}

std::vector<Message> Messages::take() {
  if (omitted_ > 0) {
    list_.push_back({Level::info, "more-messages", "", std::to_string(omitted_) + " more messages are left out."});
  }
  return std::move(list_);
}

}  // namespace lotwise
