#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>

namespace lotwise {

/** Equality for field names, a word at a time. WebAssembly's memcmp goes byte by byte, and would be a tenth of a solve.
 */
inline bool sameKey(std::string_view a, std::string_view b) {
  if (a.size() != b.size()) return false;
  if (a.size() < 4) return a == b;
  const auto sameWord = [&](std::size_t at) {
    std::uint32_t first = 0;
    std::uint32_t second = 0;
    std::memcpy(&first, a.data() + at, 4);
    std::memcpy(&second, b.data() + at, 4);
    return first == second;
  };
  for (std::size_t at = 0; at + 4 < a.size(); at += 4) {
    if (!sameWord(at)) return false;
  }
  return sameWord(a.size() - 4);
}

}  // namespace lotwise
