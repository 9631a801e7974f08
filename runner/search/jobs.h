// `generate`, `diff` and `reduce` from end to end, for the command line and for Python. Nothing
// here prints. Each throws RunnerError or InputError if the job cannot be done.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "runner/search/arbiter.h"
#include "runner/search/diff.h"
#include "runner/search/generate.h"

namespace fieldspec::search {

struct SeriesOptions {
  std::uint64_t seed = 1;
  std::uint64_t count = 1000;
  bool is_exhaustive = false;
  int bound = 2;
};

Series choose_series(const Spec& spec, const SeriesOptions& options);

// Writes each program as a case until it is stopped, and gives the files. `on_file` hears how many
// are written.
std::vector<std::filesystem::path> write_series(
    const Series& series, const std::filesystem::path& folder, const StopFlag* stop,
    const std::function<void(std::size_t)>& on_file = {});

// Compares the specs on the cases in `paths`, and on `count` generated programs for each.
SpecDiff diff_on_cases(const std::vector<std::filesystem::path>& paths, std::uint64_t seed,
                       std::uint64_t count, const DiffOptions& options);

// Throws unless each id names a rule of the spec.
void require_rules_of(const Spec& spec, const std::vector<std::string>& ids);

// Throws unless the one implementation claims the spec.
Arbiter arbiter_for(Implementations opened, const Spec& spec, const ExamOptions& options);

// Where a program, as `parse_program` reads it, makes the two disagree. Absent if they agree.
std::optional<Disagreement> find_disagreement(const Case& read, Arbiter& arbiter);

}  // namespace fieldspec::search
