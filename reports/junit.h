// A run as JUnit XML: one suite for each implementation, one test for each case.
#pragma once

#include <string>

#include "reports/record.h"

namespace fieldspec {

// `names_files` gives each test a `file` attribute, which GitLab reads and Jenkins' schema refuses.
std::string render_junit(const RunRecord& run, bool names_files = false);

}  // namespace fieldspec
