// JavaScript writes a document straight into this module's memory, names an operation, and copies the answer out.

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <utility>

#include "engine.hpp"

namespace {

using emscripten::val;

lotwise::Document document;
lotwise::Rows rows;

template <class Number>
val view(Number* data, std::size_t count) {
  return val(emscripten::typed_memory_view(count, data));
}

val reserveEntries(std::size_t bytes) {
  document.entries.resize(bytes / sizeof(lotwise::Entry));
  return view(reinterpret_cast<unsigned char*>(document.entries.data()), bytes);
}

val reserveText(std::size_t bytes) {
  document.text.resize(bytes);
  return view(reinterpret_cast<unsigned char*>(document.text.data()), bytes);
}

val reserveTextEnds(std::size_t count) {
  document.textEnds.resize(count);
  return view(document.textEnds.data(), count);
}

val reserveBlocks(std::size_t count) {
  document.blocks = lotwise::Buffer<double>(count);
  return view(document.blocks.data(), count);
}

std::string call(const std::string& operation, const val& progress) {
  lotwise::Answer answer = lotwise::run(operation, document, [&](double share) { progress(share); });
  rows = std::move(answer.items);
  if (!rows.empty()) answer.body["items"] = rows.layout();
  return answer.body.dump(-1, ' ', false, lotwise::Json::error_handler_t::replace);
}

val resultNumbers(std::size_t index) {
  const auto& numbers = rows.columns().at(index).numbers;
  return view(numbers.data(), numbers.size());
}

val resultElements(std::size_t index) {
  const auto& elements = rows.columns().at(index).elements;
  return view(elements.data(), elements.size());
}

void release() {
  document = {};
  rows = lotwise::Rows();
}

}  // namespace

EMSCRIPTEN_BINDINGS(lotwise) {
  emscripten::function("reserveEntries", &reserveEntries);
  emscripten::function("reserveText", &reserveText);
  emscripten::function("reserveTextEnds", &reserveTextEnds);
  emscripten::function("reserveBlocks", &reserveBlocks);
  emscripten::function("call", &call);
  emscripten::function("resultNumbers", &resultNumbers);
  emscripten::function("resultElements", &resultElements);
  emscripten::function("release", &release);
}
