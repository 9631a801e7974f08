// A disagreement as a report for the maintainers of the tool.
#pragma once

#include <string>

#include "runner/search/arbiter.h"

namespace fieldspec::search {

// In Markdown: the program, what the spec says and where, what happened, the tool's version, and
// commands that repeat it without fieldspec.
std::string bug_report(const Disagreement& found, Arbiter& arbiter);

}  // namespace fieldspec::search
