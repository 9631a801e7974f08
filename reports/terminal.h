// A run, as it is shown on a terminal or in a CI log.
#pragma once

#include <string>

#include "reports/record.h"
#include "reports/style.h"

namespace fieldspec {

// Skips, known failures, each failure in full, the scores, and whether the gate holds.
std::string render_summary(const RunRecord& run, Style style);

// Rules by implementations: how many of each rule's cases conform.
std::string render_matrix(const RunRecord& run, Style style);

// Just the cases on which the implementations come to different outcomes.
std::string render_differences(const RunRecord& run, Style style);

// Workflow commands that make GitHub Actions mark the line of each failure.
std::string render_github_annotations(const RunRecord& run);

}  // namespace fieldspec
