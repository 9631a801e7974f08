// Resolves items: their signatures, fields, members and the bodies that they own.
#include <set>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/resolver.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/stable.h"

namespace fieldspec::resolve {

void Resolver::visit_item(ast::Item& item) {
  if (item.def == nullptr) return;
  world().guard_stack(item.span);
  enlist(*item.def);
  if (item.def->kind == DefKind::kMacro) {
    macros_.push_back(item.name.name);
    return;
  }
  const Setting owner(owner_, item.def);
  const Setting in_body(is_in_body_, false);
  const Setting impl_trait(impl_trait_, ImplTrait::kNothing);
  const Setting param(current_param_, nullptr);
  const Setting faults(default_faults_, nullptr);
  resolve_generics(item.generics);
  resolve_item(item);
}

void Resolver::resolve_item(ast::Item& item) {
  auto& node = item.node;
  const auto optional_type = [this](ast::Type* type) {
    if (type != nullptr) visit_type(*type);
  };
  if (auto* function = std::get_if<ast::Function>(&node)) {
    resolve_function(*function);
  } else if (auto* module = std::get_if<ast::Module>(&node)) {
    const std::size_t outer = macros_.size();
    for (ast::Item* inner : module->items) visit_item(*inner);
    if (ast::find_attribute(item.attributes, "macro_use") == nullptr) macros_.resize(outer);
  } else if (auto* constant = std::get_if<ast::Const>(&node)) {
    optional_type(constant->type);
    resolve_body({}, constant->value);
  } else if (auto* global = std::get_if<ast::Static>(&node)) {
    optional_type(global->type);
    resolve_body({}, global->value);
  } else if (auto* alias = std::get_if<ast::Alias>(&node)) {
    for (ast::Bound* bound : alias->bounds) visit_bound(*bound);
    optional_type(alias->type);
  } else if (auto* trait = std::get_if<ast::Trait>(&node)) {
    for (ast::Bound* bound : trait->supertraits) visit_bound(*bound);
    resolve_members(trait->items);
  } else if (auto* impl = std::get_if<ast::Impl>(&node)) {
    if (impl->trait) resolve_path(*impl->trait, Role::kTrait);
    visit_type(*impl->self_type);
    resolve_members(impl->items);
  } else {
    for (Def* variant : item.def->variants) resolve_fields(*variant);
  }
}

void Resolver::resolve_members(const std::vector<ast::Item*>& items) {
  std::set<std::pair<std::string_view, bool>> names;
  const bool checks_names = owner_->kind == DefKind::kTrait && !crate_->is_std;
  for (ast::Item* item : items) {
    if (std::holds_alternative<ast::Use>(item->node) ||
        std::holds_alternative<ast::ExternCrate>(item->node)) {
      continue;
    }
    Def& def = collector_.define(*item, owner_);
    owner_->members.push_back(&def);
    if (checks_names && !names.emplace(def.name.text(), def.kind == DefKind::kAlias).second) {
      fail(def.span, kDuplicateItem, "`{}` is defined more than once", def.name);
    }
    visit_item(*item);
  }
}

void Resolver::resolve_fields(Def& variant) {
  if (variant.kind == DefKind::kVariant) enlist(variant);
  const Setting owner(owner_, &variant);
  for (Def* field : variant.fields) {
    enlist(*field);
    const Setting in_field(owner_, field);
    visit_type(*field->field->type);
    if (field->field->default_value.value != nullptr) resolve_default(*field);
  }
  if (variant.variant != nullptr && variant.variant->discriminant.value != nullptr) {
    resolve_constant(variant.variant->discriminant, DefKind::kAnonConst);
  }
}

void Resolver::resolve_default(Def& field) {
  ast::AnonConst& written = field.field->default_value;
  const Span span = written.value->span;
  std::vector<Fault> faults;
  const Setting gathering(default_faults_, &faults);
  field.default_value = &resolve_constant(written, DefKind::kFieldDefault);
  field.default_value->name = field.name;
  Context& context = world().context();
  context.hooks().default_names(context, span, faults);
}

// The library's deferred bodies have their parameters declared when they are read.
void Resolver::resolve_function(ast::Function& function) {
  const std::size_t outer_locals = locals_.size();
  if (function.body != nullptr) {
    const Setting in_body(is_in_body_, true);
    declare_params(function.params);
  }
  {
    const Setting position(impl_trait_, ImplTrait::kParameter);
    for (const ast::Param& param : function.params) {
      if (param.type != nullptr) visit_type(*param.type);
    }
    impl_trait_ = ImplTrait::kOpaque;
    if (function.result != nullptr) visit_type(*function.result);
  }
  resolve_body({}, function.body);
  locals_.truncate(outer_locals);
}

void Resolver::resolve_body(std::span<ast::Param> params, ast::Expr* body) {
  if (body == nullptr) return;
  const Setting in_body(is_in_body_, true);
  const Setting impl_trait(impl_trait_, ImplTrait::kNothing);
  world().context().hold(stable::kNameResolution, body->span);
  declare_params(params);
  exits_.push_back({Exit::Kind::kBody});
  visit_expr(*body);
  exits_.pop_back();
}

Def& Resolver::resolve_constant(ast::AnonConst& constant, DefKind kind, bool is_repeat_count) {
  Def& def = add_def(kind, {}, constant.value->span);
  def.expr = constant.value;
  constant.def = &def;
  const Setting owner(owner_, &def);
  if (is_repeat_count) repeat_counts_.push_back(&def);
  resolve_body({}, constant.value);
  if (is_repeat_count) repeat_counts_.pop_back();
  return def;
}

}  // namespace fieldspec::resolve
