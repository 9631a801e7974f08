// Paths that may start at a crate whose source the oracle has not been given.
#pragma once

#include <string>
#include <vector>

#include "oracle/base/crate.h"
#include "oracle/syntax/ast.h"

namespace fieldspec::resolve {

// Both take the first name of a path, where it names nothing in the program.

// Gives up if the manifest lists a dependency of this name.
void refuse_dependency(const Crate& crate, const ast::Ident& name);

// Gives up if it may be a dependency at all. Otherwise gives the help for the error.
std::vector<std::string> explain_missing_crate(const Crate& crate, const ast::Ident& name);

}  // namespace fieldspec::resolve
