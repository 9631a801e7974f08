// A quirk predicts the versions of rustc on which it was seen. A later one may have mended it.
#pragma once

#include <string>
#include <vector>

#include "runner/gate/judge.h"

namespace fieldspec {

// The quirks that decide the case, and in place of which this later rustc follows the RFC. Empty
// unless those account for all that it did. `is_expected_to_fail` says whether the baseline or the
// case itself expects a departure.
std::vector<const Rule*> mended_quirks(const Case& subject, bool is_expected_to_fail,
                                       const Profile& profile, const Result& result,
                                       Oracle& oracle);

// "mended upstream: …", for the reader.
std::string describe_mending(const Rule& quirk);

}  // namespace fieldspec
