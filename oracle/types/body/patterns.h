// What can be told of a pattern before it is typed.
#pragma once

#include "oracle/syntax/ast.h"

namespace fieldspec::types {

// Whether it says `ref` anywhere. The value that it matches is then not coerced.
bool binds_by_reference(const ast::Pattern& pattern);

}  // namespace fieldspec::types
