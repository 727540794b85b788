#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "scenario/document.hpp"

namespace lotwise {

enum class Level { error, warning, info };

struct Message {
  Level level;
  std::string code;
  std::string path;
  std::string text;
};

/** Collects what a call has to say, and words it with the name of the item concerned. */
class Messages {
 public:
  explicit Messages(Node items = {}) : items_(items) {}

  void add(Level level, std::string_view code, std::string path, std::string text);
  /** About item `index`, or its field `key`. The text follows the item's name. */
  void aboutItem(Level level, std::string_view code, std::size_t index, std::string_view key, const std::string& text);
  /** An error at `node`, or at its member `key`. One error for a field is enough: later ones are dropped. */
  void refuse(Node node, std::string_view key, std::string_view code, const std::string& text);

  bool hasErrors() const { return hasErrors_; }
  std::vector<Message> take();

 private:
  bool admits(Level level);
  Node item(std::size_t index);

  Node items_;
  std::vector<Node> itemNodes_;
  std::vector<Message> list_;
  std::size_t omitted_ = 0;
  bool hasErrors_ = false;
};

/** Up to seven significant digits. */
std::string format(double value);
/** In quotation marks, and cut short if it is long. */
std::string quote(std::string_view text);

}  // namespace lotwise
