#include "oracle/resolve/lexical.h"

#include <algorithm>
#include <ranges>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/library.h"

namespace fieldspec::resolve {
namespace {

// One meaning of a name, and where it comes from.
struct Meaning {
  enum class Source : std::uint8_t { kTextual, kScope, kDeclaredCrate, kGivenCrate, kPrelude };
  Source source;
  Binding binding;
  const Def* scope = nullptr;  // The module or block that has the name.
};
using Source = Meaning::Source;

// Steps to the macro before, and unlinks the expanded calls on the way, which may be thousands.
TextualMacro* macro_before(TextualMacro& macro) {
  while (macro.previous != nullptr && macro.previous->def == nullptr &&
         !macro.previous->is_unexpanded) {
    macro.previous = macro.previous->previous;
  }
  return macro.previous;
}

// The next two call `take` with each meaning, innermost first, until it returns true.
template <class Take>
bool visit_predefined(World& world, const Def& place, Symbol name, Space space, const Take& take) {
  const Crate& crate = *place.crate;
  const bool has_prelude = !lacks_prelude(place);
  if (space == Space::kType && has_prelude &&
      (take({Source::kDeclaredCrate, declared_crate(world, crate, name)}) ||
       take({Source::kGivenCrate, given_crate(world, crate, name)}))) {
    return true;
  }
  if (space == Space::kMacro && (has_prelude || crate.edition == Edition::k2015)) {
    for (const MacroUse& use : crate.root->scope->macro_uses | std::views::reverse) {
      if (!use.only.empty() && std::ranges::count(use.only, name) == 0) continue;
      const Binding macro = member(world, *use.root, name, space);
      if (!macro || macro.visible_in != nullptr) continue;
      if (take({Source::kPrelude, {.def = macro.def, .expansion = use.expansion}})) return true;
      break;
    }
  }
  if (!has_prelude && space != Space::kMacro) return false;
  Def* standard = member(world, standard_prelude(world, crate), name, space).def;
  const bool is_kept =
      has_prelude || crate.edition == Edition::k2015 ||
      (standard != nullptr && (has_library_attribute(*standard, "builtin") || name == "panic" ||
                               name == "assert" || name == "unreachable"));
  return is_kept && take({Source::kPrelude, {.def = standard}});
}

template <class Take>
void visit_meanings(World& world, const Site& site, const LexicalName& wanted, const Take& visit) {
  const auto take = [&](const Meaning& meaning) {
    const Def* def = meaning.binding.def;
    if (!meaning.binding || (wanted.kind && def != nullptr && kind_of_macro(*def) != wanted.kind))
      return false;
    return visit(meaning);
  };
  if (wanted.space == Space::kMacro) {
    for (TextualMacro* macro = site.macros; macro != nullptr; macro = macro_before(*macro)) {
      Def* def = macro->def;
      if (def != nullptr && def->name == wanted.name &&
          take({Source::kTextual,
                {.def = def, .visible_in = def->visible_in, .expansion = macro->expansion},
                def->parent})) {
        return;
      }
    }
  }
  for (const Def* scope = site.scope;; scope = scope->parent) {
    if (scope->kind != DefKind::kBlock && scope->kind != DefKind::kModule) continue;
    if (take({Source::kScope, named_member(world, *scope, wanted.name, wanted.space), scope}) ||
        take({Source::kScope, glob_member(world, *scope, wanted.name, wanted.space), scope})) {
      return;
    }
    if (scope->kind == DefKind::kModule) break;
  }
  visit_predefined(world, *site.scope, wanted.name, wanted.space, take);
}

bool is_library_panic(const Def& def) {
  return def.crate->is_std && def.kind == DefKind::kMacro && def.name == "panic";
}

bool may_not_hide(const Site& site, const Meaning& inner, const Meaning& outer) {
  if (outer.binding.def == nullptr || outer.binding.def == inner.binding.def) return false;
  // Of two meanings in one scope, a written one may hide that of a glob.
  if (inner.source == Source::kScope && outer.scope == inner.scope)
    return inner.binding.expansion != nullptr;
  // A `macro_rules!` hides the names of its own module, and of the blocks around it.
  if (inner.source == Source::kTextual && outer.source == Source::kScope &&
      (&module_of(*inner.scope) != &module_of(*outer.scope) ||
       !is_within(inner.scope, outer.scope))) {
    return true;
  }
  if (inner.binding.is_from_glob) {
    // Rustc only warns where a glob brings in the `panic!` of `core` over that of `std`.
    return outer.source != Source::kPrelude || !is_library_panic(*inner.binding.def) ||
           !is_library_panic(*outer.binding.def);
  }
  // Otherwise the inner one must be certain to exist no later than the other, or than its use.
  return !is_within(outer.binding.expansion, inner.binding.expansion) &&
         !is_within(site.expansion, inner.binding.expansion);
}

}  // namespace

MacroKind kind_of_macro(const Def& macro) {
  if (has_library_attribute(macro, "derive_macro")) return MacroKind::kDerive;
  return has_library_attribute(macro, "attribute_macro") ? MacroKind::kAttribute : MacroKind::kBang;
}

bool lacks_prelude(const Def& place) {
  for (const Def* def = &place; def != nullptr; def = def->parent) {
    if (def->kind == DefKind::kModule &&
        ast::find_attribute(*def->attributes, "no_implicit_prelude") != nullptr)
      return true;
  }
  return false;
}

Binding find_lexical(World& world, const Site& site, const LexicalName& name) {
  Binding found;
  visit_meanings(world, site, name, [&](const Meaning& meaning) {
    found = meaning.binding;
    return true;
  });
  return found;
}

bool is_lexically_ambiguous(World& world, const Site& site, const LexicalName& name) {
  std::optional<Meaning> inner;
  bool is_ambiguous = false;
  visit_meanings(world, site, name, [&](const Meaning& meaning) {
    if (!inner) {
      inner = meaning;
      return meaning.binding.def == nullptr;
    }
    is_ambiguous = may_not_hide(site, *inner, meaning);
    return is_ambiguous;
  });
  return is_ambiguous;
}

Binding predefined(World& world, const Def& place, Symbol name, Space space) {
  Binding found;
  visit_predefined(world, place, name, space, [&](const Meaning& meaning) {
    found = meaning.binding;
    return static_cast<bool>(found);
  });
  return found;
}

Walk walk_macro_path(World& world, const Site& site, const ast::Path& path, MacroKind kind) {
  const Segments segments = path.segments;
  std::optional<Walk> start = anchor(world, *site.scope, segments, path.is_global, Space::kMacro);
  if (!start) {
    const Symbol first = segments.front().name.name;
    start = begin_with(find_lexical(world, site,
                                    segments.size() == 1 ? LexicalName{first, Space::kMacro, kind}
                                                         : LexicalName{first, Space::kType}));
  }
  return advance(world, *site.scope, *start, segments, Space::kMacro);
}

// A module that a glob brings in can still be hidden by one that a macro declares. Any other
// change is an ambiguity, which is reported in the end.
bool may_change(World& world, const Site& site, const ast::Path& path) {
  const Segments segments = path.segments;
  if (segments.size() < 3) return false;
  std::optional<Walk> walk = anchor(world, *site.scope, segments, path.is_global, Space::kMacro);
  if (!walk)
    walk = begin_with(find_lexical(world, site, {segments.front().name.name, Space::kType}));
  while (walk->binding.def != nullptr && walk->segments + 1 < segments.size()) {
    const Def& scope = *walk->binding.def;
    const Walk next =
        advance(world, *site.scope, *walk, segments.first(walk->segments + 1), Space::kType);
    if (next.segments == walk->segments) break;
    if (next.binding.is_from_glob && scope.scope->unexpanded_calls > 0) return true;
    walk = next;
  }
  return false;
}

}  // namespace fieldspec::resolve
