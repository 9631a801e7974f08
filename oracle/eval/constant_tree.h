// The value of a constant, in the form that patterns need.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "oracle/base/span.h"
#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::eval {

struct ConstantTree {
  types::Ty type = nullptr;
  u128 bits = 0;                 // Of an integer, `bool`, `char` or float, zero-extended.
  std::string text = {};         // Of a `str`.
  const Def* variant = nullptr;  // Of a struct or an enum.
  // Fields or elements in order, or what a reference points to. A union, a raw pointer, a function
  // and a `dyn` have none.
  std::vector<ConstantTree> parts = {};
};

// Empty if the constant has an error, which has then been reported. Unsupported if its value
// depends on a parameter in `args`.
std::optional<ConstantTree> constant_tree(World& world, const Def& constant, types::Args args,
                                          Span use);

}  // namespace fieldspec::eval
