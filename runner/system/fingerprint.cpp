#include "runner/system/fingerprint.h"

#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>
#include <fstream>

#include "runner/system/digest.h"

namespace fieldspec {
namespace {

constexpr std::size_t kChunkSize = std::size_t{1} << 16U;

void add_bytes(const std::filesystem::path& file, Digest& digest) {
  std::ifstream stream(file, std::ios::binary);
  std::string chunk(kChunkSize, '\0');
  while (stream.read(chunk.data(), kChunkSize).gcount() > 0) {
    digest.add(std::string_view(chunk).substr(0, static_cast<std::size_t>(stream.gcount())));
  }
  digest.add("");
}

}  // namespace

std::string fingerprint(const std::filesystem::path& file) {
  struct stat status = {};
  if (::stat(file.c_str(), &status) != 0) return fmt::format("{} is absent\n", file.string());
  return fmt::format("{} {} {} {}.{} {}.{}\n", file.string(), status.st_ino, status.st_size,
                     status.st_mtim.tv_sec, status.st_mtim.tv_nsec, status.st_ctim.tv_sec,
                     status.st_ctim.tv_nsec);
}

std::string file_identity(const std::filesystem::path& file) {
  std::error_code ignored;
  if (std::filesystem::file_size(file, ignored) > kChunkSize) return fingerprint(file);
  return fmt::format("{} {}\n", file.string(), content_digest({&file, 1}));
}

std::string content_digest(std::span<const std::filesystem::path> files) {
  Digest digest;
  for (const std::filesystem::path& file : files) add_bytes(file, digest);
  return digest.hex();
}

std::vector<std::filesystem::path> files_at(const std::filesystem::path& path) {
  namespace fs = std::filesystem;
  std::error_code error;
  if (fs::is_regular_file(path, error)) return {path};
  std::vector<fs::path> files;
  // A loop of links ends when the system refuses to follow so many.
  for (fs::recursive_directory_iterator entry(path, fs::directory_options::follow_directory_symlink,
                                              error);
       entry != fs::recursive_directory_iterator(); entry.increment(error)) {
    std::error_code ignored;
    if (entry->is_regular_file(ignored)) files.push_back(entry->path());
  }
  std::ranges::sort(files);
  return files;
}

}  // namespace fieldspec
