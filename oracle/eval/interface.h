// The items of a library that other crates can get at. rustc calls this effective visibility.
#pragma once

#include <unordered_set>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"

namespace fieldspec::eval {

// Those that a public path names, and what their signatures and `impl Trait` results lead to.
std::unordered_set<const Def*> interface_of(World& world, const Crate& crate);

}  // namespace fieldspec::eval
