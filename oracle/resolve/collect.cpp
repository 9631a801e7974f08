#include "oracle/resolve/collect.h"

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/specs/stable.h"

namespace fieldspec::resolve {
namespace {

DefKind kind_of(const ast::Item& item) {
  const auto& node = item.node;
  if (const auto* record = std::get_if<ast::Struct>(&node)) {
    return record->is_union ? DefKind::kUnion : DefKind::kStruct;
  }
  if (std::holds_alternative<ast::Enum>(node)) return DefKind::kEnum;
  if (std::holds_alternative<ast::Function>(node)) return DefKind::kFunction;
  if (std::holds_alternative<ast::Const>(node)) return DefKind::kConst;
  if (std::holds_alternative<ast::Static>(node)) return DefKind::kStatic;
  if (std::holds_alternative<ast::Alias>(node)) return DefKind::kAlias;
  if (std::holds_alternative<ast::Trait>(node)) return DefKind::kTrait;
  if (std::holds_alternative<ast::Impl>(node)) return DefKind::kImpl;
  return std::holds_alternative<ast::Module>(node) ? DefKind::kModule : DefKind::kMacro;
}

bool is_marked(const Def& def, std::string_view attribute) {
  return ast::find_attribute(*def.attributes, attribute) != nullptr;
}

}  // namespace

void Collector::fail(Span span, ErrorKind kind, std::string message) {
  world_->context().fail(stable::kNameResolution, span, kind, std::move(message));
}

Def& Collector::make_def(DefKind kind, Def* parent, Symbol name, Span span,
                         const ast::Attributes* attributes) {
  Def& def = *world_->arena.make<Def>();
  def.kind = kind;
  def.name = name;
  def.span = span;
  def.crate = crate_;
  def.parent = parent;
  def.attributes = attributes;
  if (attributes == nullptr || !crate_->is_std) return def;
  if (const ast::Attribute* lang = ast::find_attribute(*attributes, "lang")) {
    def.lang = lang->meta.value;
  }
  return def;
}

Def& Collector::define(ast::Item& item, Def* parent) {
  Def& def = make_def(kind_of(item), parent, item.name.name, item.span, &item.attributes);
  def.item = &item;
  item.def = &def;
  if (def.kind == DefKind::kModule || def.kind == DefKind::kEnum) {
    def.scope = world_->arena.make<Scope>();
  }
  if (parent == nullptr || def.kind == DefKind::kImpl) return def;
  const bool is_in_trait_impl =
      parent->kind == DefKind::kImpl && std::get<ast::Impl>(parent->item->node).trait;
  def.visible_in = parent->kind == DefKind::kTrait || is_in_trait_impl
                       ? parent->visible_in
                       : visibility(item.visibility, *parent);
  return def;
}

void Collector::declare_root() {
  Def& root = define(*crate_->syntax, nullptr);
  root.name = crate_->name;
  crate_->root = &root;
  if (crate_->edition == Edition::k2015 && !crate_->is_std) declare_std(root);
}

Def& Collector::declare_block(Def& parent, Span span) {
  Def& block = make_def(DefKind::kBlock, &parent, {}, span);
  block.scope = world_->arena.make<Scope>();
  return block;
}

// In edition 2015 the root starts with `extern crate std`, or under `no_std` with `core`.
void Collector::declare_std(Def& root) {
  const ast::Ident name{world_->intern(crate_->is_no_std ? "core" : "std"),
                        {crate_->file->start, crate_->file->start}};
  add_import({.kind = Import::Kind::kCrate,
              .site = {&root},
              .path = {{name}},
              .name = name,
              .visible_in = &root,
              .span = name.span});
}

void Collector::bind(Def& scope, Def& def, Space space, const Def* visible_in) {
  if (def.name == "_") return;
  PerSpace<Binding>& items = scope.scope->names[def.name].items;
  if (!items[space]) {
    items[space] = {.def = &def, .visible_in = visible_in, .expansion = expansion_};
    return;
  }
  // A struct that clashes in both namespaces is reported once.
  const bool is_constructor = def.kind == DefKind::kStruct || def.kind == DefKind::kVariant;
  if (space == Space::kValue && is_constructor && items[Space::kType].def != &def) return;
  fail(def.span, kDuplicateItem, fmt::format("`{}` is defined more than once", def.name));
}

void Collector::declare(ast::Item& item, Site& site) {
  Def& scope = *site.scope;
  expansion_ = site.expansion;
  if (!crate_->is_std) ++crate_->graph_version;
  if (const auto* use = std::get_if<ast::Use>(&item.node)) {
    declare_tree(use->tree, {.site = site, .visible_in = visibility(item.visibility, scope)},
                 false);
    return;
  }
  if (std::holds_alternative<ast::ExternCrate>(item.node)) {
    declare_extern_crate(item, site);
    return;
  }
  Def& def = define(item, &scope);
  switch (def.kind) {
    case DefKind::kImpl:
      return;
    case DefKind::kMacro:
      declare_macro(def, site);
      return;
    case DefKind::kFunction:
    case DefKind::kConst:
    case DefKind::kStatic:
      bind(scope, def, Space::kValue, def.visible_in);
      return;
    default:
      bind(scope, def, Space::kType, def.visible_in);
  }
  if (def.kind == DefKind::kEnum) declare_variants(def);
  if (auto* record = std::get_if<ast::Struct>(&item.node)) {
    def.variants = {&def};
    declare_constructor(scope, def, record->fields);
  }
}

void Collector::declare_variants(Def& enumeration) {
  for (ast::Variant& variant : std::get<ast::Enum>(enumeration.item->node).variants) {
    Def& def = make_def(DefKind::kVariant, &enumeration, variant.name.name, variant.span,
                        &variant.attributes);
    def.variant = &variant;
    def.visible_in = enumeration.visible_in;
    def.index = static_cast<std::uint32_t>(enumeration.variants.size());
    variant.def = &def;
    enumeration.variants.push_back(&def);
    bind(enumeration, def, Space::kType, def.visible_in);
    declare_constructor(enumeration, def, variant.fields);
  }
}

// Defines the fields. A constructor is no more visible than they are, and stays in its crate if
// more may be added.
void Collector::declare_constructor(Def& scope, Def& def, ast::Fields& fields) {
  def.shape = fields.shape;
  const Def* visible_in = def.visible_in;
  for (ast::FieldDecl& written : fields.list) {
    Def& field =
        make_def(DefKind::kField, &def, written.name.name, written.span, &written.attributes);
    field.field = &written;
    field.index = static_cast<std::uint32_t>(def.fields.size());
    field.visible_in =
        def.kind == DefKind::kVariant ? def.visible_in : visibility(written.visibility, def);
    written.def = &field;
    def.fields.push_back(&field);
    visible_in = narrower(visible_in, field.visible_in);
  }
  if (is_marked(def, "non_exhaustive")) visible_in = narrower(visible_in, crate_->root);
  if (fields.shape != ast::Shape::kNamed) bind(scope, def, Space::kValue, visible_in);
}

// In the standard library a macro is a public member of its module, like any other item.
void Collector::declare_macro(Def& def, Site& site) {
  if (crate_->is_std && site.scope->kind == DefKind::kModule) {
    def.visible_in = nullptr;
    bind(*site.scope, def, Space::kMacro, nullptr);
    return;
  }
  const bool is_exported = is_marked(def, "macro_export");
  def.visible_in = is_exported ? nullptr : crate_->root;
  site.macros = world_->arena.make<TextualMacro>(
      TextualMacro{.def = &def, .expansion = site.expansion, .previous = site.macros});
  if (is_exported) bind(*crate_->root, def, Space::kMacro, nullptr);
}

}  // namespace fieldspec::resolve
