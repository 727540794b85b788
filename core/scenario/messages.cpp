#include "scenario/messages.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdio>

namespace lotwise {
namespace {

constexpr std::size_t kMostMessages = 1000;
constexpr std::size_t kLongestQuote = 80;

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

std::string Messages::itemLabel(std::size_t index) const {
  const std::string_view name = nameOf_ ? nameOf_(index) : "";
  return "Item " + std::to_string(index + 1) + (name.empty() ? "" : ", " + quote(name));
}

void Messages::add(Level level, std::string_view code, std::string path, std::string text) {
  if (admits(level)) list_.push_back({level, std::string(code), std::move(path), std::move(text)});
}

void Messages::aboutItem(Level level, std::string_view code, std::size_t index, std::string_view key,
                         const std::string& text) {
  if (!admits(level)) return;
  const std::string path = "items." + std::to_string(index) + (key.empty() ? "" : ".") + std::string(key);
  list_.push_back({level, std::string(code), path, itemLabel(index) + ": " + text});
}

void Messages::refuse(Node node, std::string_view key, std::string_view code, const std::string& text,
                      const Cell& within) {
  hasErrors_ = true;
  const std::size_t rank = within.table.empty() ? 0 : within.row + 1;
  if (rank >= rankOmitted_) return static_cast<void>(++omitted_);

  std::string path(key);
  const auto prepend = [&](std::string_view step) {
    if (!step.empty()) path = std::string(step).append(path.empty() ? "" : ".").append(path);
  };
  for (; node != within.value && node.parent(); node = node.parent()) {
    if (!node.parent().parent() && node.key() == "scenario") break;
    prepend(node.parent().is(Type::list) ? std::to_string(node.indexInParent()) : std::string(node.key()));
  }
  if (rank > 0) {
    prepend(within.path);
    prepend(std::to_string(within.row));
    prepend(within.table);
  }
  if (!refusedPaths_.insert(path).second) return;
  std::string sentence = rank > 0 ? itemLabel(within.row) + ": " + text : text;
  sentence[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(sentence[0])));
  refusals_.push_back({rank, {Level::error, std::string(code), path, sentence}});
  if (refusals_.size() >= 2 * kMostMessages) keepFirstRefusals();
}

void Messages::keepFirstRefusals() {
  std::stable_sort(refusals_.begin(), refusals_.end(),
                   [](const Refusal& a, const Refusal& b) { return a.rank < b.rank; });
  if (refusals_.size() <= kMostMessages) return;
  omitted_ += refusals_.size() - kMostMessages;
  refusals_.resize(kMostMessages);
  rankOmitted_ = refusals_.back().rank;
}

std::vector<Message> Messages::take() {
  keepFirstRefusals();
  std::vector<Message> all;
  all.reserve(refusals_.size() + list_.size() + 1);
  for (Refusal& refusal : refusals_) all.push_back(std::move(refusal.message));
  std::move(list_.begin(), list_.end(), std::back_inserter(all));
  if (omitted_ > 0) {
    all.push_back({Level::info, "more-messages", "", std::to_string(omitted_) + " more messages are left out."});
  }
  return all;
}

}  // namespace lotwise
