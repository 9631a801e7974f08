// Lists the declarations of a syntax tree.
#pragma once

#include <vector>

#include "oracle/declarations.h"

namespace fieldspec {
class World;
struct Crate;
}  // namespace fieldspec

namespace fieldspec::declarations {

// Of a crate that has been checked with no error.
std::vector<Declaration> list_checked(World& world, const Crate& crate);

}  // namespace fieldspec::declarations
