// Expands what is within one item: its fields, its parameters and its derives.
#include <algorithm>
#include <string>
#include <tuple>

#include "oracle/expand/derive.h"
#include "oracle/expand/expander.h"

namespace fieldspec::expand {
namespace {

bool has_attribute(const ast::Attributes& attributes, std::string_view name) {
  return ast::find_attribute(attributes, name) != nullptr;
}

bool is_adt(const ast::Item& item) {
  return std::holds_alternative<ast::Struct>(item.node) ||
         std::holds_alternative<ast::Enum>(item.node);
}

// The bounds that the derive has added become `[const]`.
void make_const(ast::Item& impl) {
  std::get<ast::Impl>(impl.node).is_const = true;
  const auto relax = [&](const std::vector<ast::Bound*>& bounds) {
    for (ast::Bound* bound : bounds) {
      if (bound->span.mark == impl.span.mark) bound->constness = ast::Constness::kMaybe;
    }
  };
  for (const ast::GenericParam& param : impl.generics.params) relax(param.bounds);
  for (const ast::WherePredicate& predicate : impl.generics.predicates) relax(predicate.bounds);
}

}  // namespace

void Expander::declare(ast::Item& item, resolve::Site& site) {
  configure_adt(item);
  const std::size_t faults = world().context().fault_count();
  collector_.declare(item, site);
  is_sound_ = is_sound_ && world().context().fault_count() == faults;
  // A program's macro must be well formed even if it is never called.
  if (std::holds_alternative<ast::MacroRules>(item.node) && !crate_->is_std) rules_of(*item.def);
}

void Expander::finish_item(ast::Item& item, std::vector<ast::Item*>& derived) {
  if (auto* function = std::get_if<ast::Function>(&item.node)) {
    const ast::Pattern* first =
        function->params.empty() ? nullptr : function->params.front().pattern;
    remove_unconfigured(function->params);
    function->has_self = function->has_self && !function->params.empty() &&
                         function->params.front().pattern == first;
  }
  if (!is_adt(item)) return walk(item);
  remove_unconfigured(item.generics.params);
  reject_type_macros(world(), item);
  const std::size_t before = failures_;
  walk(item);
  if (failures_ == before) add_derived_impls(item, derived);
}

void Expander::add_derived_impls(ast::Item& item, std::vector<ast::Item*>& output) {
  std::vector<std::tuple<Derivable, Span, bool>> requests;
  for (ast::Attribute& attribute : item.attributes) {
    if (attribute.meta.name != "derive") continue;
    for (ast::Meta& path : attribute.meta.list) {
      if (path.form != ast::Meta::Form::kWord) continue;
      if (const Def* macro = macros_.take(path, site_, resolve::MacroKind::kDerive)) {
        path.name = macro->name;
        requests.emplace_back(derivable(macro->name.text()).value(), path.span,
                              attribute.is_const_derive);
      }
    }
  }
  for (const auto& [trait, span, is_const] : requests) {
    ast::Item* impl = derive(*this, item, trait, span);
    if (impl == nullptr) continue;
    if (is_const) make_const(*impl);
    collector_.define(*impl, site_.scope);
    output.push_back(impl);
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
  if (!is_adt(item)) return;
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
