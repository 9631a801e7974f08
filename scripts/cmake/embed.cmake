# Writes OUTPUT, a C++ file whose FUNCTION returns the FILES. See fieldspec_embed.
set(entries "")
foreach(path IN LISTS FILES)
  file(READ "${path}" text)
  string(APPEND entries "      {\"${path}\"sv, R\"EMBEDDED(${text})EMBEDDED\"sv},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include <span>
#include <string_view>
#include <utility>

namespace fieldspec {
std::span<const std::pair<std::string_view, std::string_view>> ${FUNCTION}() {
  using namespace std::string_view_literals;
  static constexpr std::pair<std::string_view, std::string_view> kFiles[] = {
${entries}  };
  return kFiles;
}
}  // namespace fieldspec
")
