// Reports in GitHub's Markdown, short enough for a job summary.
#pragma once

#include <string>

#include "reports/coverage.h"
#include "reports/record.h"

namespace fieldspec {

std::string render_markdown(const RunRecord& run);
std::string render_markdown(const Coverage& coverage);

}  // namespace fieldspec
