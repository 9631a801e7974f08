// A case's id is its path from the top of its corpus. That must not depend on which part of the
// corpus is run, or from where, or baselines would not match. So the top is the nearest folder
// above the file that holds one of a few marks.
#include "runner/cases/discovery.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "runner/error.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

namespace fs = std::filesystem;

// Links among a few folders can make more paths than could ever be walked.
constexpr int kMostLinkedFolders = 10'000;

bool holds(const fs::path& folder, const char* name) {
  std::error_code ignored;
  return fs::exists(folder / name, ignored);
}

bool is_corpus(const fs::path& folder) {
  return holds(folder, "baselines") || holds(folder, "fieldspec.toml");
}

bool is_top(const fs::path& folder) { return is_corpus(folder) || holds(folder, ".git"); }

std::optional<fs::path> top_above(fs::path folder) {
  for (; folder.has_relative_path(); folder = folder.parent_path()) {
    if (is_top(folder)) return folder;
  }
  return std::nullopt;
}

struct FolderPlace {
  fs::path root;
  fs::path name;  // Of the folder, from the root.
};

FolderPlace place_under(const fs::path& root, const fs::path& folder) {
  return {fs::canonical(root), folder.lexically_relative(root)};
}

// A linked folder that lies in a corpus keeps its place there.
std::optional<FolderPlace> place_in_corpus(const fs::path& real) {
  const std::optional<fs::path> top = top_above(real);
  return top && is_corpus(*top) ? std::optional(place_under(*top, real)) : std::nullopt;
}

fs::path folder_of(const fs::path& path) {
  std::error_code error;
  const bool is_folder = fs::is_directory(path, error);
  if (error) throw RunnerError(fmt::format("cannot read {}: {}", path.string(), error.message()));
  return is_folder ? fs::absolute(path) : fs::absolute(path).parent_path();
}

fs::path common_folder(const std::vector<fs::path>& paths) {
  fs::path common = fs::canonical(folder_of(paths.front()));
  for (const fs::path& path : paths) {
    const fs::path folder = fs::canonical(folder_of(path));
    while (!is_within(folder, common)) common = common.parent_path();
  }
  return common;
}

// The place that a walk from further up would give the folder.
FolderPlace place_of_named(const fs::path& folder, const fs::path& common) {
  const fs::path real = fs::canonical(folder);
  if (std::optional<FolderPlace> place = place_in_corpus(real)) return std::move(*place);
  const fs::path spelt = (folder / "").lexically_normal().parent_path();
  std::error_code ignored;
  if (const auto top = top_above(spelt); top && fs::equivalent(spelt, real, ignored)) {
    return place_under(*top, spelt);
  }
  return place_under(top_above(real).value_or(common), real);
}

class FolderWalk {
 public:
  void add_file(const fs::path& shown, const FolderPlace& place, bool is_named) {
    const fs::path name = (place.name / shown.filename()).lexically_normal();
    CaseFile& file =
        files_.try_emplace({place.root, name}, CaseFile{shown, place.root, name, false})
            .first->second;
    if (is_named) file = {shown, place.root, name, true};
  }

  void add_folder(const fs::path& shown, const fs::path& real, const FolderPlace& place) {
    open_.push_back(real);
    for (const fs::directory_entry& entry : fs::directory_iterator(real)) {
      const fs::path name = entry.path().filename();
      if (name.string().starts_with('.') || name == "auxiliary") continue;
      std::error_code ignored;
      if (entry.is_directory(ignored)) {
        enter(shown / name, entry, {place.root, place.name / name});
      } else if (name.extension() == ".rs") {
        add_file(shown / name, place, false);
      }
    }
    open_.pop_back();
  }

  std::vector<CaseFile> take_files() {
    std::vector<CaseFile> files;
    for (auto& entry : files_) files.push_back(std::move(entry.second));
    return files;
  }

 private:
  void enter(const fs::path& shown, const fs::directory_entry& entry, FolderPlace place) {
    const fs::path real = entry.is_symlink() ? fs::canonical(entry.path()) : entry.path();
    // A link to a folder that is being walked, or to one above it, is a loop.
    const auto is_below = [&](const fs::path& open) { return is_within(open, real); };
    if (std::ranges::any_of(open_, is_below) || holds(real, "compiletest-ignore-dir")) return;
    if (entry.is_symlink()) {
      if (++links_ > kMostLinkedFolders) {
        throw RunnerError(fmt::format("{}: past the limit on linked folders ({})", shown.string(),
                                      kMostLinkedFolders));
      }
      place = place_in_corpus(real).value_or(place);
    } else if (is_top(real)) {
      place = {real, ""};
    }
    add_folder(shown, real, place);
  }

  std::map<std::pair<fs::path, fs::path>, CaseFile> files_;  // By root and name.
  std::vector<fs::path> open_;
  int links_ = 0;
};

}  // namespace

std::vector<CaseFile> find_case_files(const std::vector<fs::path>& paths) {
  const fs::path common = common_folder(paths);
  FolderWalk walk;
  for (const fs::path& path : paths) {
    const FolderPlace place = place_of_named(folder_of(path), common);
    if (fs::is_directory(path)) {
      walk.add_folder(path, fs::canonical(path), place);
    } else {
      walk.add_file(path, place, true);
    }
  }
  return walk.take_files();
}

}  // namespace fieldspec
