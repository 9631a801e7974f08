// Telling which annotations of a test of rustc's are of lints. The oracle models almost no lint, so
// it cannot be held to those.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "runner/cases/case.h"

namespace fieldspec {

// Sets `may_be_lint` on each annotation that reads like the message of a lint that is an error in
// this case: by default, by an attribute, or because it is among `denied_by_flags`.
void mark_lints(Case& subject, std::span<const std::string> denied_by_flags);

}  // namespace fieldspec
