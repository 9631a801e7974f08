// Telling whether files have changed, or are the same as those on another machine.
#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace fieldspec {

// Changes when the file does, even if its size and its time of modification are kept. It costs no
// more for a large file, but differs between machines.
std::string fingerprint(const std::filesystem::path& file);

// The same, but a small file is read instead, since a script can be rewritten within one tick of
// the clock.
std::string file_identity(const std::filesystem::path& file);

// A digest of the files' bytes alone, which is the same on every machine.
std::string content_digest(std::span<const std::filesystem::path> files);

// The file itself, or the files below the folder, sorted. Links are followed.
std::vector<std::filesystem::path> files_at(const std::filesystem::path& path);

}  // namespace fieldspec
