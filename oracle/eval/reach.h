// Which parts of a body rustc looks at, before it optimises anything.
#pragma once

#include <vector>

#include "oracle/eval/code.h"

namespace fieldspec::eval {

// The blocks that some path leads to, whatever the conditions on the way: all that a build sees.
std::vector<const mir::Block*> reachable_blocks(const mir::Body& body);

// Adds the body's other defaults, if the spec has them evaluated although control never gets there.
std::vector<const typed::Expr*> with_dead_defaults(World& world, const mir::Body& body,
                                                   std::vector<const typed::Expr*> live);

// What an instance of the body must evaluate: the constants in those blocks, and such defaults.
std::vector<const typed::Expr*> constants_needed(World& world, const mir::Body& body);

// Whether those blocks use a const parameter that is left in `args`. Its value is needed up front,
// as that of any constant is.
bool needs_open_const_param(World& world, const mir::Body& body, Args args);

// What rustc evaluates as it looks over a function that it may never build: the constants on the
// paths that a constant condition does not rule out.
std::vector<const typed::Expr*> constants_met(World& world, const mir::Body& body, Args args);

}  // namespace fieldspec::eval
