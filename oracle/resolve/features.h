// What `#![feature]` means to the oracle.
//
// A stable feature is nothing, and a few unstable ones are modelled. Nearly all the others only
// allow more than stable Rust does, so a program that is valid without them does not use them.
#pragma once

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/syntax/ast.h"

namespace fieldspec::resolve {

// Fills in the crate's `features` from its own attributes. Gives up on a feature that is not known,
// or that may change the meaning of any valid program.
void read_features(World& world, Crate& crate, const ast::Attributes& attributes);

// Gives up if the crate, now resolved, has a construct whose meaning one of its features changes.
void require_features_unused(const Crate& crate);

}  // namespace fieldspec::resolve
