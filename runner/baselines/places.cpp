// Where the baselines of the bundled corpus are: the user's own, and those that came with it.
#include "runner/baselines/places.h"

#include <fmt/format.h>

#include "runner/error.h"
#include "runner/system/files.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

namespace fs = std::filesystem;

fs::path real_path(const fs::path& path) {
  std::error_code ignored;
  return fs::weakly_canonical(fs::absolute(path), ignored);
}

bool is_installed(const fs::path& path) {
  return (real_path(path) / "").string().find(fmt::format("/{}/", kInstalledCorpus)) !=
         std::string::npos;
}

}  // namespace

bool is_bundled(const fs::path& root) {
  return is_installed(root) ||
         (root == find_bundled_corpus() && !is_within(fs::current_path(), root.parent_path()));
}

bool is_in_bundled_corpus(const fs::path& path) {
  const std::optional<fs::path> corpus = find_bundled_corpus();
  return is_installed(path) || (corpus && is_within(real_path(path), *corpus));
}

void refuse_installation(const fs::path& file) {
  if (!is_installed(file)) return;
  throw RunnerError(
      fmt::format("cannot bless {}: it is part of an installation, which an upgrade replaces; "
                  "bless from your own repository",
                  display_path(file)));
}

fs::path users_folder(const std::optional<fs::path>& config) {
  const std::optional<fs::path> file =
      config ? config : find_above(fs::current_path(), "fieldspec.toml");
  return file ? real_path(fs::absolute(*file).parent_path()) : fs::current_path();
}

fs::path installed_baseline(const fs::path& root, const std::string& family) {
  const fs::path name = fs::path("baselines") / (family + ".toml");
  std::error_code ignored;
  if (fs::exists(root / name, ignored) || !is_installed(root)) return root / name;
  // Earlier wheels had a corpus inside the package, and pip leaves what was blessed there.
  const fs::path prefix = root.parent_path().parent_path().parent_path();
  for (const fs::directory_entry& python : fs::directory_iterator(prefix / "lib", ignored)) {
    for (const char* packages : {"site-packages", "dist-packages"}) {
      fs::path left = python.path() / packages / "fieldspec" / kInstalledCorpus / name;
      if (fs::exists(left, ignored)) return left;
    }
  }
  return root / name;
}

}  // namespace fieldspec
