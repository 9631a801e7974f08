// Measures which rules a suite of cases holds, breaks and pins. Nothing here prints.
#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <vector>

#include "reports/coverage.h"
#include "runner/cases/case.h"
#include "runner/system/parallel.h"

namespace fieldspec {

struct CoverageOptions {
  std::vector<std::filesystem::path> paths = {};  // The bundled corpus if there are none.
  std::optional<Spec> spec = {};                  // Every proposal if there is none.
  // The JSON record of a run, or of each of its shards: adds that run's implementations.
  std::vector<std::filesystem::path> results = {};
  int jobs = default_jobs();
  std::optional<Dialect> dialect = {};
};

// Throws RunnerError or InputError if the job cannot be done.
Coverage measure_coverage(const CoverageOptions& options);

// The same for cases in hand, which are sorted by id.
Coverage measure_coverage(std::span<const Case> cases, const std::optional<Spec>& spec, int jobs);

// Adds a run's implementations. A case that the run lacks is skipped for them.
void add_results(Coverage& coverage, RunRecord results);

}  // namespace fieldspec
