// Which traits a place may call the methods of.
#include <algorithm>
#include <utility>

#include "oracle/base/crate.h"
#include "oracle/resolve/lexical.h"
#include "oracle/resolve/library.h"
#include "oracle/resolve/resolve.h"
#include "oracle/syntax/ast_item.h"

namespace fieldspec::resolve {
namespace {

// Its names are read on demand, so they cannot be listed. But it never renames a trait.
bool is_library_module(const Def& scope) {
  return scope.crate->is_std && scope.kind == DefKind::kModule;
}

// Adds the traits that `source` offers to `scope`, unless another meaning of the name hides them.
void add_traits(World& world, const Def& scope, const GlobSource& source,
                std::vector<const Def*>& traits) {
  const auto is_offered = [&](const Binding& binding) {
    return binding.def != nullptr && binding.def->kind == DefKind::kTrait &&
           is_within(source.viewer, binding.visible_in);
  };
  for (const auto& [name, entry] : source.scope->scope->names) {
    if (is_library_module(*source.scope)) break;
    const Binding offered = named_member(world, *source.scope, name, Space::kType);
    if (!is_offered(offered)) continue;
    const Binding seen = member(world, scope, name, Space::kType);
    if (seen.def == offered.def) traits.push_back(offered.def);
  }
  for (Import* import : source.scope->scope->unnamed) {
    const Binding offered = target_of(world, *import, Space::kType);
    if (is_offered(offered)) traits.push_back(offered.def);
  }
}

bool brings_in(World& world, const Def& scope, const Def& trait) {
  if (trait.crate->is_std && member(world, scope, trait.name, Space::kType).def == &trait)
    return true;
  std::optional<std::vector<const Def*>>& known = scope.scope->traits;
  if (!known) {
    std::vector<const Def*> traits;
    add_traits(world, scope, {&scope, &scope, nullptr}, traits);
    for (const GlobSource& source : glob_sources(world, scope)) {
      add_traits(world, scope, source, traits);
    }
    std::ranges::sort(traits);
    known = std::move(traits);
  }
  return std::ranges::binary_search(*known, &trait);
}

bool has_in_scope(World& world, const Def& scope, const Def& trait) {
  bool is_in_impl = false;
  for (const Def* def = &scope;; def = def->parent) {
    if (def->kind == DefKind::kImpl && !std::exchange(is_in_impl, true)) {
      const std::optional<ast::Path>& implemented = std::get<ast::Impl>(def->item->node).trait;
      if (implemented && implemented->res.def == &trait) return true;
    }
    if (def->kind != DefKind::kBlock && def->kind != DefKind::kModule) continue;
    if (brings_in(world, *def, trait)) return true;
    if (def->kind == DefKind::kModule) break;
  }
  return !lacks_prelude(scope) && brings_in(world, standard_prelude(world, *scope.crate), trait);
}

}  // namespace

bool is_trait_in_scope(World& world, const Def& scope, const Def& trait) {
  const bool is_in_scope = has_in_scope(world, scope, trait);
  library_of(world).resolve_new();
  return is_in_scope;
}

}  // namespace fieldspec::resolve
