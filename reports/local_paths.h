// A record made fit to publish.
#pragma once

#include "reports/record.h"

namespace fieldspec {

// The record with no path of the machines that made it. A case's files are named from the top of
// their corpus, and any other file by its last part. A command to repeat a result is left out if it
// needs such a path. Programs and what they print stay as they are.
RunRecord without_local_paths(RunRecord run);

}  // namespace fieldspec
