#include "oracle/resolve/imports.h"

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/gaps.h"
#include "oracle/resolve/primitives.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/visitor.h"

namespace fieldspec::resolve {
namespace {

void refuse_import(World& world, Span span, std::string_view code, std::string message) {
  world.context().fail(stable::kNameResolution, span, code, std::move(message));
}

bool is_resolved(World& world, Import& import) {
  return std::ranges::any_of(
      kSpaces, [&](Space space) { return static_cast<bool>(target_of(world, import, space)); });
}

// An import does not see itself. This walks its path again as it was first walked.
Walk retrace(World& world, Import& import, Space space) {
  const PerSpace<Deferred> targets = import.targets;
  for (Deferred& target : import.targets.values) target = {Deferred::State::kKnown};
  const Walk walk = walk_import(world, import, space);
  import.targets = targets;
  return walk;
}

bool starts_in_scope(World& world, const Import& import) {
  return !import.path.empty() && !import.is_global && !is_path_keyword(import.path[0].name.name) &&
         world.sources.edition_of(import.path[0].name.span) != Edition::k2015;
}

// What the name means around a module or a block.
Binding outside(World& world, Def& scope, Symbol name, Space space) {
  return scope.kind == DefKind::kModule ? predefined(world, *scope.crate, name, space)
                                        : in_item_scope(world, *scope.parent, name, space);
}

bool is_from_macro(World& world, Span span) {
  return world.sources.mark(span.mark).kind == Mark::Kind::kMacro;
}

bool hides_another(World& world, Def& scope, Symbol name, Space space, const Binding& inner) {
  const auto is_other = [&](Binding binding) { return binding && may_differ(inner, binding); };
  return is_other(outside(world, scope, name, space)) ||
         std::ranges::any_of(glob_sources(world, scope, name, space),
                             [&](const GlobSource& source) {
                               return is_other(named_member(world, *source.scope, name, space));
                             });
}

// The first name of an import may not come from a glob that hides another meaning.
void check_first_name(World& world, const Import& import, Space space) {
  const ast::Ident& name = import.path.front().name;
  for (Def* scope = import.owner;; scope = scope->parent) {
    if (scope->scope == nullptr || scope->kind == DefKind::kEnum) continue;
    const bool is_last = scope->kind == DefKind::kModule;
    const Binding inner = member(world, *scope, name.name, space);
    if (inner.is_from_glob) {
      const Binding outer = outside(world, *scope, name.name, space);
      if (outer.def != nullptr && inner.def != nullptr && may_differ(inner, outer)) {
        if (inner.def == outer.def)
          unsupported(name.span, "a glob that gives one crate the name of another");
        refuse_import(world, name.span, "E0659", fmt::format("`{}` is ambiguous", name.name));
      }
    }
    // Whether such a name may hide another depends on the order in which macros were expanded.
    if (inner.def != nullptr && !inner.is_from_glob && is_from_macro(world, inner.def->span) &&
        hides_another(world, *scope, name.name, space, inner)) {
      unsupported(name.span, "an import through a name that a macro defines over another");
    }
    if (inner || is_last) return;
  }
}

void check_glob(World& world, const Import& import, const Def& target) {
  if (target.kind == DefKind::kTrait) {
    refuse_import(world, import.span, "E0658", "the items of a trait cannot be imported");
  } else if (&target == import.owner) {
    refuse_import(world, import.span, "E0432", "a module cannot import all of itself");
  } else if (target.scope == nullptr) {
    refuse_import(world, import.path.back().name.span, "E0432",
                  fmt::format("`{}` is not a module", target.name));
  }
}

// The real library has a module beside each of these macros.
void confirm_only_macro(World& world, Import& import) {
  const Def* macro = target_of(world, import, Space::kMacro).def;
  if (macro == nullptr || !macro->crate->is_prelude || import.path.size() == 1 ||
      target_of(world, import, Space::kType)) {
    return;
  }
  if (macro->name == "env" || macro->name == "panic" || macro->name == "vec") {
    unsupported(import.span, fmt::format("`std::{}`", macro->name));
  }
}

void check_resolved(World& world, Import& import) {
  if (import.kind == Import::Kind::kCrate) {
    if (is_from_macro(world, import.span) && import.name.name != import.path[0].name.name &&
        crate_named(world, *import.owner->crate, import.name.name) != nullptr) {
      unsupported(import.span, "a macro that gives one crate the name of another");
    }
    return;
  }
  confirm_only_macro(world, import);
  const std::size_t faults = world.context().fault_count();
  std::optional<Space> too_private;
  bool is_exportable = false;
  for (const Space space : kSpaces) {
    if (target_of(world, import, space).def == nullptr) continue;
    const Walk walk = retrace(world, import, space);
    confirm_walk(world, *import.owner, walk, import.path);
    check_access(world, walk, import.path);
    if (starts_in_scope(world, import) && space != Space::kMacro && !walk.ambiguous_at) {
      check_first_name(world, import, import.path.size() == 1 ? space : Space::kType);
    }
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
    world.context().fail(
        stable::kNamePrivacy, import.span, too_private == Space::kType ? "E0365" : "E0364",
        fmt::format("`{}` is less visible than this import of it", import.path.back().name.name));
  }
}

// Whether the import fails only because it leads to another that does.
bool is_blocked(World& world, Import& import) {
  if (import.kind == Import::Kind::kCrate || import.path.empty()) return false;
  const Walk walk = walk_import(world, import, Space::kType);
  if (walk.segments == import.path.size()) return false;
  const Def* scope = walk.segments > 0 ? walk.binding.def : import.owner;
  if (walk.is_from_root && walk.segments == 0) scope = import.owner->crate->root;
  if (scope == nullptr || scope->scope == nullptr) return false;
  const auto entry = scope->scope->names.find(import.path[walk.segments].name.name);
  return entry != scope->scope->names.end() &&
         std::ranges::any_of(entry->second.imports, [&](Import* other) {
           return other != &import && !is_resolved(world, *other);
         });
}

void confirm_first_name_absent(World& world, const Import& import) {
  const ast::Ident& name = import.path.front().name;
  if (is_primitive_name(name.name) && import.path.size() == 1) {
    unsupported(name.span, "an import of a primitive type");
  }
  for (Def* scope = import.owner; scope != nullptr; scope = scope->parent) {
    if (scope->scope != nullptr) confirm_absent(world, *scope, name);
  }
  confirm_not_predefined(world, *import.owner->crate, name);
}

// Bodies are entered after the imports around them, so the macros that they export are not yet
// known.
class ExportSearch : public syntax::Visitor {
 public:
  ExportSearch(World& world, Symbol name) : Visitor(world), name_(name) {}

  bool finds_in(ast::Item& root) {
    walk(root);
    return is_found_;
  }

 private:
  void visit_item(ast::Item& item) override {
    is_found_ |= item.name.name == name_ && ast::find_attribute(item.attributes, "macro_export");
    walk(item);
  }

  Symbol name_;
  bool is_found_ = false;
};

void report_unresolved(World& world, const Import& import) {
  if (import.path.empty()) {
    refuse_import(world, import.span, {}, "there is no module here to import all of");
    return;
  }
  const ast::Ident& first = import.path.front().name;
  if (import.kind == Import::Kind::kCrate) {
    if (first.name == "proc_macro" || first.name == "test" || first.name == "libc" ||
        first.name.text().starts_with("rustc_")) {
      unsupported(import.span, fmt::format("the crate `{}`", first.name));
    }
    refuse_import(world, import.span, "E0463", fmt::format("there is no crate `{}`", first.name));
    return;
  }
  const Walk walk = walk_import(world, import, Space::kType);
  if (walk.segments == 0) confirm_first_name_absent(world, import);
  confirm_walk(world, *import.owner, walk, import.path);
  const std::size_t index = std::min(walk.segments, import.path.size() - 1);
  const ast::Ident& missing = import.path[index].name;
  if (walk.binding.def != nullptr && walk.binding.def->kind == DefKind::kTrait) {
    unsupported(missing.span, "an import of a trait's item");
  }
  if (walk.binding.def == import.owner->crate->root &&
      ExportSearch(world, missing.name).finds_in(*import.owner->crate->syntax)) {
    unsupported(missing.span, "an import of a macro that a body exports");
  }
  if (walk.binding.def != nullptr) confirm_not_prelude_macro(world, *walk.binding.def, missing);
  // The code tells whether the fault is in the module that is imported from, or on the way there.
  const std::size_t module_length =
      import.path.size() - (import.kind == Import::Kind::kGlob ? 0 : 1);
  const bool is_on_the_way =
      index + 1 < module_length || (is_path_keyword(missing.name) && index < module_length);
  refuse_import(world, index < module_length ? missing.span : import.span,
                is_on_the_way ? "E0433" : "E0432",
                fmt::format("`{}` cannot be found to import", missing.name));
}

std::string_view clash_code(const Import& import, const Import* other) {
  const bool is_crate = import.kind == Import::Kind::kCrate;
  if (other == nullptr) return is_crate ? "E0260" : "E0255";
  const bool other_is_crate = other->kind == Import::Kind::kCrate;
  if (is_crate && other_is_crate) return "E0259";
  return is_crate || other_is_crate ? "E0254" : "E0252";
}

// False if the name is also defined, or has been imported before.
bool check_unique(World& world, Import& import) {
  const auto& names = import.owner->scope->names;
  const auto entry = names.find(import.name.name);
  if (entry == names.end()) return true;
  const auto clash = [&](Span other_span, const Import* other) {
    refuse_import(world, other_span.lo > import.span.lo ? other_span : import.span,
                  clash_code(import, other),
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
  if (walk.ambiguous_at) {
    const auto& [name, span] = path[*walk.ambiguous_at].name;
    refuse_import(world, span, "E0659", fmt::format("two glob imports bring in `{}`", name));
  }
  if (walk.private_at) {
    const auto& [name, span] = path[*walk.private_at].name;
    world.context().fail(stable::kNamePrivacy, span, "E0603", fmt::format("`{}` is private", name));
  } else if (path.size() > 1) {
    world.context().hold(stable::kNamePrivacy, path.back().name.span);
  }
}

bool check_imports(World& world, std::span<Def* const> scopes) {
  std::vector<Import*> unresolved;
  bool is_sound = true;
  for (const Def* scope : scopes) {
    for (Import* import : scope->scope->imports) {
      if (!is_resolved(world, *import)) unresolved.push_back(import);
    }
  }
  std::vector<Import*> causes = unresolved;
  std::erase_if(causes, [&](Import* import) { return is_blocked(world, *import); });
  // If each waits for another, they form a cycle.
  if (causes.empty() && !unresolved.empty()) causes = {unresolved.back()};
  for (const Import* import : causes) report_unresolved(world, *import);
  for (Import* import : unresolved) {
    for (Deferred& target : import->targets.values) {
      target = {.state = Deferred::State::kKnown, .binding = {.is_broken = true}};
    }
  }
  for (const Def* scope : scopes) {
    for (Import* import : scope->scope->imports) {
      check_resolved(world, *import);
      is_sound = check_unique(world, *import) && is_sound;
    }
  }
  return is_sound && unresolved.empty();
}

}  // namespace fieldspec::resolve
