// A syntax tree as text, for those who work on the oracle.
#pragma once

#include <string>

#include "oracle/syntax/visitor.h"

namespace fieldspec::syntax {

// A line for each node, with its children indented below it.
std::string dump_syntax(World& world, ast::Item& root);

}  // namespace fieldspec::syntax
