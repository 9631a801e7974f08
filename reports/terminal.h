// A run, as it is shown on a terminal or in a CI log.
#pragma once

#include <cstdint>
#include <string>

#include "reports/record.h"
#include "reports/style.h"

namespace fieldspec {

// Whether failures are told once for each cause, or once for each case.
enum class Detail : std::uint8_t { kCauses, kCases };

// Skips, known failures, new failures, the scores, and whether the gate holds.
std::string render_summary(const RunRecord& run, Style style, Detail detail = Detail::kCauses);

// Rules by implementations: how many of each rule's cases conform.
std::string render_matrix(const RunRecord& run, Style style);

// Just the cases on which the implementations come to different outcomes.
std::string render_differences(const RunRecord& run, Style style);

// Workflow commands that make GitHub Actions mark the smallest case of each cause.
std::string render_github_annotations(const RunRecord& run);

}  // namespace fieldspec
