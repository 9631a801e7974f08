#include "oracle/expand/macro_scope.h"

#include <algorithm>
#include <array>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/expand/macro_facades.h"
#include "oracle/specs/stable.h"

namespace fieldspec::expand {
namespace {

struct CrateRoots {
  std::unordered_map<const Crate*, MacroModule*> roots;
};

// The standard library's macros that need no import, stable or not, where the model may lack them.
constexpr auto kStandardMacros = std::to_array<std::string_view>({
    "assert",
    "assert_eq",
    "assert_matches",
    "assert_ne",
    "cfg",
    "cfg_select",
    "column",
    "compile_error",
    "concat",
    "concat_bytes",
    "concat_idents",
    "const_format_args",
    "dbg",
    "debug_assert",
    "debug_assert_eq",
    "debug_assert_matches",
    "debug_assert_ne",
    "deref",
    "env",
    "eprint",
    "eprintln",
    "file",
    "format",
    "format_args",
    "format_args_nl",
    "hash_map",
    "include",
    "include_bytes",
    "include_str",
    "is_x86_feature_detected",
    "line",
    "log_syntax",
    "matches",
    "module_path",
    "option_env",
    "panic",
    "pattern_type",
    "print",
    "println",
    "stringify",
    "thread_local",
    "todo",
    "trace_macros",
    "try",
    "type_ascribe",
    "unimplemented",
    "unreachable",
    "vec",
    "write",
    "writeln",
});

bool is_inside(const MacroModule* inner, const MacroModule* outer) {
  while (inner != nullptr && inner != outer) inner = inner->parent;
  return inner == outer;
}

bool is_inside(const Expansion* inner, const Expansion* outer) {
  while (inner != nullptr && inner != outer) inner = inner->parent;
  return inner == outer;
}

const MacroModule* visibility_of(const ast::Item& item, const MacroModule& place) {
  if (item.visibility.kind == ast::Visibility::Kind::kPublic) return nullptr;
  const MacroModule* module = &named_module(place);
  if (item.visibility.path == nullptr) return module;
  // A longer path is taken as private, which can only leave a macro unfound.
  if (item.visibility.path->segments.size() > 1) return module;
  const Symbol scope = item.visibility.path->segments.front().name.name;
  if (scope == "super" && module->parent != nullptr) return &named_module(*module->parent);
  while (scope == "crate" && module->parent != nullptr) module = module->parent;
  return module;
}

void add_child(const ast::Item& item, const Site& site, MacroModule& child) {
  site.module->entries[item.name.name].push_back(
      {.visible_in = visibility_of(item, *site.module), .module = &child, .site = site});
}

// The library's own helpers are for its other macros to call.
void confirm_callable(const World& world, const Macro& macro, const ast::Ident& name) {
  if (!macro.crate->is_prelude ||
      ast::find_attribute(macro.item->attributes, "unstable") == nullptr)
    return;
  if (const SourceFile* file = world.sources.file_of(name.span);
      file != nullptr && !file->is_prelude) {
    unsupported(name.span, fmt::format("the macro `{}`", name.name));
  }
}

[[noreturn]] void ambiguous(const ast::Ident& name) {
  unsupported(name.span, fmt::format("a call of `{}!` that two macros could answer", name.name));
}

// A macro that an expansion defines may shadow another only for calls from that expansion.
const Macro* textual_macro(const ast::Ident& name, const Site& site, const Macro* outer) {
  const Macro* found = nullptr;
  for (const Macro* macro = site.textual; macro != nullptr; macro = macro->previous) {
    if (macro->item->name.name != name.name) continue;
    if (found != nullptr && !is_inside(macro->expansion, found->expansion)) ambiguous(name);
    if (found == nullptr) found = macro;
    if (is_inside(site.expansion, found->expansion)) return found;
  }
  if (found != nullptr && outer != nullptr && outer != found) ambiguous(name);
  return found;
}

}  // namespace

const MacroModule& named_module(const MacroModule& module) {
  const MacroModule* named = &module;
  while (named->name.empty() && named->parent != nullptr) named = named->parent;
  return *named;
}

MacroScopes::MacroScopes(World& world, const Crate& crate) : world_(&world), crate_(&crate) {
  MacroModule*& root =
      crate.is_prelude ? world.kept<Library>().root : world.scratch<CrateRoots>().roots[&crate];
  const bool is_new = root == nullptr || root->crate != &crate;
  if (is_new) root = world.arena.make<MacroModule>(MacroModule{&crate, nullptr, crate.name});
  root_ = root;
  if (is_new && crate.is_prelude) add_derives();
}

// Each derive is a macro in the module of its trait.
void MacroScopes::add_derives() {
  for (const auto& [module, trait] : kDerivableNames) {
    const Symbol name = world_->intern(module);
    std::vector<MacroModule::Entry>& entries = root_->entries[name];
    if (entries.empty()) {
      entries.push_back(
          {nullptr, world_->arena.make<MacroModule>(MacroModule{crate_, root_, name})});
    }
    entries.front().module->exported[world_->intern(trait)] =
        world_->arena.make<Macro>(Macro{.crate = crate_, .derives = derivable(trait)});
  }
}

MacroModule& MacroScopes::add_module(const ast::Item& item, const Site& site) {
  auto* module = world_->arena.make<MacroModule>(MacroModule{crate_, site.module, item.name.name});
  add_child(item, site, *module);
  return *module;
}

void MacroScopes::add_import(const ast::Item& item, const Site& site) {
  if (crate_->is_prelude) return;
  add_tree(std::get<ast::Use>(item.node).tree,
           {.visible_in = visibility_of(item, *site.module), .site = site});
}

void MacroScopes::add_tree(const ast::UseTree& tree, MacroModule::Entry entry) {
  entry.is_global = entry.is_global || tree.prefix.is_global;
  for (const ast::PathSegment& segment : tree.prefix.segments) {
    if (segment.name.name != "self" || entry.path.empty()) entry.path.push_back(segment.name);
  }
  MacroModule& module = *entry.site.module;
  for (const ast::UseTree& child : tree.children) add_tree(child, entry);
  if (entry.path.empty() || tree.kind == ast::UseTree::Kind::kList) return;
  if (tree.kind == ast::UseTree::Kind::kGlob) {
    module.globs.push_back(std::move(entry));
    return;
  }
  const Symbol name = tree.rename.value_or(entry.path.back()).name;
  named_by_path_.insert(name);
  module.entries[name].push_back(std::move(entry));
}

MacroModule* MacroScopes::crate_named(Symbol name, bool is_declared) const {
  for (const Crate* dependency : crate_->dependencies) {
    if (dependency->name == name && (is_declared || dependency->in_extern_prelude)) {
      return world_->scratch<CrateRoots>().roots[dependency];
    }
  }
  const std::optional<prelude::Facade> facade = prelude::facade_named(name);
  if (!facade || (facade == prelude::Facade::kAlloc && !is_declared)) return nullptr;
  return &library_root(*world_, *facade);
}

void MacroScopes::add_extern_crate(const ast::Item& item, const Site& site) {
  const Symbol name = std::get<ast::ExternCrate>(item.node).crate.name;
  MacroModule* module = name == "self" ? root_ : crate_named(name, true);
  if (module == nullptr) return;
  add_child(item, site, *module);
  if (site.module == root_) crates_at_root_[item.name.name] = module;
  for (const ast::Attribute& attribute : item.attributes) {
    if (attribute.meta.name != "macro_use") continue;
    if (site.module != root_ || module == root_) {
      world_->context().fail(stable::kMacroExpansion, item.span, module == root_ ? "" : "E0468",
                             "only the crate's root can load another crate's macros");
    } else if (!module->crate->is_prelude) {
      add_macro_use(attribute, *module);
    } else if (!attribute.meta.list.empty()) {
      unsupported(attribute.span, "a list of the standard library's macros in `macro_use`");
    } else if (name == "core") {
      add_macro_use(attribute, *module);
    }
  }
}

void MacroScopes::add_macro_use(const ast::Attribute& attribute, const MacroModule& from) {
  if (attribute.meta.form == ast::Meta::Form::kWord) macro_use_crates_.push_back(&from);
  for (const ast::Meta& name : attribute.meta.list) {
    if (const Macro* macro = member(from, name.name, Space::kMacro, *root_).macro) {
      macro_use_[name.name] = macro;
    } else if (name.form == ast::Meta::Form::kWord) {
      world_->context().fail(stable::kMacroExpansion, name.span, "E0469",
                             fmt::format("the crate exports no macro `{}`", name.name));
    }
  }
}

void MacroScopes::add_export(const Macro& macro) {
  root_->exported[macro.item->name.name] = &macro;
  named_by_path_.insert(macro.item->name.name);
}

const Macro* MacroScopes::find(const ast::Path& path, const Site& site) {
  const ast::Ident& first = path.segments.front().name;
  const ast::Ident& last = path.segments.back().name;
  const Macro* macro = nullptr;
  if (path.segments.size() == 1 && !path.is_global) {
    macro = unqualified(last, site);
  } else {
    MacroModule::Entry entry{.is_global = path.is_global, .site = site};
    for (const ast::PathSegment& segment : path.segments) entry.path.push_back(segment.name);
    macro = as_called(*world_, follow(entry, Space::kMacro, false).macro, last.span);
    if (macro == nullptr && crate_named(first.name, true) != nullptr) {
      unsupported(path.span, fmt::format("the macro `{}` of `{}`", last.name, first.name));
    }
  }
  if (macro != nullptr && !macro->derives) {
    confirm_callable(*world_, *macro, last);
    return macro;
  }
  missing_.push_back({last.name, path.span, path.segments.size() > 1});
  return nullptr;
}

std::optional<Derivable> MacroScopes::find_derive(const ast::Meta& path, const Site& site) {
  std::string_view rest = path.name.text();
  MacroModule::Entry entry{.is_global = rest.starts_with("::"), .site = site};
  while (!rest.empty()) {
    const std::string_view segment = rest.substr(0, rest.find("::"));
    if (!segment.empty()) entry.path.push_back({world_->intern(segment), path.span});
    rest.remove_prefix(std::min(segment.size() + 2, rest.size()));
  }
  const bool is_bare = entry.path.size() == 1 && !entry.is_global;
  const Macro* macro = is_bare ? lexical(path.name, Space::kMacro, *site.module).macro
                               : follow(entry, Space::kMacro, false).macro;
  if (macro != nullptr && macro->derives) return macro->derives;
  if (!is_bare) unsupported(path.span, fmt::format("the derive `{}`", path.name));
  const std::optional<Derivable> trait = derivable(path.name.text());
  if (!trait) missing_.push_back({path.name, path.span});
  return trait;
}

const Macro* MacroScopes::unqualified(const ast::Ident& name, const Site& site) {
  const auto& library = world_->kept<Library>().root->exported;
  const auto standard = library.find(name.name);
  const Macro* outer = standard == library.end() ? nullptr : standard->second;
  if (crate_->is_prelude && outer != nullptr) return outer;
  for (const MacroModule* from : macro_use_crates_) {
    if (const Macro* macro = member(*from, name.name, Space::kMacro, *root_).macro) outer = macro;
  }
  if (const auto listed = macro_use_.find(name.name); listed != macro_use_.end())
    outer = listed->second;
  outer = as_called(*world_, outer, name.span);
  const Macro* imported =
      as_called(*world_, lexical(name.name, Space::kMacro, *site.module).macro, name.span);
  if (const Macro* textual = textual_macro(name, site, outer)) {
    if (imported != nullptr && imported != textual && !imported->crate->is_prelude) ambiguous(name);
    return textual;
  }
  // A glob import may not shadow a macro that needs no import.
  if (imported != nullptr && imported->derives && outer != nullptr) return outer;
  if (imported != nullptr && outer != nullptr && imported != outer &&
      !site.module->entries.contains(name.name) && !site.module->exported.contains(name.name)) {
    ambiguous(name);
  }
  return imported != nullptr ? imported : outer;
}

MacroScopes::Meaning MacroScopes::lexical(Symbol name, Space space, const MacroModule& from) {
  for (const MacroModule* module = &from;; module = module->parent) {
    const Meaning meaning = member(*module, name, space, from);
    if (module == &named_module(from)) return meaning;
    if (!meaning) continue;
    // A glob import in a block may not shadow what is around the block.
    const Meaning outer =
        module->entries.contains(name) ? Meaning{} : lexical(name, space, *module->parent);
    if (outer && (outer.macro != meaning.macro || outer.module != meaning.module)) {
      unsupported(module->globs.front().path.front().span,
                  fmt::format("a glob import that shadows `{}` in the path of a macro", name));
    }
    return meaning;
  }
}

MacroScopes::Meaning MacroScopes::member(const MacroModule& module, Symbol name, Space space,
                                         const MacroModule& viewer) {
  if (const auto found = module.exported.find(name);
      space == Space::kMacro && found != module.exported.end()) {
    return {nullptr, found->second};
  }
  if (name == "super") return {module.parent == nullptr ? nullptr : &named_module(*module.parent)};
  if (const auto found = module.entries.find(name); found != module.entries.end()) {
    for (const MacroModule::Entry& entry : found->second) {
      if (!is_inside(&viewer, entry.visible_in)) continue;
      if (entry.module != nullptr && space == Space::kModule) return {entry.module};
      if (const Meaning meaning = follow_import(entry, space)) return meaning;
    }
  }
  for (const MacroModule::Entry& glob : module.globs) {
    const MacroModule* from =
        is_inside(&viewer, glob.visible_in) ? follow_import(glob, Space::kModule).module : nullptr;
    if (from == nullptr) continue;
    following_.push_back(&glob);
    const Meaning meaning = member(*from, name, space, module);
    following_.pop_back();
    if (meaning) return meaning;
  }
  return {};
}

MacroScopes::Meaning MacroScopes::follow_import(const MacroModule::Entry& entry, Space space) {
  if (entry.path.empty() || std::ranges::find(following_, &entry) != following_.end()) return {};
  const Span span = entry.path.front().span;
  enforce(kAnalysisStepsLimit, ++steps_, span);
  world_->guard_stack(span);
  following_.push_back(&entry);
  const Meaning meaning = follow(entry, space, true);
  following_.pop_back();
  return meaning;
}

MacroScopes::Meaning MacroScopes::follow(const MacroModule::Entry& entry, Space space,
                                         bool is_import) {
  const auto space_of = [&](std::size_t i) {
    return i + 1 == entry.path.size() ? space : Space::kModule;
  };
  if (!is_import && !crate_->is_prelude && !entry.is_global) {
    path_starts_.push_back({entry.path.front(), entry.site});
  }
  Meaning meaning = first_segment(entry, space_of(0), is_import);
  for (std::size_t i = 1; i < entry.path.size(); ++i) {
    if (meaning.module == nullptr) return {};
    meaning = member(*meaning.module, entry.path[i].name, space_of(i), *entry.site.module);
  }
  return meaning;
}

MacroScopes::Meaning MacroScopes::first_segment(const MacroModule::Entry& entry, Space space,
                                                bool is_import) {
  const ast::Ident& first = entry.path.front();
  const MacroModule& here = named_module(*entry.site.module);
  const Crate* crate =
      first.name == "$crate" ? world_->sources.mark(first.span.mark).crate : here.crate;
  const MacroModule& root = crate->is_prelude ? *world_->kept<Library>().root
                                              : *world_->scratch<CrateRoots>().roots[crate];
  if (first.name == "crate" || first.name == "$crate") return {&root};
  if (first.name == "self") return {&here};
  if (first.name == "super") return member(here, first.name, space, here);
  const bool is_old = world_->sources.edition_of(first.span) == Edition::k2015;
  Meaning meaning;
  if (is_old && (is_import || entry.is_global)) {
    meaning = member(root, first.name, space, here);
  } else if (space == Space::kMacro) {
    meaning.macro = unqualified(first, entry.site);
  } else if (!entry.is_global) {
    meaning = lexical(first.name, space, *entry.site.module);
  }
  if (meaning || space == Space::kMacro) return meaning;
  const auto declared =
      here.crate == crate_ ? crates_at_root_.find(first.name) : crates_at_root_.end();
  return {declared != crates_at_root_.end() ? declared->second : crate_named(first.name, false)};
}

// A path may not start at a name that another expansion defines over something else. That
// expansion may come after the call, so this waits for the whole crate.
void MacroScopes::check_path_start(const PathStart& start) const {
  const Symbol name = start.name.name;
  const auto is_from_elsewhere = [&](const MacroModule::Entry& entry) {
    return !is_inside(start.site.expansion, entry.site.expansion);
  };
  bool is_expanded = false;
  std::size_t meanings = crate_named(name, false) == nullptr ? 0 : 1;
  for (const MacroModule* module = start.site.module;; module = module->parent) {
    if (const auto found = module->entries.find(name); found != module->entries.end()) {
      if (!is_expanded && std::ranges::none_of(found->second, is_from_elsewhere)) return;
      is_expanded = true;
      ++meanings;
    }
    if (is_expanded) meanings += module->globs.size();
    if (module == &named_module(*start.site.module)) break;
  }
  if (is_expanded && meanings > 1) {
    unsupported(start.name.span, "a path through a name that a macro defines over another");
  }
}

void MacroScopes::report_missing() const {
  for (const PathStart& start : path_starts_) check_path_start(start);
  for (const auto& [name, span, has_path] : missing_) {
    if (named_by_path_.contains(name) ||
        std::ranges::find(kStandardMacros, name.text()) != kStandardMacros.end()) {
      unsupported(span, fmt::format("the macro `{}`", name));
    }
  }
  for (const auto& [name, span, has_path] : missing_) {
    world_->context().fail(stable::kMacroExpansion, span, has_path ? "E0433" : "",
                           fmt::format("no macro `{}` is in scope", name));
  }
}

}  // namespace fieldspec::expand
