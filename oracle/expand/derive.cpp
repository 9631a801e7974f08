// What all derives share: their names, and the header of the impl.
#include <algorithm>
#include <iterator>

#include "oracle/expand/attributes.h"
#include "oracle/expand/deriver.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::expand {
namespace {

bool is_packed(const ast::Item& item) {
  return std::ranges::any_of(item.attributes, [](const ast::Attribute& attribute) {
    return attribute.meta.name == "repr" &&
           std::ranges::any_of(attribute.meta.list,
                               [](const ast::Meta& hint) { return hint.name == "packed"; });
  });
}

class PathCollector : public syntax::Visitor {
 public:
  using Visitor::Visitor;
  std::vector<const ast::Path*> paths;

  void visit_path(ast::Path& path) override {
    if (path.self_type == nullptr && !path.is_global) paths.push_back(&path);
    walk(path);
  }
};

class TypeMacroRejecter : public syntax::Visitor {
 public:
  using Visitor::Visitor;

  void visit_type(ast::Type& type) override {
    if (!std::holds_alternative<ast::MacroCall>(type.node)) {
      walk(type);
      return;
    }
    world().context().fail(stable::kMacroExpansion, type.span, kUncoded,
                           "a generic type with a macro in a field's type can derive nothing");
  }
};

}  // namespace

std::optional<Derivable> derivable(std::string_view name) {
  for (std::size_t i = 0; i < kDerivableNames.size(); ++i) {
    if (kDerivableNames[i].name == name) return static_cast<Derivable>(i);
  }
  return std::nullopt;
}

bool derives(const ast::Attribute& attribute, Derivable trait) {
  return attribute.meta.name == "derive" &&
         std::ranges::any_of(attribute.meta.list, [&](const ast::Meta& listed) {
           return listed.name == name_of(trait).name;
         });
}

bool derives(const ast::Item& item, Derivable trait) {
  return std::ranges::any_of(
      item.attributes, [&](const ast::Attribute& attribute) { return derives(attribute, trait); });
}

ast::Item* derive(syntax::Visitor& expander, ast::Item& item, Derivable trait, Span span) {
  return Deriver(expander, item, trait, span).make_impl();
}

void reject_type_macros(World& world, ast::Item& item) {
  const bool has_derive = std::ranges::any_of(item.attributes, [](const ast::Attribute& attribute) {
    return attribute.meta.name == "derive" && !attribute.meta.list.empty();
  });
  const auto& params = item.generics.params;
  if (!has_derive || std::ranges::find(params, ast::GenericParam::Kind::kType,
                                       &ast::GenericParam::kind) == params.end())
    return;
  TypeMacroRejecter rejecter(world);
  const auto visit_fields = [&](ast::Fields& fields) {
    for (ast::FieldDecl& field : fields.list) rejecter.visit_type(*field.type);
  };
  if (auto* record = std::get_if<ast::Struct>(&item.node)) visit_fields(record->fields);
  if (auto* choice = std::get_if<ast::Enum>(&item.node)) {
    for (ast::Variant& variant : choice->variants) visit_fields(variant.fields);
  }
}

Span with_attributes(World& world, const ast::Attributes& attributes, Span span) {
  return attributes.empty() ? span : world.sources.join(attributes.front().span, span);
}

ast::Attributes lint_attributes(const ast::Attributes& attributes) {
  ast::Attributes lints;
  std::ranges::copy_if(attributes, std::back_inserter(lints), ast::sets_lint_level);
  return lints;
}

Deriver::Deriver(syntax::Visitor& expander, ast::Item& item, Derivable trait, Span span)
    : expander_(&expander),
      world_(&expander.world()),
      item_(&item),
      trait_(trait),
      span_(span),
      build_(*world_, Mark::Kind::kDerive, span) {
  if (auto* record = std::get_if<ast::Struct>(&item.node)) {
    shapes_.push_back({nullptr, &record->fields});
    is_union_ = record->is_union;
    is_packed_ = is_packed(item);
  } else {
    for (ast::Variant& variant : std::get<ast::Enum>(item.node).variants)
      shapes_.push_back({&variant, &variant.fields});
    is_enum_ = true;
  }
  for (const ast::GenericParam& param : item.generics.params) {
    if (param.kind == ast::GenericParam::Kind::kType) type_params_.push_back(param.name.name);
  }
  bounded_.assign(type_params_.size(), true);
}

ast::Item* Deriver::make_impl() {
  const TraitName& name = name_of(trait_);
  if (is_union_ && trait_ != Derivable::kClone && trait_ != Derivable::kCopy &&
      trait_ != Derivable::kEq) {
    world_->context().fail(stable::kMacroExpansion, span_, kUncoded, "a union cannot derive `{}`",
                           name.name);
    return nullptr;
  }
  ast::Impl impl;
  impl.is_derived = true;
  impl.trait = build_.library({name.module, name.name});
  impl.self_type = make_self_type();
  impl.header_span = build_.span();
  if (ast::Item* method = make_method_of_trait()) impl.items.push_back(method);
  auto* item = build_.make<ast::Item>(std::move(impl));
  item->attributes = lint_attributes(item_->attributes);
  item->name.span = build_.span();
  item->generics = make_generics();
  return item;
}

std::vector<ast::Bound*> Deriver::bounds_for(std::size_t param, Span span) const {
  const TraitName& name = name_of(trait_);
  const Builder build = build_.at(span);
  std::vector<ast::Bound*> bounds;
  if (bounded_[param]) bounds.push_back(build.bound({name.module, name.name}));
  // Fields that cannot be borrowed are copied.
  const bool copies =
      is_union_ ? trait_ == Derivable::kClone
                : is_packed_ && trait_ != Derivable::kCopy && trait_ != Derivable::kDefault;
  if (copies) bounds.push_back(build.bound({"marker", "Copy"}));
  return bounds;
}

ast::Generics Deriver::make_generics() {
  ast::Generics generics;
  const ast::Generics& written = item_->generics;
  syntax::Parser(*world_, written.params_tokens, span_).parse_generics(generics);
  syntax::Parser(*world_, written.where_tokens, span_).parse_where_clause(generics);
  std::size_t index = 0;
  expander_->walk(generics);
  for (ast::GenericParam& param : generics.params) {
    param.default_value = {};
    if (param.kind != ast::GenericParam::Kind::kType) continue;
    param.type = nullptr;
    const std::vector<ast::Bound*> bounds = bounds_for(index++, param.name.span);
    param.bounds.insert(param.bounds.begin(), bounds.begin(), bounds.end());
  }
  if (!type_params_.empty()) bound_projections(generics);
  return generics;
}

// A field of type `T::Name` needs the trait of that type too.
void Deriver::bound_projections(ast::Generics& generics) {
  for (const Shape& shape : shapes_) {
    for (const ast::FieldDecl& field : shape.fields->list) {
      for (const auto& [param, path] : mentions_in(field).projections) {
        if (std::ranges::any_of(path->segments, &ast::PathSegment::args)) {
          unsupported(path->span, "a derive over a generic associated type");
        }
        const Builder build = build_.at(path->span);
        generics.predicates.push_back(
            {std::nullopt, {}, build.type(*path), bounds_for(param, span_), build.span()});
      }
    }
  }
}

Deriver::Mentions Deriver::mentions_in(const ast::FieldDecl& field) const {
  Mentions mentions;
  if (type_params_.empty()) return mentions;
  PathCollector collector(*world_);
  collector.visit_type(*field.type);
  for (const ast::Path* path : collector.paths) {
    const auto found = std::ranges::find(type_params_, path->segments.front().name.name);
    if (found == type_params_.end()) continue;
    mentions.params.push_back(static_cast<std::size_t>(found - type_params_.begin()));
    if (path->segments.size() > 1) mentions.projections.emplace_back(mentions.params.back(), path);
  }
  return mentions;
}

ast::Type* Deriver::make_self_type() const {
  const Builder build = build_.at(item_->name.span);
  ast::Path path = build.path({{item_->name.name, build.span()}});
  if (item_->generics.params.empty()) return build.type(std::move(path));
  auto* args = path.segments.front().args = world_->arena.make<ast::GenericArgs>();
  args->span = build.span();
  for (const ast::GenericParam& param : item_->generics.params) {
    if (param.kind == ast::GenericParam::Kind::kLifetime) {
      args->args.emplace_back(ast::Lifetime{param.name});
    } else if (param.kind == ast::GenericParam::Kind::kType) {
      args->args.emplace_back(build.type(build.path({param.name})));
    } else {
      args->args.emplace_back(ast::AnonConst{build.expr(ast::PathExpr{build.path({param.name})})});
    }
  }
  return build.type(std::move(path));
}

ast::Item* Deriver::make_method(std::string_view name, std::vector<ast::Param> params,
                                ast::Type* result, ast::Expr* body) const {
  ast::Function function;
  function.has_self = !params.empty();
  function.params = std::move(params);
  function.result = result;
  function.body = build_.block({}, body);
  function.signature_span = build_.span();
  auto* method = build_.make<ast::Item>(std::move(function));
  method->name = build_.ident(name);
  method->generics.params_span = method->generics.where_span = build_.span();
  return method;
}

ast::Param Deriver::make_param(std::string_view name, ast::Type* type) const {
  return {{}, build_.binding(name), type, build_.span()};
}

ast::Param Deriver::borrowed_self(std::string_view name) const {
  return make_param(name, build_.reference(self_type()));
}

ast::Type* Deriver::self_type() const { return build_.type(build_.path({build_.ident("Self")})); }

ast::Path Deriver::path_to(const Shape& shape) const {
  const ast::Ident type{item_->name.name, build_.span()};
  if (shape.variant == nullptr) return build_.path({type});
  return build_.path({type, {shape.variant->name.name, build_.span()}});
}

}  // namespace fieldspec::expand
