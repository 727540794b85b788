// Input as a flat list of entries, which JavaScript can write in place (wasm/src/encode.ts).
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "numerics/buffer.hpp"
#include "scenario/json.hpp"
#include "scenario/keys.hpp"

namespace lotwise {

enum class Type : std::uint32_t { null, boolean, number, text, list, object, other, block, absent };

struct Entry {
  double number;      // a text's index or a block's start; for a container, the entries it spans, itself included
  std::uint32_t key;  // the index of the text that names this member; 0 in a list
  Type type;
};

class Node;

struct Document {
  std::vector<Entry> entries;
  std::string text;
  std::vector<std::uint32_t> textEnds;
  /** Blocks of numbers that were copied in whole, one after another. Each begins with its length. */
  Buffer<double> blocks;

  static Document from(const Json& value);

  Node root() const;
  std::string_view textAt(std::uint32_t index) const {
    const std::uint32_t begin = index == 0 ? 0 : textEnds[index - 1];
    return {text.data() + begin, textEnds[index] - begin};
  }

 private:
  friend class Node;
  struct Place {
    std::uint32_t parent;
    std::uint32_t index;
  };
  mutable std::vector<Place> places_;  // filled when the first message needs a path
};

/** A view of one value. Looking into anything that is not there gives an absent node, never an error. */
class Node {
 public:
  Node() = default;
  Node(const Document* document, const Entry* entry) : document_(document), entry_(entry) {}

  Type type() const { return entry_ ? entry_->type : Type::absent; }
  bool is(Type wanted) const { return type() == wanted; }
  explicit operator bool() const { return entry_ != nullptr; }

  double number() const { return entry_->number; }
  std::string_view key() const { return document_->textAt(entry_->key); }
  std::string_view text() const {
    return is(Type::text) ? document_->textAt(static_cast<std::uint32_t>(entry_->number)) : std::string_view();
  }

  std::span<const double> block() const {
    const double* length = &document_->blocks[static_cast<std::size_t>(entry_->number)];
    return {length + 1, static_cast<std::size_t>(*length)};
  }

  Node operator[](std::string_view name) const {
    if (is(Type::object)) {
      for (const Node member : *this) {
        if (sameKey(member.key(), name)) return member;
      }
    }
    return {};
  }

  // A node is its own iterator over its siblings.
  Node begin() const { return isContainer() ? Node(document_, entry_ + 1) : Node(); }
  Node end() const { return isContainer() ? Node(document_, entry_ + span()) : Node(); }
  Node operator*() const { return *this; }
  void operator++() { entry_ += span(); }
  bool operator==(const Node& other) const { return entry_ == other.entry_; }
  std::size_t size() const;

  const Document* document() const { return document_; }
  const Entry* entry() const { return entry_; }
  Node parent() const;
  std::size_t indexInParent() const;

 private:
  bool isContainer() const { return is(Type::list) || is(Type::object); }
  std::uint32_t span() const { return isContainer() ? static_cast<std::uint32_t>(entry_->number) : 1; }
  Document::Place place() const;

  const Document* document_ = nullptr;
  const Entry* entry_ = nullptr;
};

}  // namespace lotwise
