// Where the parts of a monomorphic type lie in its run of cells.
#pragma once

#include <cstdint>
#include <memory>
#include <unordered_map>
#include <utility>
#include <vector>

#include "oracle/base/world.h"
#include "oracle/eval/cell.h"

namespace fieldspec::eval {

struct Function;

// Thrown where evaluation touches a parameter that was left open.
struct TooGeneric {};

struct Layout {
  enum class Kind : std::uint8_t {
    kScalar,  // One cell: a number, a pointer or a function pointer.
    kBox,
    kStruct,  // Also a tuple, a closure, a function item and `!`.
    kEnum,
    kUnion,
    kArray,
    kSlice,  // Also `str`.
    kDyn,
  };
  struct Field {
    std::uint32_t offset;
    const Layout* layout;
  };
  using Variant = std::vector<Field>;

  Ty type = nullptr;
  Kind kind = Kind::kStruct;
  Tag tag = Tag::kUninit;  // Of its first cell, if that is its own: a scalar, or a head.
  bool needs_drop = false;
  bool is_sized = true;
  std::uint32_t size = 0;   // Without its tail, if that is a slice or a `dyn`.
  std::uint64_t bytes = 0;  // About what it would take in real memory.
  const Def* destructor = nullptr;
  std::vector<Variant> variants = {};
  const Layout* element = nullptr;
  std::uint64_t length = 0;
  mutable const Function* glue = nullptr;  // What drops it, once that is made.

  // Only an aggregate that must know its variant, or whether to run its destructor, has a head.
  [[nodiscard]] bool has_head() const { return tag == Tag::kHead; }
  [[nodiscard]] const Variant& fields() const { return variants.front(); }
};

const Layout& layout_of(World& world, Ty type);

// Looks through each struct or union that holds just one thing.
const Layout& unwrapped(const Layout& layout);

// The parts of two pointees that differ, when a pointer or smart pointer of the type `source` is
// unsized to `target`.
std::pair<Ty, Ty> unsized_pair(Ty source, Ty target);

// The arguments of a closure's enclosing item, and its signature.
inline Args parent_args_of(Ty closure) { return closure->args.first(closure->args.size() - 2); }
inline Ty signature_of_closure(Ty closure) { return closure->args[closure->args.size() - 2]; }

// A table by term. What concerns the modelled library alone is kept from one check to the next.
template <class Value>
using TermTable = std::unordered_map<Ty, std::unique_ptr<Value>>;

template <class Value>
TermTable<Value>& table_for(World& world, Ty key) {
  return key->has(types::Term::kUserDefs) ? world.scratch<TermTable<Value>>()
                                          : world.kept<TermTable<Value>>();
}

}  // namespace fieldspec::eval
