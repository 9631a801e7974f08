#include "oracle/resolve/features.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <variant>

#include "oracle/base/context.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/ast_expr.h"

namespace fieldspec {

// The files of oracle/library/features: the stable names, then the unstable ones.
std::span<const std::pair<std::string_view, std::string_view>> feature_lists();

namespace resolve {
namespace {

constexpr auto kModelledFeatures = std::to_array<std::string_view>(
    {"default_field_values", "const_trait_impl", "derive_const", "const_clone", "const_cmp",
     "const_convert", "const_default", "const_ops"});

// These change the types or the validity of code that has no syntax of theirs.
constexpr auto kPervasiveFeatures = std::to_array<std::string_view>(
    {"arbitrary_self_types", "arbitrary_self_types_pointers", "deref_patterns", "generic_assert",
     "lazy_type_alias", "min_generic_const_args", "new_range", "opaque_generic_const_args",
     "pin_ergonomics", "ref_pat_eat_one_layer_2024", "ref_pat_eat_one_layer_2024_structural",
     "sized_hierarchy", "staged_api", "type_changing_struct_update"});

bool lists_feature(std::string_view list, std::string_view name) {
  const auto is_break = [&](std::size_t at) { return at >= list.size() || list[at] <= ' '; };
  for (std::size_t at = list.find(name); at != std::string_view::npos;
       at = list.find(name, at + 1)) {
    if ((at == 0 || is_break(at - 1)) && is_break(at + name.size())) return true;
  }
  return false;
}

bool has_generics_in_scope(const Def& def) {
  for (const Def* outer = def.parent; outer != nullptr; outer = outer->parent) {
    if (!outer->params.empty() || outer->kind == DefKind::kTrait) return true;
  }
  return false;
}

bool is_literal_or_parameter(const ast::Expr& expr) {
  if (const auto* block = std::get_if<ast::Block>(&expr.node))
    return block->statements.empty() && block->result != nullptr &&
           is_literal_or_parameter(*block->result);
  const auto* named = std::get_if<ast::PathExpr>(&expr.node);
  const Def* def = named != nullptr ? named->path.res.def : nullptr;
  return std::holds_alternative<ast::Literal>(expr.node) ||
         (def != nullptr && def->kind == DefKind::kConstParam);
}

}  // namespace

void read_features(World& world, Crate& crate, const ast::Attributes& attributes) {
  Context& context = world.context();
  std::optional<Unsupported> gap;
  for (const ast::Attribute& attribute : attributes) {
    if (attribute.meta.name != "feature") continue;
    for (const ast::Meta& feature : attribute.meta.list) {
      const std::string_view name = feature.name.text();
      if (feature.form != ast::Meta::Form::kWord) {
        gap = {feature.span, "a malformed `feature` attribute"};
        continue;
      }
      if (crate.has_feature(name)) {
        context.fail(stable::kAttributeValid, feature.span, kFeatureEnabledTwice,
                     "the feature `{}` is turned on twice", name);
        continue;
      }
      crate.features.push_back(feature.name);
      if (name.empty() || std::ranges::count(kModelledFeatures, name) > 0 ||
          lists_feature(feature_lists()[0].second, name)) {
        continue;
      }
      context.note_feature(feature.span, feature.name);
      if (!lists_feature(feature_lists()[1].second, name)) {
        gap = {feature.span, fmt::format("`{}`, which Rust 1.95 does not know", name)};
      } else if (!gap && std::ranges::count(kPervasiveFeatures, name) > 0) {
        gap = {feature.span, fmt::format("code whose meaning `{}` may change", name)};
      }
    }
  }
  if (gap) throw Unsupported(*gap);
}

// `generic_const_exprs` makes a constant in a type depend on all parameters around it.
void require_features_unused(const Crate& crate) {
  if (!crate.has_feature("generic_const_exprs")) return;
  for (const Def* def : crate.defs) {
    if (def->kind == DefKind::kAnonConst && has_generics_in_scope(*def) &&
        !is_literal_or_parameter(*def->expr)) {
      unsupported(def->span, "a computed constant in a type within a generic item");
    }
  }
}

}  // namespace resolve
}  // namespace fieldspec
