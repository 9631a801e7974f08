// Conditional compilation, for a debug build on x86-64 Linux with no options.
#pragma once

#include "oracle/syntax/ast.h"

namespace fieldspec {
class World;
struct Crate;
}  // namespace fieldspec

namespace fieldspec::expand {

// Whether `cfg(predicate)` holds. Throws SyntaxError if it is malformed.
bool cfg_holds(const Crate& crate, const ast::Meta& cfg);

// Replaces each `cfg_attr` with what it stands for. Returns whether the node is kept.
bool configure(World& world, const Crate& crate, ast::Attributes& attributes);

}  // namespace fieldspec::expand
