#include "oracle/resolve/imports.h"

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/lexical.h"
#include "oracle/resolve/library.h"
#include "oracle/resolve/other_crates.h"
#include "oracle/resolve/primitives.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/attribute_names.h"

namespace fieldspec::resolve {
namespace {

void refuse_import(World& world, Span span, ErrorKind kind, std::string message,
                   std::vector<std::string> help = {}) {
  world.context().fail(stable::kNameResolution,
                       {span, kind, std::move(message), {}, {}, std::move(help)});
}

bool is_resolved(World& world, Import& import) {
  return std::ranges::any_of(
      kSpaces, [&](Space space) { return static_cast<bool>(target_of(world, import, space)); });
}

// Makes `binding` the import's answer in every namespace.
void settle(Import& import, const Binding& binding) {
  import.targets.values.fill({.state = Deferred::State::kKnown,
                              .graph_version = import.site.scope->crate->graph_version,
                              .binding = binding});
}

bool starts_in_scope(World& world, const Import& import) {
  return !import.path.empty() && !import.is_global && !is_path_keyword(import.path[0].name.name) &&
         world.sources.edition_of(import.path[0].name.span) != Edition::k2015;
}

// A built-in attribute is in scope everywhere, in the namespace of macros. A call `warn!()` cannot
// mean it, but `use warn` can.
bool hides_attribute(const Import& import, const Binding& found) {
  return import.path.size() == 1 && found.def != nullptr && found.def->kind == DefKind::kMacro &&
         !found.def->crate->is_std &&
         syntax::is_builtin_attribute_name(import.path.front().name.name.text());
}

// An import does not see itself. This walks its path again as it was first walked, and notes a
// first name that hides another which it may not.
Walk retrace(World& world, Import& import, Space space) {
  const PerSpace<Deferred> targets = import.targets;
  settle(import, {});
  Walk walk = walk_import(world, import, space);
  if (starts_in_scope(world, import) &&
      (hides_attribute(import, walk.binding) ||
       is_lexically_ambiguous(
           world, import.site,
           {import.path.front().name.name, import.path.size() == 1 ? space : Space::kType}))) {
    walk.ambiguous_at = 0;
  }
  import.targets = targets;
  return walk;
}

void check_glob(World& world, const Import& import, const Def& target) {
  if (target.kind == DefKind::kTrait) {
    refuse_import(world, import.span, kUnstableFeature, "the items of a trait cannot be imported");
  } else if (&target == import.site.scope) {
    refuse_import(world, import.span, kUnresolvedImport, "a module cannot import all of itself");
  } else if (target.scope == nullptr) {
    refuse_import(world, import.path.back().name.span, kUnresolvedImport,
                  fmt::format("`{}` is not a module", target.name));
  }
}

void check_extern_crate(World& world, const Import& import) {
  const Crate& crate = *import.site.scope->crate;
  if (import.site.expansion != nullptr && import.site.scope == crate.root &&
      import.name.name != import.path[0].name.name && given_crate(world, crate, import.name.name)) {
    refuse_import(world, import.span, {},
                  fmt::format("a macro cannot give another crate the name `{}`", import.name.name));
  }
}

void check_resolved(World& world, Import& import) {
  if (import.kind == Import::Kind::kCrate) return check_extern_crate(world, import);
  const std::size_t faults = world.context().fault_count();
  std::optional<Space> too_private;
  bool is_exportable = false;
  for (const Space space : kSpaces) {
    if (target_of(world, import, space).def == nullptr) continue;
    const Walk walk = retrace(world, import, space);
    check_access(world, walk, import.path);
    if (world.context().fault_count() != faults) return;
    if (is_within(import.visible_in, walk.binding.visible_in)) {
      is_exportable = true;
    } else {
      too_private = space;
    }
  }
  const Def* type = target_of(world, import, Space::kType).def;
  if (import.kind == Import::Kind::kGlob) {
    if (type != nullptr) check_glob(world, import, *type);
  } else if (too_private && !is_exportable) {
    world.context().fail(stable::kNamePrivacy, import.span,
                         too_private == Space::kType ? kPrivateTypeExported : kPrivateValueExported,
                         "`{}` is less visible than this import of it",
                         import.path.back().name.name);
  }
}

// Whether the import fails only because it leads to another that does.
bool is_blocked(World& world, Import& import) {
  if (import.kind == Import::Kind::kCrate || import.path.empty()) return false;
  const Walk walk = walk_import(world, import, Space::kType);
  if (walk.segments == import.path.size()) return false;
  const Def* scope = walk.segments > 0 ? walk.binding.def : import.site.scope;
  if (walk.is_from_root && walk.segments == 0) scope = import.site.scope->crate->root;
  if (scope == nullptr || scope->scope == nullptr) return false;
  const auto entry = scope->scope->names.find(import.path[walk.segments].name.name);
  return entry != scope->scope->names.end() &&
         std::ranges::any_of(entry->second.imports, [&](Import* other) {
           return other != &import && !is_resolved(world, *other);
         });
}

void report_unresolved(World& world, const Import& import) {
  if (import.path.empty()) {
    refuse_import(world, import.span, {}, "there is no module here to import all of");
    return;
  }
  const ast::Ident& first = import.path.front().name;
  const Crate& crate = *import.site.scope->crate;
  if (import.kind == Import::Kind::kCrate) {
    if (first.name == "proc_macro" || first.name == "test" || first.name == "libc" ||
        first.name.text().starts_with("rustc_")) {
      unsupported(import.span, fmt::format("the crate `{}`", first.name));
    }
    refuse_import(world, import.span, kUnknownCrate,
                  fmt::format("there is no crate `{}`", first.name),
                  explain_missing_crate(crate, first));
    return;
  }
  const Walk walk = walk_import(world, import, Space::kType);
  if (walk.segments == 0 && import.path.size() == 1 && is_primitive_name(first.name)) {
    unsupported(first.span, "an import of a primitive type");
  }
  if (walk.binding.def != nullptr) refuse_if_unusable(world, *walk.binding.def, first.span);
  const std::size_t index = std::min(walk.segments, import.path.size() - 1);
  const ast::Ident& missing = import.path[index].name;
  if (walk.binding.def != nullptr && walk.binding.def->kind == DefKind::kTrait) {
    unsupported(missing.span, "an import of a trait's item");
  }
  // The code tells whether the fault is in the module that is imported from, or on the way there.
  const std::size_t module_length =
      import.path.size() - (import.kind == Import::Kind::kGlob ? 0 : 1);
  const bool is_on_the_way =
      index + 1 < module_length || (is_path_keyword(missing.name) && index < module_length);
  refuse_import(
      world, index < module_length ? missing.span : import.span,
      is_on_the_way ? kUnresolvedPath : kUnresolvedImport,
      fmt::format("`{}` cannot be found to import", missing.name),
      walk.segments == 0 ? explain_missing_crate(crate, first) : std::vector<std::string>());
}

ErrorKind clash_kind(const Import& import, const Import* other) {
  const bool is_crate = import.kind == Import::Kind::kCrate;
  if (other == nullptr) return is_crate ? kCrateClashesWithItem : kImportClashesWithItem;
  const bool other_is_crate = other->kind == Import::Kind::kCrate;
  if (is_crate && other_is_crate) return kCratesClash;
  return is_crate || other_is_crate ? kImportClashesWithCrate : kImportsClash;
}

// False if the name is also defined, or has been imported before.
bool check_unique(World& world, Import& import) {
  const auto& names = import.site.scope->scope->names;
  const auto entry = names.find(import.name.name);
  if (entry == names.end()) return true;
  const auto clash = [&](Span other_span, const Import* other) {
    refuse_import(world, other_span.lo > import.span.lo ? other_span : import.span,
                  clash_kind(import, other),
                  fmt::format("`{}` is defined more than once", import.name.name));
    return false;
  };
  for (const Space space : kSpaces) {
    if (target_of(world, import, space).def == nullptr) continue;
    if (const Def* item = entry->second.items[space].def) return clash(item->span, nullptr);
    for (Import* other : entry->second.imports) {
      if (other == &import) break;
      if (target_of(world, *other, space).def != nullptr) return clash(other->span, other);
    }
  }
  return true;
}

}  // namespace

void check_access(World& world, const Walk& walk, Segments path) {
  const Def* def = walk.binding.def;
  // `use std::env` also imports a macro that is not modelled. Only a call of it matters.
  const bool is_idle = def == nullptr || (def->kind == DefKind::kMacro && !is_unstable(*def));
  if (!is_idle && walk.segments > 0 && path.front().name.name != "$crate") {
    refuse_if_unusable(world, *def, path[walk.segments - 1].name.span);
  }
  if (walk.ambiguous_at) {
    const auto& [name, span] = path[*walk.ambiguous_at].name;
    // Whether rustc refuses this or only warns depends on the order in which it resolves imports.
    if (walk.may_only_warn)
      unsupported(
          span, fmt::format("`{}`, which two globs bring in, the first from another crate", name));
    refuse_import(world, span, kAmbiguousName,
                  fmt::format("`{}` is ambiguous: it could name more than one thing here", name));
  }
  if (walk.private_at) {
    const auto& [name, span] = path[*walk.private_at].name;
    world.context().fail(stable::kNamePrivacy, span, kPrivateItem, "`{}` is private", name);
  } else if (path.size() > 1) {
    world.context().hold(stable::kNamePrivacy, path.back().name.span);
  }
}

bool check_imports(World& world, std::span<Def* const> scopes) {
  std::vector<Import*> unresolved;
  bool is_sound = true;
  for (const Def* scope : scopes) {
    for (Import* import : scope->scope->imports) {
      if (is_resolved(world, *import)) continue;
      if (!import->path.empty()) refuse_dependency(*scope->crate, import->path.front().name);
      unresolved.push_back(import);
    }
  }
  std::vector<Import*> causes = unresolved;
  std::erase_if(causes, [&](Import* import) { return is_blocked(world, *import); });
  // If each waits for another, they form a cycle.
  if (causes.empty() && !unresolved.empty()) causes = {unresolved.back()};
  for (const Import* import : causes) report_unresolved(world, *import);
  for (Import* import : unresolved) settle(*import, {.is_broken = true});
  for (const Def* scope : scopes) {
    for (Import* import : scope->scope->imports) {
      check_resolved(world, *import);
      is_sound = check_unique(world, *import) && is_sound;
    }
  }
  return is_sound && unresolved.empty();
}

}  // namespace fieldspec::resolve
