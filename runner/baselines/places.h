// Where the baselines of the bundled corpus are: the user's own, and those that came with it.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace fieldspec {

// Whether the corpus is fieldspec's and not the user's to write in. That of a build folder is the
// user's only while the working folder is in its checkout.
bool is_bundled(const std::filesystem::path& root);

// Whether the path lies in the bundled corpus, or in that of any installation.
bool is_in_bundled_corpus(const std::filesystem::path& path);

// Throws RunnerError if the file lies in an installation's corpus.
void refuse_installation(const std::filesystem::path& file);

// The folder of `config`, or of the nearest fieldspec.toml, or else the working folder.
std::filesystem::path users_folder(const std::optional<std::filesystem::path>& config);

// The baseline that lies in the installation of the corpus `root`. It need not exist.
std::filesystem::path installed_baseline(const std::filesystem::path& root,
                                         const std::string& family);

}  // namespace fieldspec
