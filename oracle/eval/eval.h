// Evaluation, at compile time and at run time.
#pragma once

#include <string>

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

struct Execution {
  std::string output;
  int exit_code = 0;
};

Execution run_main(World& world, const Crate& crate);

}  // namespace fieldspec::eval
