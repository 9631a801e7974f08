// Where the bundled corpus, the cache and other programs are.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fieldspec {

inline constexpr std::string_view kInstalledCorpus = "share/fieldspec/cases";

// `kInstalledCorpus` in the installation of the program or module that holds this code. Where there
// is none, `bundled_corpus` throws RunnerError.
std::optional<std::filesystem::path> find_bundled_corpus();
std::filesystem::path bundled_corpus();

// The program or module that holds this code.
std::filesystem::path own_file();

// The nearest file or folder of that name in or above the folder.
std::optional<std::filesystem::path> find_above(std::filesystem::path folder,
                                                std::string_view name);

// $FIELDSPEC_CACHE, or `fieldspec` in the user's cache folder. Absent if the user has none.
std::optional<std::filesystem::path> default_cache_folder();

// The folder that scripts/fetch-tools fills: $FIELDSPEC_TOOLS, or `tools/bin` beside the program.
std::filesystem::path tools_folder();

// The program's absolute path. A bare name is sought in the tools folder and then on the PATH.
std::optional<std::filesystem::path> find_program(std::string_view name);

// The variable's value, unless it is unset or empty.
std::optional<std::string> environment_variable(const char* name);

}  // namespace fieldspec
