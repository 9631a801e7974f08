// Programs in the shapes that tempt a linter, a formatter or a printer to change or drop a default.
#pragma once

#include <string>

#include "runner/search/dialect.h"
#include "runner/search/random.h"

namespace fieldspec::search {

// For a dialect that has defaults. It aims at a valid program.
std::string random_idiom(Random& random, const Dialect& dialect);

}  // namespace fieldspec::search
