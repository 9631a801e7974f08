#include "runner/cases/modules.h"

#include <filesystem>

#include "oracle/modules.h"
#include "runner/system/files.h"

namespace fieldspec {

void read_modules(Program& program, const Spec& spec) {
  find_modules(program, spec,
               [](const CrateSource& crate, const std::string& path) -> std::optional<std::string> {
                 const std::filesystem::path file = module_file_name(crate, {path, {}});
                 std::error_code ignored;
                 if (!std::filesystem::is_regular_file(file, ignored)) return std::nullopt;
                 return read_file(file);
               });
}

}  // namespace fieldspec
