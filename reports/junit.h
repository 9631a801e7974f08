// A run as JUnit XML: one suite for each implementation, one test for each case.
#pragma once

#include <string>

#include "reports/record.h"

namespace fieldspec {

std::string render_junit(const RunRecord& run);

}  // namespace fieldspec
