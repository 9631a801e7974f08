// Finds the programs that two specs treat differently.
#pragma once

#include <functional>
#include <span>

#include "reports/spec_diff.h"
#include "runner/search/generate.h"
#include "runner/system/parallel.h"

namespace fieldspec::search {

struct DiffOptions {
  Spec first;
  Spec second;
  bool reduces = true;
  int jobs = default_jobs();
  const StopFlag* stop = nullptr;
};

// Two specs differ on a program if their verdicts do, or its output or exit code. A kind of
// difference is the two verdicts, with the rule behind each that is not `accept`. Throws
// Interrupted if it is stopped.
SpecDiff diff_specs(std::span<const Series> programs, const DiffOptions& options);

}  // namespace fieldspec::search
