// The checks that need only the expanded syntax: of attributes, and of what the grammar admits in
// more places than the language does.
#pragma once

#include "oracle/syntax/ast_item.h"

namespace fieldspec {
class World;
}

namespace fieldspec::expand {

// False if the tree has a shape that later phases do not expect.
bool validate(World& world, ast::Item& root);

}  // namespace fieldspec::expand
