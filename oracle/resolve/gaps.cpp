#include "oracle/resolve/gaps.h"

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/prelude/census.h"
#include "oracle/resolve/resolve.h"

namespace fieldspec::resolve {
namespace {

void confirm_absent_from_library(World& world, const Def& scope, const ast::Ident& name) {
  if (!scope.crate->is_prelude) return;
  for (const Space space : {Space::kType, Space::kValue}) {
    const Binding modelled = member(world, scope, name.name, space);
    if (modelled && modelled.visible_in == nullptr) return;
  }
  if (prelude::real_item(world, scope, name.name) == prelude::Stability::kAbsent) return;
  unsupported(name.span, fmt::format("`{}::{}`", path_of(scope), name.name));
}

bool is_unstable(const Def& def) {
  for (const Def* part = &def; part != nullptr; part = part->parent) {
    if (part->attributes != nullptr &&
        ast::find_attribute(*part->attributes, "unstable") != nullptr) {
      return true;
    }
    // A stable module may re-export from an unstable one.
    if (part->kind != DefKind::kVariant) break;
  }
  return false;
}

}  // namespace

void confirm_absent(World& world, const Def& scope, const ast::Ident& name) {
  confirm_absent_from_library(world, scope, name);
  if (scope.scope->globs.empty() || scope.crate->is_prelude) return;
  for (const GlobSource& source : glob_sources(world, scope)) {
    confirm_absent_from_library(world, *source.scope, name);
  }
}

void confirm_not_predefined(World& world, const Crate& crate, const ast::Ident& name) {
  Def* prelude = standard_prelude(world, crate);
  if (prelude == nullptr) return;
  confirm_absent_from_library(world, *prelude, name);
  for (const GlobSource& source : glob_sources(world, *prelude)) {
    confirm_absent_from_library(world, *source.scope, name);
  }
}

void confirm_not_prelude_macro(World& world, const Def& scope, const ast::Ident& name) {
  const auto is_prelude = [](const Def* module) {
    return module->crate->is_prelude && module->parent != nullptr &&
           module->parent->name == "prelude";
  };
  if (scope.scope == nullptr) return;
  if (is_prelude(&scope) ||
      std::ranges::any_of(glob_sources(world, scope), is_prelude, &GlobSource::scope)) {
    unsupported(name.span, fmt::format("an import of `{}` from the standard prelude", name.name));
  }
}

void confirm_walk(World& world, const Def& place, const Walk& walk, Segments path) {
  Def* last = walk.binding.def;
  if (last == nullptr || place.crate->is_prelude || path.empty()) return;
  if (last->crate->is_prelude) {
    const ast::Ident& first = path.front().name;
    const Crate* author = world.sources.mark(first.span.mark).crate;
    if (first.name == "$crate" && author->is_prelude) return;
    if (walk.binding.facade == prelude::Facade::kSeveral) {
      unsupported(first.span, "a module that globs bring in from two of `std`, `core` and `alloc`");
    }
    if (is_unstable(*last)) {
      unsupported(path[walk.segments - 1].name.span,
                  fmt::format("`{}`, which is unstable", path_of(*last)));
    }
  }
  if (walk.segments < path.size() && last->scope != nullptr) {
    confirm_absent(world, *last, path[walk.segments].name);
  }
}

}  // namespace fieldspec::resolve
