// Where the model of the standard library cannot answer for the real one. Each of these returns
// only if the model's answer stands, and otherwise gives up as unsupported.
#pragma once

#include "oracle/resolve/lookup.h"

namespace fieldspec::resolve {

// The name was not found in `scope`: could the real library have put it there?
void confirm_absent(World& world, const Def& scope, const ast::Ident& name);
// The same for the standard prelude and the crates that come with the compiler.
void confirm_not_predefined(World& world, const Crate& crate, const ast::Ident& name);
// The name cannot be imported from `scope`: could it be a macro, of which the model's preludes have
// none?
void confirm_not_prelude_macro(World& world, const Def& scope, const ast::Ident& name);
// A path led this far: does it name what a stable program may, and end where the real one would?
void confirm_walk(World& world, const Def& place, const Walk& walk, Segments path);

}  // namespace fieldspec::resolve
