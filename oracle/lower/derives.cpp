// `#[derive(Default)]` becomes the impl that the active spec has planned for it.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/lower/rewriter.h"
#include "oracle/types/queries.h"

namespace fieldspec::lower {
namespace {

struct DerivedDefault {
  const Def* impl;
  const Def* variant;
  const ast::StructLiteral* literal;  // What `default` returns.
  Span name;                          // In the `derive` attribute.
};

// A derive that the spec has refused stays as it is. Stable Rust must not refuse it merely because
// the marked variant has fields, where that is not the error.
void require_same_refusal(const Def& adt) {
  for (const Def* variant : adt.variants) {
    const ast::Attributes& attributes = variant->variant->attributes;
    if (variant->shape != ast::Shape::kUnit &&
        ast::find_attribute(attributes, "default") != nullptr &&
        ast::find_attribute(attributes, "non_exhaustive") != nullptr) {
      unsupported(variant->span, "a refused derive that stable Rust refuses for another reason");
    }
  }
}

std::optional<DerivedDefault> derived_default(const Rewriter& rewriter, const Def& def) {
  if (def.kind != DefKind::kImpl) return std::nullopt;
  const auto& impl = std::get<ast::Impl>(def.item->node);
  if (!impl.is_derived || impl.items.empty() || impl.items.front()->name.name != "default") {
    return std::nullopt;
  }
  if (!rewriter.has_bodies) {
    unsupported(def.span, "a derive of `Default` in a program whose items have errors");
  }
  World& world = rewriter.world;
  const ast::Expr& body = *std::get<ast::Function>(impl.items.front()->node).body;
  const Def& adt = *types::type_of(world, def)->def;
  const ast::Expr& result = *std::get<ast::Block>(body.node).result;
  if (!std::holds_alternative<ast::StructLiteral>(result.node)) {
    require_same_refusal(adt);
    return std::nullopt;
  }
  const auto& literal = std::get<ast::StructLiteral>(result.node);
  const auto variant = std::ranges::find(adt.variants, literal.path.segments.back().name.name,
                                         [](const Def* each) { return each->name; });
  return DerivedDefault{&def, *variant, &literal,
                        world.sources.mark(impl.header_span.mark).call_site};
}

bool is_beyond_stable(const DerivedDefault& derived, const Constructs& constructs) {
  const Def& variant = *derived.variant;
  const auto defaults = std::ranges::count_if(variant.fields, [&](const Def* field) {
    return constructs.defaults && field->default_value != nullptr;
  });
  if (variant.kind != DefKind::kVariant) return defaults > 0;
  return variant.shape != ast::Shape::kUnit &&
         (constructs.any_default_variant ||
          (defaults > 0 && defaults == std::ssize(variant.fields)));
}

// The bounds that the derive has added to the type's own.
std::vector<std::string> added_bounds(const DerivedDefault& derived, std::string_view trait) {
  const MarkId mark = std::get<ast::Impl>(derived.impl->item->node).header_span.mark;
  const auto is_added = [&](const std::vector<ast::Bound*>& bounds) {
    return !bounds.empty() && bounds.front()->span.mark == mark;
  };
  const ast::Generics& generics = derived.impl->item->generics;
  std::vector<std::string> bounds;
  for (const ast::GenericParam& param : generics.params) {
    if (is_added(param.bounds)) {
      bounds.push_back(fmt::format("{}: {}", Names::identifier(param.name.name), trait));
    }
  }
  for (const ast::WherePredicate& predicate : generics.predicates) {
    if (!is_added(predicate.bounds)) continue;
    std::vector<std::string> segments;
    for (const ast::PathSegment& segment :
         std::get<ast::PathType>(predicate.type->node).path.segments) {
      segments.push_back(Names::identifier(segment.name.name));
    }
    bounds.push_back(fmt::format("{}: {}", fmt::join(segments, "::"), trait));
  }
  return bounds;
}

std::vector<Text> default_function(const Rewriter& rewriter, const DerivedDefault& derived,
                                   std::string_view trait) {
  const Def& variant = *derived.variant;
  std::set<std::string_view> by_trait;
  std::map<std::string_view, std::vector<Text>> copied;  // With the lint levels of each copy.
  for (const ast::FieldInit& init : derived.literal->fields) {
    if (std::holds_alternative<ast::ConstBlock>(init.value->node))
      copied[init.name.name.text()] = lint_levels(init.attributes);
    if (std::holds_alternative<ast::Call>(init.value->node)) by_trait.insert(init.name.name.text());
  }
  const bool is_positional = variant.shape == ast::Shape::kTuple;
  const std::string path =
      variant.kind == DefKind::kVariant ? "Self::" + Names::identifier(variant.name) : "Self";
  std::vector<Text> lines;
  lines.emplace_back("fn default() -> Self {")
      .standing_for(derived.name)
      .standing_for(types::adt_of(variant).span);
  lines.emplace_back(fmt::format("    {}{}", path, is_positional ? "(" : " {"));
  for (const Def* field : variant.fields) {
    Text line("        " + (is_positional ? "" : Names::identifier(field->name) + ": "));
    line.standing_for(field->field->span);
    // Under a spec with no defaults, one that is written stays, and rustc refuses it.
    if (by_trait.contains(field->name.text()) || !rewriter.constructs.defaults) {
      line << trait << "::default()";
    } else if (copied.contains(field->name.text())) {
      for (const Text& level : copied.at(field->name.text())) lines.push_back(level);
      line << "const { ";
      line.add(rewriter.original.spell(field->field->default_tokens, *field->crate)) << " }";
    } else {
      line << "Self::" << rewriter.defaults.at(field).use(true);
    }
    lines.push_back(line << ",");
  }
  lines.emplace_back(is_positional ? "    )" : "    }");
  lines.emplace_back("}");
  return lines;
}

void write_out(Rewriter& rewriter, const DerivedDefault& derived) {
  if (std::get<ast::Impl>(derived.impl->item->node).is_const)
    unsupported(derived.name, "a `const` derive, for which stable Rust has no impl");
  const Def& variant = *derived.variant;
  const std::string trait = fmt::format("{}::default::Default", Names::library(*variant.crate));
  add_impl(rewriter, types::adt_of(variant), trait, added_bounds(derived, trait),
           default_function(rewriter, derived, trait));
  remove_meta(rewriter, derived.name);
  if (variant.kind == DefKind::kVariant) {
    remove_meta(rewriter, ast::find_attribute(variant.variant->attributes, "default")->meta.span);
  }
}

}  // namespace

void lower_derives(Rewriter& rewriter) {
  if (!rewriter.constructs.defaults && !rewriter.constructs.any_default_variant) return;
  std::vector<DerivedDefault> all;
  std::set<std::uint32_t> removed;  // In a macro, one `derive` may serve several types.
  for (const Crate* crate : rewriter.world.crates) {
    for (const Def* def : crate->defs) {
      const std::optional<DerivedDefault> derived = derived_default(rewriter, *def);
      if (!derived) continue;
      all.push_back(*derived);
      if (is_beyond_stable(*derived, rewriter.constructs)) removed.insert(derived->name.lo);
    }
  }
  for (const DerivedDefault& derived : all) {
    if (removed.contains(derived.name.lo)) write_out(rewriter, derived);
  }
}

}  // namespace fieldspec::lower
