// Flattens `use` trees into imports, and reads visibilities.
#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/collect.h"
#include "oracle/resolve/lookup.h"
#include "oracle/specs/stable.h"

namespace fieldspec::resolve {

void Collector::add_import(Import import) {
  auto* kept = world_->arena.make<Import>(std::move(import));
  Scope& scope = *kept->site.scope->scope;
  scope.imports.push_back(kept);
  if (kept->kind == Import::Kind::kGlob) {
    scope.globs.push_back(kept);
  } else if (kept->name.name == "_") {
    scope.unnamed.push_back(kept);
  } else {
    scope.names[kept->name.name].imports.push_back(kept);
  }
}

void Collector::declare_extern_crate(const ast::Item& item, const Site& site) {
  const ast::Ident& crate = std::get<ast::ExternCrate>(item.node).crate;
  if (item.name.name == "self") {
    fail(item.span, {}, "`extern crate self` needs a new name");
    return;
  }
  Def* root = crate_named(*world_, *crate_, crate.name);
  if (root != nullptr && root->crate->is_std) {
    crate_->links_std = crate_->links_std || crate.name == "std";
    crate_->links_alloc = crate_->links_alloc || crate.name == "alloc";
  }
  for (const ast::Attribute& attribute : item.attributes) {
    if (root != nullptr && attribute.meta.name == "macro_use")
      use_macros(item, attribute, *root, site);
  }
  add_import({.kind = Import::Kind::kCrate,
              .site = site,
              .path = {{crate}},
              .name = item.name,
              .visible_in = visibility(item.visibility, *site.scope),
              .span = item.span});
}

void Collector::use_macros(const ast::Item& item, const ast::Attribute& attribute, Def& root,
                           const Site& site) {
  Context& context = world_->context();
  if (site.scope != crate_->root || &root == crate_->root) {
    context.fail(stable::kMacroExpansion, item.span,
                 &root == crate_->root ? kUncoded : kMacroUseOutsideRoot,
                 "only the crate's root can load another crate's macros");
    return;
  }
  MacroUse use{&root, {}, site.expansion};
  for (const ast::Meta& name : attribute.meta.list) {
    const Binding macro = member(*world_, root, name.name, Space::kMacro);
    if (macro && macro.visible_in == nullptr) {
      use.only.push_back(name.name);
    } else if (name.form == ast::Meta::Form::kWord) {
      context.fail(stable::kMacroExpansion, name.span, kUnknownMacroImport,
                   "the crate exports no macro `{}`", name.name);
    }
  }
  if (attribute.meta.form == ast::Meta::Form::kWord || !use.only.empty()) {
    site.scope->scope->macro_uses.push_back(std::move(use));
  }
}

void Collector::declare_tree(const ast::UseTree& tree, Import import, bool is_nested) {
  world_->guard_stack(tree.span);
  if (tree.prefix.is_global && (import.is_global || !import.path.empty())) {
    fail(tree.span, kUnresolvedPath, "`::` can only start a path");
    return;
  }
  import.is_global = import.is_global || tree.prefix.is_global;
  import.path.insert(import.path.end(), tree.prefix.segments.begin(), tree.prefix.segments.end());
  import.span = tree.span;
  for (const ast::UseTree& child : tree.children) declare_tree(child, import, true);
  switch (tree.kind) {
    case ast::UseTree::Kind::kGlob:
      import.kind = Import::Kind::kGlob;
      break;
    case ast::UseTree::Kind::kList:
      // An empty list imports nothing, but its prefix must still exist.
      if (!tree.children.empty() || import.path.empty()) return;
      import.kind = Import::Kind::kSelf;
      import.name = {world_->intern("_"), tree.span};
      import.visible_in = &module_of(*import.site.scope);
      break;
    case ast::UseTree::Kind::kName:
      if (!name_leaf(tree, import, is_nested)) return;
  }
  add_import(std::move(import));
}

// Works out the name that a leaf binds. False if it has none.
bool Collector::name_leaf(const ast::UseTree& tree, Import& import, bool is_nested) {
  if (import.is_global && import.path.front().name.name == "self") {
    unsupported(tree.span, "an import of `::` itself");
  }
  if (import.path.back().name.name == "self" && import.path.size() > 1) {
    if (!is_nested) {
      fail(import.path.back().name.span, kSelfImportUnbraced,
           "`self` can be imported only within braces");
    }
    import.kind = Import::Kind::kSelf;
    import.path.pop_back();
  }
  import.name = tree.rename.value_or(import.path.back().name);
  if (!is_path_keyword(import.name.name)) return true;
  fail(tree.span, {}, fmt::format("an import of `{}` needs a new name", import.name.name));
  return false;
}

// A restriction names a module around the item, so all that it can name has been declared.
const Def* Collector::visibility(const ast::Visibility& written, Def& place) {
  if (written.kind == ast::Visibility::Kind::kPublic) return nullptr;
  if (written.path == nullptr) return &module_of(place);
  const ast::Path& path = *written.path;
  const ast::Ident& first = path.segments.front().name;
  const bool is_relative = path.is_global || !is_path_keyword(first.name);
  if (is_relative && world_->sources.edition_of(first.span) != Edition::k2015) {
    fail(first.span, {}, "this path must start with `crate`, `self` or `super`");
    return nullptr;
  }
  Walk walk{.binding = {crate_->root}};
  if (!is_relative)
    walk = anchor(*world_, place, path.segments, false, Space::kType).value_or(walk);
  Def* found = walk.binding.def;
  for (const ast::PathSegment& segment : Segments(path.segments).subspan(walk.segments)) {
    if (found == nullptr) break;
    found = found->scope == nullptr
                ? nullptr
                : found->scope->names[segment.name.name].items[Space::kType].def;
  }
  if (found == nullptr) {
    fail(path.span, kUnresolvedPath, "there is no such module around this item");
  } else if (found->kind != DefKind::kModule) {
    fail(path.span, kNotAModule, fmt::format("`{}` is not a module", found->name));
  } else if (!is_within(&place, found)) {
    fail(path.span, kVisibilityNotAncestor,
         "an item can be restricted only to a module that it is in");
  } else {
    return found;
  }
  return nullptr;
}

}  // namespace fieldspec::resolve
