// Reading the cases of a corpus, naming them, and choosing among them.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "oracle/rule.h"
#include "runner/cases/case.h"

namespace fieldspec {

// The cases in the files and folders (the bundled corpus if there are none), sorted by id. Folders
// named `auxiliary` hold no cases. Throws RunnerError for a path that does not exist.
//
// With `spec`, these are the cases that speak of no proposal outside it, and the files named
// outright. Each is put under `spec`, but for those about stable Rust. Where that is not the spec
// that a case names, the oracle supplies its expectation.
//
// With no `dialect`, each case is read in that of the nearest fieldspec.toml above it.
std::vector<Case> load_cases(const std::vector<std::filesystem::path>& paths,
                             const std::optional<Spec>& spec = {},
                             std::optional<Dialect> dialect = {});

// Whether a shell pattern matches the case's id or file, or any tail of them after a `/`. A pattern
// that matches a folder or a file matches all the cases in it.
bool matches_filter(const Case& subject, const std::string& glob);

// Changes with the id or the content of any case.
std::string corpus_digest(const std::vector<Case>& cases);

// A case's shard depends on its id alone.
bool in_shard(const Case& subject, Shard shard);

// Reads `I/N`. Throws RunnerError.
Shard parse_shard(std::string_view text);

}  // namespace fieldspec
