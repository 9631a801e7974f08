// Conditional compilation, for a debug build on x86-64 Linux with no options.
#pragma once

#include "oracle/syntax/ast.h"

namespace fieldspec {
class World;
}

namespace fieldspec::expand {

// Whether `cfg(predicate)` holds. Throws SyntaxError if it is malformed.
bool cfg_holds(const ast::Meta& cfg);

// Replaces each `cfg_attr` with what it stands for. Returns whether the node is kept.
bool configure(World& world, ast::Attributes& attributes);

}  // namespace fieldspec::expand
