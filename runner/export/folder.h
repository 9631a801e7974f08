// The folder that an export writes in. A list in it names the files that exports wrote, so that a
// later one can tell them from anyone else's.
#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>

namespace fieldspec {

using ExportedFiles = std::map<std::filesystem::path, std::string>;  // By path from the folder.

// The case's id as a path with no dot in it, which compiletest forbids in a test's name.
std::filesystem::path exported_path(const std::string& id);

class ExportFolder {
 public:
  // Reads the list. Throws if it cannot be read, or the folder plainly cannot be written.
  explicit ExportFolder(std::filesystem::path folder);

  // Takes the files of one case, unless another case has given one of them other text.
  [[nodiscard]] bool add(const std::string& id, const ExportedFiles& files);

  // Writes what was added, and removes the files that earlier exports wrote for `renewed` cases, or
  // for any case if that is absent. Gives how many it removed. Unless it is forced, it throws and
  // writes nothing if that would replace a file which no export wrote, or which was edited since.
  std::size_t write(const std::optional<std::set<std::string>>& renewed, bool is_forced);

 private:
  struct Entry {
    std::string digest;
    std::set<std::string> cases;
  };

  [[nodiscard]] bool is_as_written(const std::filesystem::path& file) const;
  void require_no_strangers() const;
  std::size_t remove_stale();
  void save_list() const;

  std::filesystem::path folder_;
  std::map<std::filesystem::path, Entry> listed_;
  ExportedFiles files_;
  std::map<std::filesystem::path, std::set<std::string>> cases_;
};

}  // namespace fieldspec
