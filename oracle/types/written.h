// What can be told from signatures as they are written, before any is converted.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "oracle/resolve/def.h"
#include "oracle/syntax/ast_item.h"

namespace fieldspec::types {

// A lifetime in a written type.
struct LifetimeUse {
  const Def* param;  // Null if it is elided.
  const void* site;  // The ast::Lifetime, or the ast::PathSegment that hides it.
  bool in_binder;    // Within `fn(..)` or `Fn(..)`.
  bool in_projection;
  bool in_impl_trait;
};

// Collects every lifetime but `'static`.
class LifetimeWalk {
 public:
  void type(const ast::Type* written);
  void path(const ast::Path& written);
  void bounds(const std::vector<ast::Bound*>& written);
  void lifetime(const ast::Lifetime& written);

  std::vector<LifetimeUse> uses;

 private:
  void arguments(const ast::GenericArgs& written);

  LifetimeUse place_ = {};
};

bool is_elided(const ast::Lifetime& lifetime);
std::size_t lifetime_param_count(const Def& def);

// The path of a type that is one, else null.
const ast::Path* path_in(const ast::Type* written);
// The parameter that a type names, or the trait for a trait's `Self`; else null.
const Def* param_named_by(const ast::Type* written);
// The trait that a bound names, or null.
const Def* trait_named_by(const ast::Bound& bound);

// The bounds that the generics of `item` put on a type parameter, or on a trait's `Self`.
std::vector<ast::Bound*> written_bounds_on(const Def& item, const Def& param);
// A trait and all its supertraits, each once, nearest first.
std::vector<const Def*> supertrait_defs(const Def& trait);

// Whether an opaque type is the future that an `async fn` returns.
bool is_async_result(const Def& opaque);

template <class Node>
const Node& syntax_of(const Def& def) {
  return std::get<Node>(def.item->node);
}

}  // namespace fieldspec::types
