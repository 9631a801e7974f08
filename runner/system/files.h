// Reading and writing whole files, and scratch folders.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

#include "runner/system/descriptor.h"

namespace fieldspec {

// The file's bytes. Throws InputError, naming the file and the cause.
std::string read_file(const std::filesystem::path& path);
std::string read_standard_input();

// Whether a written file must outlast a power cut, which takes far longer than writing it.
enum class Durability : std::uint8_t { kDurable, kDisposable };

// Writes the file whole or leaves the earlier one as it was, and makes missing folders. A
// device, a pipe or an open stream such as /dev/stdout is written to, and not replaced. Throws
// RunnerError, naming the file and the cause.
void write_file(const std::filesystem::path& path, std::string_view bytes,
                Durability durability = Durability::kDurable);

// Throws as `write_file` would if the path plainly cannot be written, so that a long job can fail
// before it starts.
void require_writable(const std::filesystem::path& path);

// Whether `write_file` would write to the path as it is, and not put a new file in its place.
bool is_stream(const std::filesystem::path& path);

// Waits until no other process holds the lock of the file's folder, which it makes if need be. The
// lock is held until the descriptor is closed. Throws RunnerError.
[[nodiscard]] Descriptor lock_folder_of(const std::filesystem::path& file);

// Whether the path is the folder or lies below it, going by their spelling alone.
bool is_within(const std::filesystem::path& path, const std::filesystem::path& folder);

// The path as a user would type it: relative to the working folder if it lies below that.
std::string display_path(const std::filesystem::path& path);

// A new folder that is removed, with all that it holds, when this object goes.
class ScratchFolder {
 public:
  ScratchFolder();  // In the system's temporary folder.
  explicit ScratchFolder(const std::filesystem::path& parent);
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

  // Writes a file in the folder and gives its path.
  std::filesystem::path write(const std::filesystem::path& name,  // NOLINT(*-nodiscard)
                              std::string_view bytes) const;

 private:
  std::filesystem::path path_;
};

}  // namespace fieldspec
