// Finding the files of cases, and the corpus that each belongs to.
#pragma once

#include <filesystem>
#include <vector>

namespace fieldspec {

struct CaseFile {
  std::filesystem::path shown;  // As the user reached it.
  std::filesystem::path root;   // The top of its corpus.
  std::filesystem::path name;   // Its path from there.
  bool is_named;                // Named outright, not found in a folder.
};

// The files that are named, and the `.rs` files below the folders, each once. Links are followed.
// Folders that are hidden, named `auxiliary`, or marked `compiletest-ignore-dir` hold no cases.
// Throws RunnerError for a path that does not exist.
std::vector<CaseFile> find_case_files(const std::vector<std::filesystem::path>& paths);

}  // namespace fieldspec
