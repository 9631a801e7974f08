// What the adapters of rewriters share: a crate's files, before and after the tool.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "runner/implementations/tool.h"

namespace fieldspec {

// The text, in a `Rewrite`, of a file that the tool has removed.
inline constexpr std::string_view kRemovedFile{"\0", 1};

// What turns one version of a crate into another. Files go by the paths of their modules.
Rewrite rewrite_between(std::string name, const CrateSource& before, const CrateSource& after);
void apply(const Rewrite& rewrite, CrateSource& crate);
bool changes(const Rewrite& rewrite, const CrateSource& crate);

// The text of the file with this path from the root's folder. Null if the crate has no such file.
std::string* find_file(CrateSource& crate, const std::filesystem::path& path);

// What a tool has made of the crate that `write_crate` put in the folder, new Rust files included.
Observation read_rewritten(const ScratchFolder& folder, const CrateSource& crate);

}  // namespace fieldspec
