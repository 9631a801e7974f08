// Rewrites what a proposal adds into stable Rust.
#pragma once

#include "oracle/program.h"

namespace fieldspec {
class World;
}

namespace fieldspec::lower {

// `program` is the one that `world` has just checked and accepted. Throws Unsupported at a
// construct that has no faithful rewriting.
Program rewrite(World& world, const Program& program);

}  // namespace fieldspec::lower
