#pragma once

#include <functional>
#include <set>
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

/** The value of one item's field, which messages place by its row and its column, however the items were laid out. */
struct Cell {
  /** "items" or "plan.items". Empty for a value outside the items. */
  std::string_view table;
  std::size_t row = 0;
  std::string_view path;
  Node value;
};

/** Collects what a call has to say, and words it with the name of the item concerned. */
class Messages {
 public:
  void nameItemsBy(std::function<std::string_view(std::size_t)> nameOf) { nameOf_ = std::move(nameOf); }

  void add(Level level, std::string_view code, std::string path, std::string text);
  /** About item `index`, or its field `key`. The text follows the item's name. */
  void aboutItem(Level level, std::string_view code, std::size_t index, std::string_view key, const std::string& text);
  /** An error at `node`, or at its member `key`. One error for a field is enough: later ones are dropped. */
  void refuse(Node node, std::string_view key, std::string_view code, const std::string& text, const Cell& within = {});

  bool hasErrors() const { return hasErrors_; }
  /** Errors in the input come first, in the order of the items. */
  std::vector<Message> take();

 private:
  struct Refusal {
    /** The item's row plus 1, or 0 outside the items. */
    std::size_t rank;
    Message message;
  };

  bool admits(Level level);
  std::string itemLabel(std::size_t index) const;
  void keepFirstRefusals();

  std::function<std::string_view(std::size_t)> nameOf_;
  std::vector<Refusal> refusals_;
  std::set<std::string> refusedPaths_;
  /** Refusals from this rank on would not be among the first. */
  std::size_t rankOmitted_ = SIZE_MAX;
  std::vector<Message> list_;
  std::size_t omitted_ = 0;
  bool hasErrors_ = false;
};

/** Up to seven significant digits. */
std::string format(double value);
/** In quotation marks, and cut short if it is long. */
std::string quote(std::string_view text);

}  // namespace lotwise
