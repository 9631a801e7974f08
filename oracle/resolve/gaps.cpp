#include "oracle/resolve/gaps.h"

#include <algorithm>
#include <array>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/prelude/census.h"
#include "oracle/resolve/resolve.h"

namespace fieldspec::resolve {
namespace {

// The model is one crate, but `core` has none of these, and `alloc` has only the first few.
constexpr auto kAllocatingNames = std::to_array<std::string_view>(
    {"Arc", "Cow", "ToOwned", "Weak", "boxed", "collections", "format", "rc", "string", "vec"});
constexpr auto kHostedNames = std::to_array<std::string_view>(
    {"DefaultHasher", "HashMap", "HashSet", "Mutex", "RandomState", "RwLock", "catch_unwind", "env",
     "fs", "hash_map", "hash_set", "io", "path", "process", "thread"});

bool is_among(std::span<const std::string_view> names, Symbol name) {
  return std::ranges::find(names, name.text()) != names.end();
}

void confirm_in_facade(Segments path) {
  const Symbol crate = path.front().name.name;
  if ((crate != "core" && crate != "alloc") || path.size() == 1) return;
  const Symbol module = path[1].name.name;
  const bool is_in_alloc = is_among(kAllocatingNames, module) || module == "borrow" ||
                           module == "fmt" || module == "sync";
  for (const ast::PathSegment& segment : path.subspan(1)) {
    const auto& [name, span] = segment.name;
    const bool is_foreign = crate == "core" ? is_among(kAllocatingNames, name) : !is_in_alloc;
    if (is_foreign || is_among(kHostedNames, name)) {
      unsupported(span, fmt::format("`{}` as a part of `{}`", name, crate));
    }
  }
}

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

void confirm_walk(World& world, const Def& place, const Walk& walk, Segments path) {
  Def* last = walk.binding.def;
  if (last == nullptr || place.crate->is_prelude || path.empty()) return;
  if (last->crate->is_prelude) {
    const ast::Ident& first = path.front().name;
    const Crate* author = world.sources.mark(first.span.mark).crate;
    if (first.name == "$crate" && author->is_prelude) return;
    confirm_in_facade(path);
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
