// The library's embedded files, and cutting their text.
#pragma once

#include <cstddef>
#include <string_view>

namespace fieldspec::prelude {

// The text of a file of this folder, by its path from there.
std::string_view embedded_file(std::string_view path);

// Takes off `text` what comes before the first `separator`, and the separator too.
inline std::string_view take_until(std::string_view& text, std::string_view separator) {
  const std::size_t end = separator.size() == 1 ? text.find(separator[0]) : text.find(separator);
  const std::string_view taken = text.substr(0, end);
  text.remove_prefix(end == std::string_view::npos ? text.size() : end + separator.size());
  return taken;
}

inline bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

}  // namespace fieldspec::prelude
