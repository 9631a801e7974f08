#include "oracle/resolve/lookup.h"

#include <algorithm>
#include <unordered_set>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"

namespace fieldspec::resolve {
namespace {

// Imports may depend on one another in cycles. One that comes up empty after a cycle was cut short
// may yet have an answer, so that is remembered only until the outermost query ends.
struct Queries {
  std::uint64_t current = 0;
  std::uint64_t cuts = 0;
  std::size_t depth = 0;
};

struct HashSource {
  std::size_t operator()(const GlobSource& source) const {
    return std::hash<const Def*>()(source.scope);
  }
};

Binding public_binding(Def* def) { return {.def = def}; }

Binding made_public(const Binding& binding) {
  return {.def = binding.def, .facade = binding.facade};
}

Binding crate_binding(Def* root, Symbol name, const Def* visible_in) {
  const bool is_library = root != nullptr && root->crate->is_prelude;
  return {.def = root,
          .visible_in = visible_in,
          .facade = is_library ? prelude::facade_named(name).value_or(prelude::Facade::kStd)
                               : prelude::Facade::kStd};
}

// What a scope has under a name, for one who sees its `entrance` through a facade.
Binding seen_through(prelude::Facade facade, const Def* entrance, Symbol name, Binding binding) {
  if (facade == prelude::Facade::kStd || !binding) return binding;
  binding.facade = facade;
  return prelude::shows(facade, *entrance, name) ? binding : Binding{};
}

const Def* common_ancestor(const Def* one, const Def* other) {
  while (!is_within(other, one)) one = one->parent;
  return one;
}

Binding extern_crate(World& world, const Crate& crate, Symbol name) {
  const Scope& root = *crate.root->scope;
  if (const auto entry = root.names.find(name); entry != root.names.end()) {
    for (Import* import : entry->second.imports) {
      if (import->kind == Import::Kind::kCrate) return target_of(world, *import, Space::kType);
    }
  }
  Def* found = name == "alloc" ? nullptr : crate_named(world, crate, name);
  return crate_binding(found != nullptr && found->crate->in_extern_prelude ? found : nullptr, name,
                       nullptr);
}

Walk begin_with(Binding binding) {
  Walk walk{.binding = binding, .segments = binding ? 1U : 0U};
  if (binding.is_ambiguous) walk.ambiguous_at = 0;
  return walk;
}

// Text from a macro of edition 2015 may name any crate at the root of a later one.
Walk begin_at_root(World& world, const Def& place, const ast::Ident& name, Space space) {
  const Crate& crate = *place.crate;
  Binding binding = member(world, *crate.root, name.name, space);
  if (!binding && space == Space::kType && crate.edition != Edition::k2015) {
    binding = extern_crate(world, crate, name.name);
  }
  Walk walk = begin_with(binding);
  walk.is_from_root = true;
  return walk;
}

Binding macro_in_scope(World& world, const Import& import, Symbol name) {
  if (Def* macro = find_textual(import.macros, name)) return {macro, macro->visible_in};
  return in_item_scope(world, *import.owner, name, Space::kMacro);
}

bool is_accessible(const Walk& walk, std::size_t length) {
  return walk.segments == length && walk.private_at != length - 1;
}

// An import takes the namespaces in which the name is visible. If there are none, that is an error,
// and it takes them all.
Binding follow(World& world, const Import& import, Space space) {
  if (import.kind == Import::Kind::kCrate) {
    const Symbol name = import.path[0].name.name;
    return crate_binding(crate_named(world, *import.owner->crate, name), name, import.visible_in);
  }
  const std::size_t length = import.path.size();
  const Walk walk = walk_import(world, import, space);
  if (walk.binding.is_broken) return {.is_broken = true};
  if (walk.segments < length) return {};
  const auto is_visible_in = [&](Space other) {
    return other != space && is_accessible(walk_import(world, import, other), length);
  };
  const bool is_private = length > 0 && !is_accessible(walk, length);
  if (is_private && import.kind == Import::Kind::kName &&
      std::ranges::any_of(kSpaces, is_visible_in)) {
    return {};
  }
  const bool is_capped = !is_private && import.kind != Import::Kind::kGlob;
  return {.def = walk.binding.def,
          .visible_in =
              is_capped ? narrower(import.visible_in, walk.binding.visible_in) : import.visible_in,
          .facade = walk.binding.facade};
}

}  // namespace

bool is_path_keyword(Symbol name) {
  return name == "self" || name == "super" || name == "crate" || name == "$crate";
}

bool may_differ(const Binding& one, const Binding& other) {
  return one.def != other.def || (one.facade != other.facade && one.def->kind == DefKind::kModule);
}

Binding target_of(World& world, Import& import, Space space) {
  if (import.kind != Import::Kind::kName && space != Space::kType) return {};
  Deferred& target = import.targets[space];
  if (target.state == Deferred::State::kKnown) return target.binding;
  auto& queries = world.kept<Queries>();
  if (queries.depth == 0) ++queries.current;
  if (target.state == Deferred::State::kBusy || target.empty_in_query == queries.current) {
    ++queries.cuts;
    return {};
  }
  world.guard_stack(import.span);
  const std::uint64_t cuts = queries.cuts;
  target.state = Deferred::State::kBusy;
  ++queries.depth;
  target.binding = follow(world, import, space);
  --queries.depth;
  const bool is_final = target.binding || queries.cuts == cuts || queries.depth == 0;
  target.state = is_final ? Deferred::State::kKnown : Deferred::State::kOpen;
  target.empty_in_query = queries.current;
  return target.binding;
}

Binding named_member(World& world, const Def& scope, Symbol name, Space space) {
  const auto entry = scope.scope->names.find(name);
  if (entry == scope.scope->names.end()) return {};
  if (entry->second.items[space]) return entry->second.items[space];
  for (Import* import : entry->second.imports) {
    if (const Binding binding = target_of(world, *import, space)) return binding;
  }
  return {};
}

std::vector<GlobSource> glob_sources(World& world, const Def& scope, Symbol name, Space space) {
  std::vector<GlobSource> sources;
  std::unordered_set<GlobSource, HashSource> seen;
  const auto add_globs_of = [&](GlobSource from) {
    const Def* viewer = common_ancestor(from.viewer, from.scope);
    for (Import* glob : from.scope->scope->globs) {
      if (!is_within(from.viewer, glob->visible_in)) continue;
      const Binding module = target_of(world, *glob, Space::kType);
      Def* target = module.def;
      if (target == nullptr || target->scope == nullptr || target == &scope) continue;
      GlobSource source{target, viewer, narrower(from.visible_in, glob->visible_in), from.entrance,
                        from.facade};
      if (module.facade != prelude::Facade::kStd) {
        source.entrance = target;
        source.facade = module.facade;
      }
      if (seen.insert(source).second) sources.push_back(source);
    }
  };
  add_globs_of({&scope, &scope, nullptr});
  // The list grows as it is read.
  for (std::size_t next = 0; next < sources.size();) {
    const GlobSource source = sources[next++];
    if (name.empty() || !named_member(world, *source.scope, name, space)) add_globs_of(source);
  }
  return sources;
}

Binding member(World& world, const Def& scope, Symbol name, Space space) {
  Binding found = named_member(world, scope, name, space);
  if (found || scope.scope->globs.empty()) return found;
  for (const GlobSource& source : glob_sources(world, scope, name, space)) {
    Binding offered = seen_through(source.facade, source.entrance, name,
                                   named_member(world, *source.scope, name, space));
    if (!offered || !is_within(source.viewer, offered.visible_in)) continue;
    offered.visible_in = narrower(offered.visible_in, source.visible_in);
    offered.is_from_glob = true;
    if (found.def == nullptr) {
      found = offered;
    } else if (found.def != offered.def) {
      found.is_ambiguous = found.is_ambiguous || !offered.is_broken;
    } else {
      if (is_within(found.visible_in, offered.visible_in)) found.visible_in = offered.visible_in;
      if (may_differ(found, offered)) found.facade = prelude::Facade::kSeveral;
    }
  }
  return found;
}

Def* crate_named(World& world, const Crate& from, Symbol name) {
  if (name == "self") return from.root;
  for (const Crate* dependency : from.dependencies) {
    if (dependency->name == name) return dependency->root;
  }
  if (!prelude::facade_named(name)) return nullptr;
  return from.is_prelude ? from.root : world.prelude->root;
}

Def* standard_prelude(World& world, const Crate& crate) {
  Def& library = crate.is_prelude ? *crate.root : *world.prelude->root;
  Def* preludes = named_member(world, library, world.intern("prelude"), Space::kType).def;
  if (preludes == nullptr) return nullptr;
  std::string_view name = crate.edition == Edition::k2024 ? "rust_2024" : "v1";
  if (crate.edition == Edition::k2021 || crate.is_prelude) name = "rust_2021";
  return named_member(world, *preludes, world.intern(name), Space::kType).def;
}

Binding predefined(World& world, const Crate& crate, Symbol name, Space space) {
  if (space == Space::kType) {
    if (const Binding root = extern_crate(world, crate, name)) return made_public(root);
  }
  if (space == Space::kMacro) {
    for (const Crate* loaded : crate.root->scope->macro_crates) {
      if (const Binding macro = member(world, *loaded->root, name, space)) return macro;
    }
    return named_member(world, *crate_named(world, crate, world.intern("std")), name, space);
  }
  Def* prelude = standard_prelude(world, crate);
  return public_binding(prelude != nullptr ? member(world, *prelude, name, space).def : nullptr);
}

Binding in_item_scope(World& world, Def& place, Symbol name, Space space) {
  for (Def* scope = &place;; scope = scope->parent) {
    if (scope->kind != DefKind::kBlock && scope->kind != DefKind::kModule) continue;
    if (const Binding binding = member(world, *scope, name, space)) return binding;
    if (scope->kind == DefKind::kModule) return predefined(world, *place.crate, name, space);
  }
}

std::optional<Walk> anchor(World& world, Def& place, Segments path, bool is_global, Space space) {
  const ast::Ident& first = path.front().name;
  if (is_global) {
    if (path.size() > 1) space = Space::kType;
    if (world.sources.edition_of(first.span) == Edition::k2015) {
      return begin_at_root(world, place, first, space);
    }
    if (space != Space::kType) return Walk{};
    return begin_with(made_public(extern_crate(world, *place.crate, first.name)));
  }
  if (!is_path_keyword(first.name)) return std::nullopt;
  Def* module = &module_of(place);
  if (first.name == "crate") module = place.crate->root;
  if (first.name == "$crate") module = world.sources.mark(first.span.mark).crate->root;
  std::size_t count = first.name == "super" ? 0 : 1;
  const bool may_climb = first.name == "self" || first.name == "super";
  for (; may_climb && count < path.size() && path[count].name.name == "super"; ++count) {
    if (module->parent == nullptr) break;
    module = &module_of(*module->parent);
  }
  if (count == 0 || (count == path.size() && space != Space::kType)) return Walk{};
  return Walk{.binding = public_binding(module), .segments = count};
}

Walk advance(World& world, const Def& place, Walk walk, Segments path, Space space) {
  while (walk.segments < path.size()) {
    Def* scope = walk.binding.def;
    if (scope == nullptr || scope->scope == nullptr) break;
    const std::size_t index = walk.segments;
    const Symbol name = path[index].name.name;
    const Binding next =
        seen_through(walk.binding.facade, scope, name,
                     member(world, *scope, name, index + 1 == path.size() ? space : Space::kType));
    if (!next) break;
    if (!is_within(&place, next.visible_in)) {
      // The model's private helpers are not the real library's.
      const bool is_generated = path.front().name.name == "$crate";
      if (scope->crate->is_prelude && !place.crate->is_prelude && !is_generated) break;
      if (!scope->crate->is_prelude && !walk.private_at) walk.private_at = index;
    }
    if (next.is_ambiguous && !walk.ambiguous_at) walk.ambiguous_at = index;
    walk.binding = next;
    ++walk.segments;
  }
  return walk;
}

Walk walk_import(World& world, const Import& import, Space space) {
  Def& place = *import.owner;
  const Segments path = import.path;
  if (path.empty()) {
    const bool is_old = world.sources.edition_of(import.span) == Edition::k2015;
    return {.binding = public_binding(is_old ? place.crate->root : nullptr)};
  }
  std::optional<Walk> start = anchor(world, place, path, import.is_global, space);
  const ast::Ident& first = path.front().name;
  const Space first_space = path.size() == 1 ? space : Space::kType;
  if (!start && world.sources.edition_of(first.span) == Edition::k2015) {
    start = begin_at_root(world, place, first, first_space);
  } else if (!start) {
    start = begin_with(first_space == Space::kMacro
                           ? macro_in_scope(world, import, first.name)
                           : in_item_scope(world, place, first.name, first_space));
  }
  return advance(world, place, *start, path, space);
}

}  // namespace fieldspec::resolve
