#include "oracle/resolve/lookup.h"

#include <algorithm>
#include <iterator>
#include <unordered_map>
#include <unordered_set>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/lexical.h"
#include "oracle/resolve/library.h"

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

// Which globs of a scope may offer a name, so that a lookup need not ask each of very many.
struct GlobIndex {
  std::uint32_t graph_version = 0;
  std::size_t lookups = 0;  // In that version.
  bool is_built = false;
  // By their numbers in the scope.
  std::unordered_map<Symbol, std::vector<std::size_t>> by_name = {};
  std::vector<std::size_t> for_any_name = {};
};

struct GlobIndexes {
  std::unordered_map<const Def*, GlobIndex> of;
};

GlobIndex index_globs(World& world, const Def& scope) {
  GlobIndex index{.graph_version = scope.crate->graph_version, .is_built = true};
  const auto passes_on = [&](const Import* glob) { return is_within(&scope, glob->visible_in); };
  for (std::size_t i = 0; i < scope.scope->globs.size(); ++i) {
    const Def* target = target_of(world, *scope.scope->globs[i], Space::kType).def;
    if (target == nullptr || target->scope == nullptr || target->crate->is_std ||
        std::ranges::any_of(target->scope->globs, passes_on)) {
      index.for_any_name.push_back(i);
      continue;
    }
    for (const auto& [name, entry] : target->scope->names) index.by_name[name].push_back(i);
  }
  return index;
}

// Expansion outdates an index at each new name, so one is built only once the graph stands still.
std::vector<Import*> globs_for(World& world, const Def& scope, Symbol name) {
  constexpr std::size_t kFew = 16;
  const std::vector<Import*>& all = scope.scope->globs;
  if (name.empty() || all.size() <= kFew) return all;
  GlobIndex& index = world.scratch<GlobIndexes>().of[&scope];
  if (index.graph_version != scope.crate->graph_version) index = {scope.crate->graph_version};
  if (!index.is_built) {
    if (++index.lookups <= kFew || world.kept<Queries>().depth > 0) return all;
    index = index_globs(world, scope);
  }
  std::vector<std::size_t> numbers;
  std::ranges::merge(index.for_any_name, index.by_name[name], std::back_inserter(numbers));
  std::vector<Import*> globs(numbers.size());
  std::ranges::transform(numbers, globs.begin(), [&](std::size_t i) { return all[i]; });
  return globs;
}

Binding public_binding(Def* def) { return {.def = def}; }

const Def* common_ancestor(const Def* one, const Def* other) {
  while (!is_within(other, one)) one = one->parent;
  return one;
}

Binding extern_crate(World& world, const Crate& crate, Symbol name) {
  const Binding declared = declared_crate(world, crate, name);
  return declared ? declared : given_crate(world, crate, name);
}

void note_ambiguity(Walk& walk, const Binding& binding, std::size_t segment) {
  if (!binding.is_ambiguous || walk.ambiguous_at) return;
  walk.ambiguous_at = segment;
  walk.may_only_warn = binding.is_from_other_crate;
}

Def& library_module(World& world, const Def& parent, std::string_view name) {
  return *member(world, parent, world.intern(name), Space::kType).def;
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

bool is_accessible(const Walk& walk, std::size_t length) {
  return walk.segments == length && walk.private_at != length - 1;
}

// An import takes the namespaces in which the name is visible. If there are none, that is an error,
// and it takes them all.
Binding follow(World& world, const Import& import, Space space) {
  if (import.kind == Import::Kind::kCrate) {
    const Symbol name = import.path[0].name.name;
    return {.def = crate_named(world, *import.site.scope->crate, name),
            .visible_in = import.visible_in,
            .expansion = import.site.expansion};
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
          .expansion = import.site.expansion};
}

}  // namespace

bool is_path_keyword(Symbol name) {
  return name == "self" || name == "super" || name == "crate" || name == "$crate";
}

Walk begin_with(const Binding& binding) {
  Walk walk{.binding = binding, .segments = binding ? 1U : 0U};
  note_ambiguity(walk, binding, 0);
  return walk;
}

Binding target_of(World& world, Import& import, Space space) {
  if (import.kind != Import::Kind::kName && space != Space::kType) return {};
  Deferred& target = import.targets[space];
  const std::uint32_t version = import.site.scope->crate->graph_version;
  if (target.state == Deferred::State::kKnown && target.graph_version == version) {
    return target.binding;
  }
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
  target.graph_version = version;
  return target.binding;
}

Binding named_member(World& world, const Def& scope, Symbol name, Space space) {
  if (scope.crate->is_std && scope.kind == DefKind::kModule && !name.empty() &&
      !std::exchange(scope.scope->names[name].is_loaded, true)) {
    library_of(world).declare_name(*scope.item->def, name);
  }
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
    for (Import* glob : globs_for(world, *from.scope, name)) {
      if (!is_within(from.viewer, glob->visible_in)) continue;
      const Def* target = target_of(world, *glob, Space::kType).def;
      if (target == nullptr || target->scope == nullptr || target == &scope) continue;
      const GlobSource source{target, viewer, narrower(from.visible_in, glob->visible_in),
                              from.scope == &scope ? glob->site.expansion : from.expansion};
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
  const Binding named = named_member(world, scope, name, space);
  return named ? named : glob_member(world, scope, name, space);
}

Binding glob_member(World& world, const Def& scope, Symbol name, Space space) {
  Binding found;
  if (scope.scope->globs.empty()) return found;
  for (const GlobSource& source : glob_sources(world, scope, name, space)) {
    Binding offered = named_member(world, *source.scope, name, space);
    if (!offered || !is_within(source.viewer, offered.visible_in)) continue;
    offered.visible_in = narrower(offered.visible_in, source.visible_in);
    offered.is_from_glob = true;
    offered.is_from_other_crate = offered.def != nullptr && offered.def->crate != scope.crate;
    offered.expansion = source.expansion;
    if (found.def == nullptr) {
      found = offered;
    } else if (found.def != offered.def) {
      found.is_ambiguous = found.is_ambiguous || !offered.is_broken;
    } else if (is_within(found.visible_in, offered.visible_in)) {
      found.visible_in = offered.visible_in;
    }
  }
  return found;
}

Def* crate_named(World& world, const Crate& from, Symbol name) {
  if (name == "self") return from.root;
  for (const Crate* dependency : from.dependencies) {
    if (dependency->name == name) return dependency->root;
  }
  if (name == "std") return world.std_crate->root;
  if (name != "core" && name != "alloc") return nullptr;
  // The model is one crate. The other two are modules of it that re-export their parts.
  return &library_module(world, library_module(world, *world.std_crate->root, "crates"),
                         name.text());
}

Binding declared_crate(World& world, const Crate& crate, Symbol name) {
  const Scope& root = *crate.root->scope;
  const auto entry = root.names.find(name);
  if (entry == root.names.end()) return {};
  for (Import* import : entry->second.imports) {
    if (import->kind != Import::Kind::kCrate) continue;
    Binding binding = target_of(world, *import, Space::kType);
    binding.visible_in = nullptr;
    return binding;
  }
  return {};
}

Binding given_crate(World& world, const Crate& crate, Symbol name) {
  Def* root = crate_named(world, crate, name);
  if (root == nullptr || !root->crate->in_extern_prelude) return {};
  const bool is_given =
      !root->crate->is_std || name == "core" || (name == "std" && !crate.is_no_std);
  return public_binding(is_given ? root : nullptr);
}

Def& standard_prelude(World& world, const Crate& crate) {
  const Def& library =
      *crate_named(world, *world.std_crate, world.intern(crate.is_no_std ? "core" : "std"));
  std::string_view name = crate.edition == Edition::k2024 ? "rust_2024" : "v1";
  if (crate.edition == Edition::k2021) name = "rust_2021";
  return library_module(world, library_module(world, library, "prelude"), name);
}

std::optional<Walk> anchor(World& world, Def& place, Segments path, bool is_global, Space space) {
  const ast::Ident& first = path.front().name;
  if (is_global) {
    if (path.size() > 1) space = Space::kType;
    if (world.sources.edition_of(first.span) == Edition::k2015) {
      return begin_at_root(world, place, first, space);
    }
    if (space != Space::kType) return Walk{};
    return begin_with(extern_crate(world, *place.crate, first.name));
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
  Binding binding = public_binding(module);
  // An import of the module itself exports it no further than its declaration does.
  if (count == path.size()) binding.visible_in = module->visible_in;
  return Walk{.binding = binding, .segments = count};
}

Walk advance(World& world, const Def& place, Walk walk, Segments path, Space space) {
  while (walk.segments < path.size()) {
    Def* scope = walk.binding.def;
    if (scope == nullptr || scope->scope == nullptr) break;
    const std::size_t index = walk.segments;
    const Symbol name = path[index].name.name;
    const Binding next =
        member(world, *scope, name, index + 1 == path.size() ? space : Space::kType);
    if (!next) break;
    if (!is_within(&place, next.visible_in)) {
      // The model's private helpers are not the real library's.
      const bool is_generated = path.front().name.name == "$crate";
      if (scope->crate->is_std && !place.crate->is_std && !is_generated) break;
      if (!scope->crate->is_std && !walk.private_at) walk.private_at = index;
    }
    note_ambiguity(walk, next, index);
    walk.binding = next;
    ++walk.segments;
  }
  return walk;
}

Walk walk_import(World& world, const Import& import, Space space) {
  Def& place = *import.site.scope;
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
    start = begin_with(find_lexical(world, import.site, {first.name, first_space}));
  }
  return advance(world, place, *start, path, space);
}

}  // namespace fieldspec::resolve
