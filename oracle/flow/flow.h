// Control flow: the checks that depend on the order in which things happen.
//
// Whether a variable may be used depends on the path that led to the use, which a syntax tree does
// not show. So each typed body is first turned into a control-flow graph (build/), like rustc's
// MIR, in which every temporary, drop and way out by a panic is explicit. The checks then run on
// that graph: constness, initialisation and moves (moves/), lifetimes (regions/) and borrows
// (borrows/). The interpreter runs the same graph, so what is checked and what is run cannot
// differ.
//
//   let s = String::new();      _1 = String::new()
//   let r = &s;                 _2 = &_1             a loan of `s`, in force while `_2` is live
//   drop(s);                    drop(move _1)        E0505: the move meets that loan,
//   r.len();                    String::len(&*_2)    since `_2` is still used here
//
// `fieldspec check --dump=cfg` prints the graphs of a program.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "oracle/types/ty.h"

namespace fieldspec {
class World;
struct Def;
namespace mir {
struct Body;
}
}  // namespace fieldspec

namespace fieldspec::flow {

// The control-flow graph of a body, a closure or a `const` block, built once. Null if its types
// have errors.
const mir::Body* graph_of(World& world, const Def& owner);

// Checks initialisation, moves, mutability, borrows and constness of a body and of the closures and
// `const` blocks in it, once. False if it has errors, here or in an earlier phase.
bool check_body(World& world, const Def& owner);

// The types of the values that the body may drop, also as it unwinds. A variable that has been
// moved on every path is left out.
std::vector<types::Ty> dropped_types(World& world, const mir::Body& body);

// A struct or a tuple that is built a field at a time: a variable, or a part of one.
struct PiecemealValue {
  static constexpr std::uint32_t kBoxed = UINT32_MAX;

  std::uint32_t local = 0;
  std::vector<std::uint32_t> path;  // Field numbers from the local; kBoxed steps into a `Box`.
  // Its field numbers in the order of their drops. Empty unless a field borrows a sibling.
  std::vector<std::size_t> drop_order = {};
};

// Those of a graph whose body has been checked, each before its own parts.
std::span<const PiecemealValue> piecemeal_values(World& world, const mir::Body& body);

}  // namespace fieldspec::flow
