// Validation of items and of lint levels.
#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/expand/derive.h"
#include "oracle/expand/validate.h"
#include "oracle/expand/validator.h"
#include "oracle/specs/stable.h"

namespace fieldspec::expand {
namespace {

// Lints that are known to exist and to be no group.
constexpr auto kSingleLints = std::to_array<std::string_view>({
    "arithmetic_overflow",
    "dead_code",
    "deprecated",
    "missing_docs",
    "non_camel_case_types",
    "non_snake_case",
    "non_upper_case_globals",
    "overflowing_literals",
    "unconditional_panic",
    "unreachable_code",
    "unreachable_patterns",
    "unsafe_code",
    "unused_assignments",
    "unused_imports",
    "unused_must_use",
    "unused_mut",
    "unused_parens",
    "unused_variables",
});

// Those of them that no group holds.
constexpr auto kUngroupedLints =
    std::to_array<std::string_view>({"missing_docs", "overflowing_literals", "unsafe_code"});

// To lower a lint that one of these forbids is only a warning.
constexpr auto kLintGroups = std::to_array<std::string_view>({
    "future_incompatible",
    "keyword_idents",
    "let_underscore",
    "nonstandard_style",
    "rust_2018_compatibility",
    "rust_2018_idioms",
    "rust_2021_compatibility",
    "rust_2024_compatibility",
    "unused",
    "warnings",
});

bool is_among(std::span<const std::string_view> lints, Symbol name) {
  return std::ranges::find(lints, name.text()) != lints.end();
}

template <class Kind>
bool is_a(const ast::Item* item) {
  return item != nullptr && std::holds_alternative<Kind>(item->node);
}

bool is_trait_impl(const ast::Item* item) {
  return is_a<ast::Impl>(item) && std::get<ast::Impl>(item->node).trait;
}

Target target_of(const ast::Item& item) {
  if (item.extern_block != nullptr) return Target::kForeignItem;
  if (is_a<ast::ExternBlock>(&item)) return Target::kExternBlock;
  if (is_a<ast::Static>(&item)) return Target::kStatic;
  if (const auto* record = std::get_if<ast::Struct>(&item.node))
    return record->is_union ? Target::kUnion : Target::kStruct;
  if (const auto* function = std::get_if<ast::Function>(&item.node)) {
    return function->body != nullptr ? Target::kFunction : Target::kRequiredMethod;
  }
  if (is_a<ast::Enum>(&item)) return Target::kEnum;
  if (is_a<ast::Module>(&item)) return Target::kModule;
  if (is_a<ast::Trait>(&item)) return Target::kTrait;
  if (is_a<ast::Impl>(&item)) return Target::kImpl;
  if (is_a<ast::ExternCrate>(&item)) return Target::kExternCrate;
  return is_a<ast::MacroRules>(&item) ? Target::kMacroRules : Target::kOtherItem;
}

bool is_const(const ast::Item& item) {
  return std::visit(
      [](const auto& node) {
        if constexpr (requires { node.is_const; }) return node.is_const;
        return false;
      },
      item.node);
}

bool lacks_definition(const ast::Item& item) {
  if (const auto* constant = std::get_if<ast::Const>(&item.node)) return constant->value == nullptr;
  if (const auto* variable = std::get_if<ast::Static>(&item.node))
    return variable->value == nullptr;
  if (const auto* alias = std::get_if<ast::Alias>(&item.node)) return alias->type == nullptr;
  return target_of(item) == Target::kRequiredMethod;
}

}  // namespace

bool validate(World& world, ast::Item& root) { return Validator(world).validate(root); }

bool Validator::validate(ast::Item& root) {
  apply_lint_levels(root.attributes);
  walk(root);
  return is_sound_;
}

void Validator::misshapen(Span span, std::string message, ErrorKind kind) {
  is_sound_ = false;
  world().context().fail(stable::kGrammar, span, kind, std::move(message));
}

void Validator::apply_lint_levels(const ast::Attributes& attributes) {
  for (const ast::Attribute& attribute : attributes) {
    if (!sets_lint_level(attribute) || attribute.meta.name == "deny") continue;
    for (const ast::Meta& lint : attribute.meta.list) {
      // Only the tool itself looks at the level of a tool's lint.
      const bool is_of_tool = lint.name.text().find(':') != std::string_view::npos;
      if (lint.form != ast::Meta::Form::kWord || lint.name == "warnings" || is_of_tool) continue;
      if (attribute.meta.name != "forbid") {
        check_lowered_level(lint);
      } else if (!is_among(kLintGroups, lint.name)) {
        forbidden_.push_back(lint.name);
      }
    }
  }
}

void Validator::check_lowered_level(const ast::Meta& lint) {
  for (const Symbol forbidden : forbidden_) {
    if (forbidden == lint.name && is_among(kSingleLints, forbidden)) {
      world().context().fail(stable::kAttributeValid, lint.span, kForbiddenLint,
                             "the lint `{}` is forbidden here", lint.name);
      return;
    }
    if (!is_among(kSingleLints, lint.name) && !is_among(kUngroupedLints, forbidden))
      unsupported(lint.span, "a level for a lint that may be forbidden");
  }
}

void Validator::visit_items(std::vector<ast::Item*>& items, ast::Item& owner) {
  for (ast::Item* item : items) {
    owner_ = is_a<ast::Module>(&owner) ? nullptr : &owner;
    visit_item(*item);
  }
  owner_ = nullptr;
}

void Validator::visit_item(ast::Item& item) {
  const auto* impl = std::get_if<ast::Impl>(&item.node);
  if (impl != nullptr && impl->is_derived) return;
  check_place(item);
  check_export(item);
  if (item.extern_block != nullptr) {
    check_foreign(item);
  } else {
    check_not_foreign(item);
  }
  if (impl != nullptr && impl->is_unsafe && !impl->trait) {
    misshapen(impl->self_type->span, "an inherent impl cannot be unsafe", kUnsafeInherentImpl);
  }
  if (const auto* function = std::get_if<ast::Function>(&item.node))
    check_function(item, *function);
  if (const auto* alias = std::get_if<ast::Alias>(&item.node)) check_alias(item, *alias);
  if (const auto* trait = std::get_if<ast::Trait>(&item.node))
    check_no_maybe_bound(trait->supertraits);
  if (target_of(item) == Target::kUnion && std::get<ast::Struct>(item.node).fields.list.empty()) {
    misshapen(item.span, "a union needs a field");
  }
  const bool allowed_conditional_const = std::exchange(
      allows_conditional_const_, is_const(item) || (owner_ != nullptr && is_const(*owner_)));
  owner_ = nullptr;
  const ast::Item* outer = std::exchange(item_, &item);
  const bool was_in_impl_trait = std::exchange(in_impl_trait_, false);
  enter(item, {target_of(item), false, item.name.span});
  in_impl_trait_ = was_in_impl_trait;
  item_ = outer;
  allows_conditional_const_ = allowed_conditional_const;
}

void Validator::check_place(const ast::Item& item) {
  const bool in_trait = is_a<ast::Trait>(owner_);
  if (is_a<ast::Impl>(&item) || is_a<ast::ExternBlock>(&item) || in_trait || is_trait_impl(owner_))
    check_no_visibility(item.visibility);
  if (!in_trait && item.extern_block == nullptr && lacks_definition(item))
    misshapen(item.span, fmt::format("`{}` has no definition", item.name.name));
  if (owner_ == nullptr) return;
  if (!is_a<ast::Function>(&item) && !is_a<ast::Const>(&item) && !is_a<ast::Alias>(&item)) {
    misshapen(item.span, "a trait or an impl holds only functions, constants and types");
  }
  if (item.name.name == "_") misshapen(item.name.span, "an associated constant needs a name");
}

void Validator::check_no_visibility(const ast::Visibility& visibility) {
  if (visibility.kind == ast::Visibility::Kind::kInherited) return;
  world().context().fail(stable::kGrammar, visibility.span, kNeedlessVisibility,
                         "no visibility may be stated here");
}

void Validator::check_function(const ast::Item& item, const ast::Function& function) {
  results_.insert(function.result);
  if (function.is_async) {
    const ast::Bound& future = *std::get<ast::ImplType>(function.result->node).bounds.front();
    results_.insert(future.trait.segments.back().args->constraints.front().type);
    if (function.is_const)
      misshapen(function.signature_span, "a function cannot be both `const` and `async`");
  }
  if (function.has_self && owner_ == nullptr) {
    misshapen(function.params.front().span, "only an associated function has a `self` parameter");
  }
  if (function.is_const && (is_a<ast::Trait>(owner_) || is_trait_impl(owner_))) {
    misshapen(function.signature_span, "a trait's function cannot be `const`", kConstTraitFunction);
  }
  const ast::Attribute* tracks = ast::find_attribute(item.attributes, "track_caller");
  if (tracks != nullptr && item.name.name == "main")
    unsupported(tracks->span, "`track_caller` on `main`");
  if (tracks != nullptr && !function.abi.empty() && function.abi != "Rust") {
    misshapen(tracks->span, "`track_caller` needs the ABI of Rust", kTrackCallerAbi);
  }
  if (function.body != nullptr || item.extern_block != nullptr) return;
  for (const ast::Param& param : function.params) {
    const auto* binding = std::get_if<ast::BindingPattern>(&param.pattern->node);
    const bool is_name = binding != nullptr && !binding->is_ref && binding->subpattern == nullptr;
    if (!is_name && !std::holds_alternative<ast::WildPattern>(param.pattern->node)) {
      misshapen(param.pattern->span, "a function with no body takes no patterns",
                kPatternWithoutBody);
    }
  }
}

void Validator::check_alias(const ast::Item& item, const ast::Alias& alias) {
  if (!alias.bounds.empty() && !is_a<ast::Trait>(owner_))
    misshapen(alias.bounds.front()->span, "only a trait's type has bounds");
  if (alias.type == nullptr) return;
  if (owner_ != nullptr && !is_trait_impl(owner_)) {
    misshapen(item.span, "only the impl of a trait defines associated types", kUnstableFeature);
  }
  if (owner_ == nullptr && !item.generics.predicates.empty() &&
      item.generics.where_span.lo > alias.type->span.lo) {
    unsupported(item.generics.where_span, "a `where` clause after an alias's type");
  }
}

void Validator::check_no_maybe_bound(const std::vector<ast::Bound*>& bounds) {
  for (const ast::Bound* bound : bounds) {
    if (bound->is_maybe) misshapen(bound->span, "a bound cannot be relaxed here");
  }
}

void Validator::visit_variant(ast::Variant& variant) {
  for (const ast::FieldDecl& field : variant.fields.list) check_no_visibility(field.visibility);
  const bool derives_default = !variant.attributes.empty() && derives(*item_, Derivable::kDefault);
  enter(variant, {Target::kVariant, derives_default, variant.name.span});
}

void Validator::visit_field(ast::FieldDecl& field) {
  enter(field, {Target::kField, false, field.name.span});
}

void Validator::visit_generic_params(std::vector<ast::GenericParam>& params) {
  using Kind = ast::GenericParam::Kind;
  const ast::GenericParam* previous = nullptr;
  const ast::GenericParam* defaulted = nullptr;
  for (const ast::GenericParam& param : params) {
    check_attributes(world(), param.attributes, {Target::kGenericParam});
    const bool has_default =
        param.kind == Kind::kType ? param.type != nullptr : param.default_value.value != nullptr;
    if (param.kind == Kind::kLifetime) {
      if (previous != nullptr) misshapen(param.name.span, "lifetime parameters come first");
      continue;
    }
    if (!has_default && defaulted != nullptr)
      misshapen(defaulted->name.span, "parameters with defaults come last");
    defaulted = has_default ? &param : nullptr;
    previous = &param;
  }
  walk(params);
}

}  // namespace fieldspec::expand
