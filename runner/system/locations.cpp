// Where the bundled corpus, the cache and other programs are.
#include "runner/system/locations.h"

#include <dlfcn.h>
#include <fmt/format.h>
#include <link.h>
#include <unistd.h>

#include <cstdlib>

#include "reports/text.h"
#include "runner/error.h"

namespace fieldspec {
namespace {

namespace fs = std::filesystem;

// From PREFIX/lib/python3.N/site-packages/fieldspec, which holds the module, up to PREFIX.
constexpr int kFoldersSearched = 5;

fs::path own_folder() { return own_file().parent_path(); }

bool is_executable(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored) && ::access(path.c_str(), X_OK) == 0;
}

}  // namespace

fs::path own_file() {
  Dl_info info{};
  link_map* module = nullptr;
  dladdr1(&kFoldersSearched, &info, reinterpret_cast<void**>(&module), RTLD_DL_LINKMAP);
  const bool is_shared = module != nullptr && module->l_name[0] != '\0';
  return fs::weakly_canonical(is_shared ? module->l_name : "/proc/self/exe");
}

std::optional<fs::path> find_above(fs::path folder, std::string_view name) {
  for (;; folder = folder.parent_path()) {
    std::error_code ignored;
    if (fs::exists(folder / name, ignored)) return folder / name;
    if (!folder.has_relative_path()) return std::nullopt;
  }
}

std::optional<fs::path> find_bundled_corpus() {
  fs::path folder = own_folder();
  for (int i = 0; i < kFoldersSearched; ++i, folder = folder.parent_path()) {
    // The folder alone may be what is left of an earlier release.
    std::error_code ignored;
    if (fs::exists(folder / kInstalledCorpus / "fieldspec.toml", ignored)) {
      return fs::canonical(folder / kInstalledCorpus);
    }
  }
  return std::nullopt;
}

fs::path bundled_corpus() {
  if (std::optional<fs::path> corpus = find_bundled_corpus()) return std::move(*corpus);
  throw RunnerError(fmt::format(
      "cannot find the bundled corpus: there is no {} in or just above {}; name a folder of cases "
      "instead",
      kInstalledCorpus, own_folder().string()));
}

std::optional<fs::path> default_cache_folder() {
  if (const auto folder = environment_variable("FIELDSPEC_CACHE")) return fs::path(*folder);
  if (const auto caches = environment_variable("XDG_CACHE_HOME")) {
    return fs::path(*caches) / "fieldspec";
  }
  if (const auto home = environment_variable("HOME")) return fs::path(*home) / ".cache/fieldspec";
  return std::nullopt;
}

fs::path tools_folder() {
  const auto folder = environment_variable("FIELDSPEC_TOOLS");
  return folder ? fs::absolute(*folder) : own_folder() / "tools/bin";
}

std::optional<fs::path> find_program(std::string_view name) {
  std::vector<fs::path> candidates = {name};
  if (name.find('/') == std::string_view::npos) {
    candidates = {tools_folder() / name};
    const std::string path = environment_variable("PATH").value_or("");
    for (const std::string_view folder : split_words(path, ":")) {
      candidates.push_back(fs::path(folder) / name);
    }
  }
  for (const fs::path& candidate : candidates) {
    // Links are not followed: rustup's proxies tell what to do from the name they are called by.
    if (is_executable(candidate)) return fs::absolute(candidate);
  }
  return std::nullopt;
}

std::optional<std::string> environment_variable(const char* name) {
  const char* value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): nothing here sets one.
  if (value == nullptr || *value == '\0') return std::nullopt;
  return value;
}

}  // namespace fieldspec
