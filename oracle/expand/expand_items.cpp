// Expands lists of items.
#include <algorithm>
#include <string>

#include "oracle/expand/derive.h"
#include "oracle/expand/expander.h"

namespace fieldspec::expand {
namespace {

using syntax::ItemPlace;

bool has_attribute(const ast::Attributes& attributes, std::string_view name) {
  return ast::find_attribute(attributes, name) != nullptr;
}

// Tests are left out of an ordinary build.
bool is_test(const ast::Item& item, ItemPlace place) {
  const ast::Attribute* test = ast::find_attribute(item.attributes, "test");
  return test != nullptr && test->meta.form == ast::Meta::Form::kWord && !test->is_inner &&
         place == ItemPlace::kFree && std::holds_alternative<ast::Function>(item.node);
}

}  // namespace

void Expander::visit_items(std::vector<ast::Item*>& items, ast::Item& owner) {
  // A module's items were collected along with the module.
  if (std::holds_alternative<ast::Module>(owner.node)) return;
  expand_items(
      items, std::holds_alternative<ast::Trait>(owner.node) ? ItemPlace::kTrait : ItemPlace::kImpl);
}

void Expander::expand_items(std::vector<ast::Item*>& items, ItemPlace place) {
  std::vector<Batch> batches;
  collect_list(items, place, batches);
  const Site after = site_;
  for (const Batch& batch : batches) {
    batch.list->clear();
    for (const auto& [item, site] : batch.items) {
      site_ = site;
      finish_item(*item, *batch.list);
    }
  }
  site_ = after;
}

void Expander::collect_list(std::vector<ast::Item*>& items, ItemPlace place,
                            std::vector<Batch>& batches) {
  Batch batch{&items, {}};
  batch.items.reserve(items.size());
  for (ast::Item* item : items) collect(*item, place, batch, batches);
  batches.push_back(std::move(batch));
}

void Expander::collect(ast::Item& item, ItemPlace place, Batch& batch,
                       std::vector<Batch>& batches) {
  world().guard_stack(item.span);
  if (const auto* call = std::get_if<ast::MacroCall>(&item.node)) {
    if (!keeps_call(item.attributes)) return;
    expand_call(*call, [&](const ast::Expr* expr, syntax::Parser& parser) {
      if (expr != nullptr) syntax::Cursor::reject(call->span, "this macro makes no items");
      for (ast::Item* made : parser.parse_items(place)) collect(*made, place, batch, batches);
    });
    return;
  }
  if (!keeps(item.attributes) || is_test(item, place)) return;
  batch.items.emplace_back(&item, site_);
  if (std::holds_alternative<ast::Module>(item.node)) collect_module(item, batches);
  if (std::holds_alternative<ast::MacroRules>(item.node)) define_macro(item);
  if (std::holds_alternative<ast::Use>(item.node)) scopes_.add_import(item, site_);
  if (std::holds_alternative<ast::ExternCrate>(item.node)) scopes_.add_extern_crate(item, site_);
}

void Expander::collect_module(ast::Item& item, std::vector<Batch>& batches) {
  const Site outer = site_;
  site_.module = &scopes_.add_module(item, site_);
  collect_list(std::get<ast::Module>(item.node).items, ItemPlace::kFree, batches);
  site_.module = outer.module;
  if (!crate_->is_prelude && !has_attribute(item.attributes, "macro_use"))
    site_.textual = outer.textual;
}

void Expander::define_macro(const ast::Item& item) {
  auto* macro = world().arena.make<Macro>(Macro{&item, crate_, site_.textual, site_.expansion});
  site_.textual = macro;
  if (has_attribute(item.attributes, "macro_export")) scopes_.add_export(*macro);
  if (crate_->is_prelude) {
    macro->is_builtin = has_attribute(item.attributes, "builtin");
    if (block_module_ == nullptr) world().kept<Library>().last_macro = macro;
    return;
  }
  try {
    macro->rules = parse_rules(world(), item);
  } catch (syntax::SyntaxError& error) {
    report(error);
  }
}

void Expander::finish_item(ast::Item& item, std::vector<ast::Item*>& output) {
  output.push_back(&item);
  if (auto* function = std::get_if<ast::Function>(&item.node)) {
    const ast::Pattern* first =
        function->params.empty() ? nullptr : function->params.front().pattern;
    remove_unconfigured(function->params);
    function->has_self = function->has_self && !function->params.empty() &&
                         function->params.front().pattern == first;
  }
  if (!std::holds_alternative<ast::Struct>(item.node) &&
      !std::holds_alternative<ast::Enum>(item.node)) {
    walk(item);
    return;
  }
  configure_adt(item);
  remove_unconfigured(item.generics.params);
  reject_type_macros(world(), item);
  const std::size_t before = failures_;
  walk(item);
  if (failures_ == before) add_derived_impls(item, output);
}

void Expander::add_derived_impls(ast::Item& item, std::vector<ast::Item*>& output) {
  std::vector<std::pair<Derivable, Span>> requests;
  for (ast::Attribute& attribute : item.attributes) {
    if (attribute.meta.name != "derive") continue;
    for (ast::Meta& path : attribute.meta.list) {
      if (path.form != ast::Meta::Form::kWord) continue;
      if (const std::optional<Derivable> trait = scopes_.find_derive(path, site_)) {
        path.name = world().intern(name_of(*trait).name);
        requests.emplace_back(*trait, path.span);
      }
    }
  }
  for (const auto& [trait, span] : requests) {
    if (ast::Item* impl = derive(*this, item, trait, span)) output.push_back(impl);
  }
}

// Strips and numbers the fields. Returns the defaults that are left.
std::vector<DefaultSyntax> Expander::configure_fields(ast::Fields& fields,
                                                      DefaultSyntax::Owner owner) {
  remove_unconfigured(fields.list);
  const bool is_positional = fields.shape == ast::Shape::kTuple;
  std::vector<DefaultSyntax> defaults;
  std::size_t index = 0;
  for (ast::FieldDecl& field : fields.list) {
    if (is_positional) field.name.name = world().intern(std::to_string(index++));
    if (field.default_value.value == nullptr) continue;
    defaults.push_back({owner, is_positional, field.default_value.value->span});
  }
  return defaults;
}

void Expander::configure_adt(ast::Item& item) {
  using Owner = DefaultSyntax::Owner;
  const auto configure = [&](ast::Fields& fields, Owner owner, const ast::Attributes& attributes,
                             Span span) {
    std::vector<DefaultSyntax> defaults = configure_fields(fields, owner);
    if (defaults.empty()) return;
    const ast::Attribute* own = ast::find_attribute(attributes, "non_exhaustive");
    Context& context = world().context();
    context.hooks().defaulted_type(
        context, {std::move(defaults), own != nullptr ? std::optional(own->span) : std::nullopt,
                  owner == Owner::kVariant && has_attribute(item.attributes, "non_exhaustive"),
                  with_attributes(world(), attributes, span)});
  };
  if (auto* record = std::get_if<ast::Struct>(&item.node)) {
    configure(record->fields, record->is_union ? Owner::kUnion : Owner::kStruct, item.attributes,
              item.span);
    return;
  }
  std::vector<ast::Variant>& variants = std::get<ast::Enum>(item.node).variants;
  remove_unconfigured(variants);
  for (ast::Variant& variant : variants) {
    configure(variant.fields, Owner::kVariant, variant.attributes, variant.span);
  }
}

}  // namespace fieldspec::expand
