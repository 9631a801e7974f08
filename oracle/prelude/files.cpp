#include "oracle/prelude/files.h"

#include <span>
#include <stdexcept>
#include <string>
#include <utility>

namespace fieldspec {
// The build generates this.
std::span<const std::pair<std::string_view, std::string_view>> prelude_files();
}  // namespace fieldspec

namespace fieldspec::prelude {

std::string_view embedded_file(std::string_view path) {
  for (auto [name, text] : prelude_files()) {
    if (take_prefix(name, "prelude/") && name == path) return text;
  }
  throw std::logic_error("the modelled library has no file " + std::string(path));
}

}  // namespace fieldspec::prelude
