// Which lifetimes of a type matter, for each of the questions that the borrow checker asks.
#pragma once

#include <cstddef>
#include <vector>

#include "oracle/types/env.h"
#include "oracle/types/terms.h"

namespace fieldspec::flow {

using types::Ty;
using types::TyKind;
using TermVisitor = types::TermCallback<void>;

inline bool has_regions(Ty term) {
  return term->has(types::Term::kFreeRegions) || term->has(types::Term::kErasedRegions);
}

inline Ty closure_signature(Ty closure) { return closure->args[closure->args.size() - 2]; }
inline Ty closure_captures(Ty closure) { return closure->args.back(); }

// False for the arguments that are no part of the type's identity: a function's late-bound
// lifetimes, those that an opaque type does not capture, and those of a closure's parent.
bool is_significant(World& world, Ty type, std::size_t argument);
Ty erase_insignificant(World& world, Ty type);

// The lifetimes that a value of the type could use.
void visit_regions(World& world, Ty type, TermVisitor visit);

// The lifetimes that dropping a value of the type could use.
void visit_drop_regions(World& world, const types::ParamEnv& env, Ty type, TermVisitor visit);

// What must outlive a region for the type to: lifetimes, type parameters and aliases.
void visit_components(World& world, Ty type, TermVisitor visit);

// The lifetimes that a projection or an opaque type is declared to outlive.
std::vector<Ty> declared_bounds(World& world, Ty alias);

// The kOutlives predicates that hold of any well-formed `type`.
void visit_implied_bounds(World& world, Ty type, TermVisitor visit);

}  // namespace fieldspec::flow
