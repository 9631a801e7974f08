// Tells a regression from a failure on a case that a baseline has not met.
#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "runner/baselines/baseline.h"
#include "runner/cases/case.h"

namespace fieldspec {

// A short digest of what a tool is given. The case's name and its comment lines play no part.
std::string program_digest(const Case& subject);

// The former id of each case that was renamed, by its id in `now`. A case was renamed if `then` has
// its program under another id, whose file is gone from `root`.
std::map<std::string, std::string> find_renames(const CaseDigests& then, const CaseDigests& now,
                                                const std::filesystem::path& root);

// Whether `root` holds the file that the id names.
bool has_case_file(const std::filesystem::path& root, const std::string& id);

}  // namespace fieldspec
