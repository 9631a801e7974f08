// Evaluation, at compile time and at run time.
//
// One interpreter computes constants, statics and field defaults, and runs `main`. It takes the
// control-flow graph of a function together with its generic arguments, compiles that instance to
// a flat list of operations, and runs the list. Memory holds typed cells, not bytes: `(1u8, "a")`
// is a cell for the number and a cell for the pointer. So no result can depend on an address or on
// a layout that rustc is free to choose, and a use of freed or mistyped memory is always noticed.
//
// Where the interpreter cannot go on, what follows depends on who asked. A constant decides whether
// the program is valid, so `const N: u32 = unmodelled();` is `unsupported`. The same call in `main`
// only ends the run: the program is accepted, with no output.
#pragma once

#include <optional>
#include <string>

#include "oracle/base/context.h"

namespace fieldspec {
class World;
struct Crate;
}  // namespace fieldspec

namespace fieldspec::eval {

// Evaluates what a check of the crate must: constants, statics, and the defaults that its
// non-generic bodies take. Passes over bodies that have errors.
void check_constants(World& world, const Crate& crate);

// For a program with no error so far: evaluates the constants and defaults of every reachable
// instance of a generic body, then asks the spec about each default that nothing took.
void check_instances(World& world);

// The output and the exit code, or else what the run stopped at.
struct Execution {
  std::optional<std::string> output = {};
  std::optional<int> exit_code = {};
  std::optional<std::string> not_run = {};
  std::optional<Unsupported> undefined_behaviour = {};  // If that is what it stopped at.
};

Execution run_main(World& world, const Crate& crate);

// Whether the word stands anywhere in the program.
bool uses_unsafe(World& world);

}  // namespace fieldspec::eval
