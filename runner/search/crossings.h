// Programs in which a proposal meets the rest of the language.
#pragma once

#include <string>

#include "runner/search/dialect.h"
#include "runner/search/random.h"

namespace fieldspec::search {

// A value of a type that makes demands: it has bounds, lifetimes or a `repr`, and its fields may be
// unsized, trait objects or unions, or have defaults that form a cycle. The value is built in one
// of the ways that the spec adds, with no regard to those demands.
std::string random_crossing(Random& random, const Dialect& dialect);

struct CratePair {
  std::string library;  // The crate `remote`.
  std::string program;
};

// A default that points at code or data of its own crate, and a program that comes by it through
// a literal, a function, a constant or a static of that crate.
CratePair random_crate_pair(Random& random, const Dialect& dialect);

}  // namespace fieldspec::search
