// The only calls that go up from the type checker. In Rust a type can hold a constant, as in
// `[u8; 2 * N]`, whose body must be typed, checked and run before the type is known. oracle/eval
// answers, and takes the body through oracle/flow.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "oracle/base/world.h"
#include "oracle/types/ty.h"

namespace fieldspec::types::evaluator {

// The value of an anonymous constant or a `const` item of an integer, `bool` or `char` type: a
// kConstValue, or the error type once a fault has been reported.
Ty const_argument(World& world, const Def& constant);

// In bytes, of a sized type with no parameters; 1 if it has an error.
std::uint64_t alignment_of(World& world, Ty type);

// The value of a constant, in the form that patterns need.
struct ConstantTree {
  Ty type = nullptr;
  u128 bits = 0;                 // Of an integer, `bool`, `char` or float, zero-extended.
  std::string text = {};         // Of a `str`.
  const Def* variant = nullptr;  // Of a struct or an enum.
  // Fields or elements in order, or what a reference points to. A union, a raw pointer, a function
  // and a `dyn` have none.
  std::vector<ConstantTree> parts = {};
};

// Empty if the constant has an error, which has then been reported. Unsupported if its value
// depends on a parameter in `args`.
std::optional<ConstantTree> constant_tree(World& world, const Def& constant, Args args, Span use);

}  // namespace fieldspec::types::evaluator
