// The HTML report: one file that needs no network.
#pragma once

#include <string>

#include "reports/coverage.h"
#include "reports/record.h"

namespace fieldspec {

std::string render_html(const RunRecord& run);
std::string render_html(const Coverage& coverage);

}  // namespace fieldspec
