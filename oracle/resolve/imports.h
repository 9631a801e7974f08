// The errors that imports can have.
#pragma once

#include <span>

#include "oracle/resolve/lookup.h"

namespace fieldspec::resolve {

// Resolves the imports of these modules and blocks, and reports what is wrong with them. A name
// whose import fails is bound all the same, so that its uses add no errors. False if one failed.
bool check_imports(World& world, std::span<Def* const> scopes);

// Reports the segment that is private or ambiguous, if there is one, and gives up on a path to an
// unstable part of the library.
void check_access(World& world, const Walk& walk, Segments path);

}  // namespace fieldspec::resolve
