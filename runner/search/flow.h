// Programs about the life of one variable: its parts are written, read, borrowed and moved, in
// branches and loops.
#pragma once

#include <string>

#include "runner/search/dialect.h"
#include "runner/search/random.h"

namespace fieldspec::search {

// With `is_twisted`, one step takes no account of what has been initialised.
std::string random_flow(Random& random, const Dialect& dialect, bool is_twisted);

// A variable of a type at the edge of what can be built piecemeal. Some name `remote`, whose root
// holds `flow_library()`.
std::string random_flow_corner(Random& random, const Dialect& dialect);
std::string flow_library();

// A pair that is built in a constant, in or around a closure, in a box, or with its type inferred.
std::string random_flow_setting(Random& random);

// A value whose fields borrow one another, directly and through cells, and whose destructors read
// what they borrow. Whole writes and piecemeal ones are mixed.
std::string random_flow_siblings(Random& random);

// The items, then a `main` with the body, after the helpers that they need.
std::string whole_program(const std::string& items, const std::string& body);

}  // namespace fieldspec::search
