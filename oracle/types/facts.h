// Where the queries keep their answers. Only they read this.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {

class Converter;
struct ParamEnv;

template <class Value>
class Lazy {
 public:
  template <class Compute>
  const Value& get(World& world, const Def& def, const Compute& compute) {
    if (value_) return *value_;
    if (is_busy_) unsupported(def.span, "a signature that depends on itself");
    world.guard_stack(def.span);
    is_busy_ = true;
    try {
      value_ = compute();
    } catch (...) {
      is_busy_ = false;
      throw;
    }
    is_busy_ = false;
    return *value_;
  }

  void set(Value value) { value_ = std::move(value); }
  [[nodiscard]] const Value* known() const { return value_ ? &*value_ : nullptr; }
  [[nodiscard]] bool is_busy() const { return is_busy_; }

 private:
  std::optional<Value> value_;
  bool is_busy_ = false;
};

struct ItemFacts {
  Lazy<Generics> generics;
  // Where each elided lifetime parameter is written: an ast::Lifetime or an ast::PathSegment.
  std::vector<const void*> elision_sites;
  Lazy<Ty> type;
  Lazy<Ty> header;  // A function's signature, an impl's trait or a parameter's default.
  Lazy<Clauses> written_predicates;
  Lazy<Clauses> implied_outlives;
  Lazy<Clauses> predicates;
  Lazy<Clauses> bounds;  // A trait's on `Self`, or an associated or opaque type's.
  Lazy<std::vector<Variance>> variances;
  Lazy<u128> discriminant;
  Lazy<const ParamEnv*> env;
  Lazy<const Def*> destructor;
  Lazy<bool> is_always_sized;
  Lazy<bool> is_dyn_compatible;
  bool is_repeat_count = false;
  std::vector<WrittenType> written;  // In the signature, so far. Not kept for the library.
};

inline ItemFacts& facts_of(World& world, const Def& def) {
  if (def.facts == nullptr) def.facts = world.arena.make<ItemFacts>();
  return *def.facts;
}

// Moves the types that `converter` has met to the facts of `def`.
void note_written(World& world, const Def& def, Converter& converter);

// The item whose generic parameters `def` sees.
const Def& generics_owner(const Def& def);

// The item's own clauses as they are written, with implicit `Sized`.
Clauses written_predicates_of(World& world, const Def& def);
// The outlives bounds that the fields of an ADT need.
Clauses implied_outlives_of(World& world, const Def& adt);

}  // namespace fieldspec::types
