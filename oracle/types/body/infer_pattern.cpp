// Patterns: their types, the variables that they bind, and the references that they pass through.
#include <algorithm>

#include "oracle/specs/stable.h"
#include "oracle/types/body/patterns.h"
#include "oracle/types/body/typer.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {
namespace {

using typed::BindingMode;
using typed::Pattern;
using PatternKind = typed::Pattern::Kind;
using WrittenPatterns = std::span<ast::Pattern* const>;

// `..`, or in a slice `name @ ..`.
bool is_rest(const ast::Pattern* pattern) {
  const auto* binding = std::get_if<ast::BindingPattern>(&pattern->node);
  if (binding != nullptr && binding->subpattern != nullptr) pattern = binding->subpattern;
  return std::holds_alternative<ast::RestPattern>(pattern->node);
}

std::size_t rest_position(WrittenPatterns patterns) {
  return static_cast<std::size_t>(std::ranges::find_if(patterns, is_rest) - patterns.begin());
}

}  // namespace

bool binds_by_reference(const ast::Pattern& pattern) {
  const auto within = [](const ast::Pattern* part) {
    return part != nullptr && binds_by_reference(*part);
  };
  return std::visit(
      [&](const auto& node) {
        if constexpr (requires { node.is_ref; }) return node.is_ref || within(node.subpattern);
        if constexpr (requires { node.elements; })
          return std::ranges::any_of(node.elements, within);
        if constexpr (requires { node.alternatives; })
          return std::ranges::any_of(node.alternatives, within);
        if constexpr (requires { node.fields; })
          return std::ranges::any_of(node.fields, within, &ast::FieldPattern::pattern);
        if constexpr (requires { node.pointee; }) return within(node.pointee);
        return false;
      },
      pattern.node);
}

class PatternTyper {
 public:
  explicit PatternTyper(Typer& typer)
      : typer_(typer), world_(typer.world_), inference_(typer.inference_) {}

  // `mode` is how a plain name binds, given the references that have been passed through.
  Pattern* infer(const ast::Pattern& written, Ty type, BindingMode mode) {
    world_.guard_stack(written.span);
    return std::visit(
        [&](const auto& node) { return infer_node(node, PatternInfo{written.span, type, mode}); },
        written.node);
  }

  bool is_irrefutable = false;  // Then `[a, b]` can only be an array.
  bool borrows_mutably = false;

 private:
  struct PatternInfo {
    Span span;
    Ty type;
    BindingMode mode;
  };

  Pattern* make(PatternKind kind, const PatternInfo& site, std::vector<Pattern*> parts = {}) {
    return world_.arena.make<Pattern>(Pattern{kind, site.type, site.span, std::move(parts)});
  }

  // Its variables still get a type, so that their uses cause no further errors.
  Pattern* error_pattern(const PatternInfo& site, WrittenPatterns parts = {}) {
    typer_.has_error_type_ = true;
    for (const ast::Pattern* part : parts) infer(*part, typer_.common_.error, BindingMode::kValue);
    return make(PatternKind::kWild, site);
  }

  Pattern* report(const PatternInfo& site, ErrorKind kind, std::string message,
                  WrittenPatterns parts = {}) {
    if (!typer_.references_error(site.type))
      typer_.context_.fail(stable::kPatternValid, site.span, kind, std::move(message));
    return error_pattern(site, parts);
  }

  // A pattern that is no reference matches through any references around its value.
  template <class Infer>
  Pattern* through_references(PatternInfo site, const Infer& infer_inner) {
    site.type = typer_.resolve_with_obligations(site.type);
    if (!site.type->is(TyKind::kRef)) return infer_inner(site);
    const bool stays_mutable = site.type->is_mut && site.mode != BindingMode::kRef;
    const PatternInfo inner{site.span, site.type->pointee(),
                            stays_mutable ? BindingMode::kRefMut : BindingMode::kRef};
    return make(PatternKind::kDeref, site, {through_references(inner, infer_inner)});
  }

  void check_explicit_mode(const PatternInfo& site) {
    if (site.mode != BindingMode::kValue && typer_.edition(site.span) >= Edition::k2024) {
      report(site, {}, "`ref`, `mut` and `&` are not allowed where a pattern already borrows");
    }
  }

  Pattern* infer_node(const ast::WildPattern& /*node*/, const PatternInfo& site) {
    return make(PatternKind::kWild, site);
  }
  Pattern* infer_node(const ast::RestPattern& /*node*/, const PatternInfo& site) {
    return make(PatternKind::kWild, site);
  }
  Pattern* infer_node(const ast::MacroCall& /*node*/, const PatternInfo& site) {
    return error_pattern(site);
  }

  Pattern* infer_node(const ast::BindingPattern& node, const PatternInfo& site) {
    Pattern* pattern = make(PatternKind::kBinding, site);
    pattern->mode = node.is_mut ? BindingMode::kValue : site.mode;
    if (node.is_ref) pattern->mode = node.is_mut ? BindingMode::kRefMut : BindingMode::kRef;
    if (node.is_ref || node.is_mut) check_explicit_mode(site);
    const bool is_mutable_borrow = pattern->mode == BindingMode::kRefMut;
    borrows_mutably = borrows_mutably || is_mutable_borrow;
    const Ty type = pattern->mode == BindingMode::kValue
                        ? site.type
                        : make_ref(world_, site.type, is_mutable_borrow);
    typed::Variable*& variable = typer_.variables_[node.first != nullptr ? node.first : &node];
    if (variable == nullptr) {
      std::vector<typed::Variable*>& all = typer_.body_.variables;
      variable = world_.arena.make<typed::Variable>(
          typed::Variable{node.name.name, type, node.is_mut && !node.is_ref, site.span,
                          static_cast<std::uint32_t>(all.size()), typer_.enclosing_.owner, &node});
      all.push_back(variable);
      typer_.deferred_.sized.emplace_back(type, site.span);
    } else {
      typer_.demand(site.span, variable->type, type);
    }
    pattern->variable = variable;
    if (node.subpattern != nullptr && !is_rest(node.subpattern)) {
      pattern->parts = {infer(*node.subpattern, site.type, site.mode)};
    }
    return pattern;
  }

  Pattern* value_pattern(Expr* value, const PatternInfo& site) {
    typer_.demand(site.span, site.type, value->type);
    if (value->is(ExprKind::kConstant)) typer_.has_constant_patterns_ = true;
    Pattern* pattern = make(PatternKind::kValue, site);
    pattern->low = value;
    return pattern;
  }

  Pattern* byte_string(const Expr& literal, const PatternInfo& site) {
    const Ty expected = typer_.structurally_resolve(site.type, site.span);
    const Ty bytes = typer_.common_.u8;
    const bool is_slice = expected->is(TyKind::kRef) && expected->pointee()->is(TyKind::kSlice);
    const Ty type = is_slice ? make_ref(world_, make_slice(world_, bytes), false) : literal.type;
    typer_.demand(site.span, expected, type);
    Pattern* slice = make(PatternKind::kSlice, {site.span, type->pointee(), site.mode});
    for (const char byte : literal.text.text()) {
      Expr* value = typer_.make(ExprKind::kLiteral, bytes, site.span);
      value->value = static_cast<unsigned char>(byte);
      slice->parts.push_back(value_pattern(value, {site.span, bytes, site.mode}));
    }
    return make(PatternKind::kDeref, site, {slice});
  }

  Pattern* infer_node(const ast::LiteralPattern& node, const PatternInfo& site) {
    Expr* value = typer_.infer(*node.value);
    if (!value->is(ExprKind::kLiteral))
      return typer_.is_tainted() ? error_pattern(site) : report(site, {}, "this is no literal");
    if (!value->type->is(TyKind::kRef)) {
      return through_references(
          site, [&](const PatternInfo& inner) { return value_pattern(value, inner); });
    }
    return value->type->pointee()->is(TyKind::kStr) ? value_pattern(value, site)
                                                    : byte_string(*value, site);
  }

  Pattern* infer_node(const ast::RangePattern& node, const PatternInfo& outer) {
    return through_references(outer, [&](const PatternInfo& site) {
      Pattern* range = make(PatternKind::kRange, site);
      range->is_inclusive = node.is_inclusive;
      for (const auto& [written, end] :
           {std::pair{node.low, &range->low}, {node.high, &range->high}}) {
        if (written == nullptr) continue;
        *end = typer_.infer(*written);
        Ty type = typer_.resolve_with_obligations((*end)->type);
        if (typer_.is_type_var(type)) {
          typer_.demand(written->span, site.type, type);
          type = typer_.resolve_with_obligations(type);
        }
        if (!typer_.is_type_var(type) && !typer_.is_integer(type) && !typer_.is_float(type) &&
            !type->is(TyKind::kChar)) {
          return report({written->span, type, site.mode}, kNonNumericRange,
                        "a range is of numbers or `char`s");
        }
        if (!(*end)->is(ExprKind::kLiteral) && !(*end)->is(ExprKind::kConstant)) {
          return report({written->span, type, site.mode},
                        (*end)->is(ExprKind::kVariable) ? kEvaluationFailed : kGenericPattern,
                        "the end of a range is a literal or a constant");
        }
        if ((*end)->is(ExprKind::kConstant)) typer_.has_constant_patterns_ = true;
        typer_.demand(written->span, site.type, type);
      }
      if (typer_.is_type_var(typer_.resolve_with_obligations(site.type)))
        return report(site, kUnknownType, "the type of this range must be known here");
      return range;
    });
  }

  Pattern* infer_node(const ast::PathPattern& node, const PatternInfo& outer) {
    Expr* value = typer_.value_path(node.path, nullptr);
    if (typer_.references_error(value->type)) return error_pattern(outer);
    if (value->is(ExprKind::kConstant)) return value_pattern(value, outer);
    if (value->is(ExprKind::kConstParam))
      return report(outer, kGenericPattern, "a parameter is no pattern");
    if (!value->is(ExprKind::kAdt))
      return report(outer, kNotAUnitValue, "this is no unit struct, unit variant or constant");
    return through_references(outer, [&](const PatternInfo& site) {
      typer_.demand(site.span, site.type, value->type);
      Pattern* pattern = make(PatternKind::kFields, site);
      pattern->variant = value->def;
      pattern->annotation = value->annotation.type;
      return pattern;
    });
  }

  Pattern* positional(WrittenPatterns elements, Args types, const PatternInfo& site) {
    Pattern* pattern = make(PatternKind::kFields, site);
    const std::size_t rest = rest_position(elements);
    for (std::size_t i = 0; i < elements.size(); ++i) {
      if (i == rest) continue;
      const std::size_t field = i < rest ? i : types.size() - (elements.size() - i);
      pattern->fields.push_back(static_cast<std::uint32_t>(field));
      pattern->parts.push_back(infer(*elements[i], types[field], site.mode));
    }
    return pattern;
  }

  Pattern* infer_node(const ast::TupleStructPattern& node, const PatternInfo& outer) {
    typer_.in_tuple_pattern_ = true;
    const Expr* function = typer_.value_path(node.path, nullptr);
    typer_.in_tuple_pattern_ = false;
    if (typer_.references_error(function->type)) return error_pattern(outer, node.elements);
    const Def* variant = function->is(ExprKind::kFunction) ? function->type->def : nullptr;
    if (variant == nullptr || variant->kind == DefKind::kFunction) {
      return report(outer, kNotATuplePattern, "this is no tuple struct or tuple variant",
                    node.elements);
    }
    const Args signature = typer_.callable_signature(function->type, outer.span)->args;
    return through_references(outer, [&](const PatternInfo& site) {
      if (!typer_.demand(site.span, site.type, signature.back()))
        return error_pattern(site, node.elements);
      const std::size_t count = variant->fields.size();
      const bool has_rest = rest_position(node.elements) < node.elements.size();
      if (has_rest ? node.elements.size() - 1 > count : node.elements.size() != count) {
        return report(site, kPatternArity, fmt::format("`{}` has {} fields", variant->name, count),
                      node.elements);
      }
      Pattern* pattern = positional(node.elements, signature.first(count), site);
      pattern->variant = variant;
      if (const Ty args = function->annotation.args)
        pattern->annotation = with_args(world_, signature.back(), args->args);
      return pattern;
    });
  }

  Pattern* infer_node(const ast::TuplePattern& node, const PatternInfo& outer) {
    return through_references(outer, [&](const PatternInfo& site) {
      std::size_t count = node.elements.size();
      if (rest_position(node.elements) < count) {
        const Ty type = typer_.structurally_resolve(site.type, site.span);
        count = std::max(count - 1, type->is(TyKind::kTuple) ? type->args.size() : 0);
      }
      if (site.type->is(TyKind::kTuple) && site.type->args.size() == count) {
        return positional(node.elements, site.type->args, site);
      }
      std::vector<Ty> types(count);
      for (Ty& type : types) type = inference_.fresh();
      const bool fits = !typer_.references_error(site.type) &&
                        typer_.demand(site.span, site.type, types::make_tuple(world_, types));
      return fits ? positional(node.elements, types, site) : error_pattern(site, node.elements);
    });
  }

  Pattern* infer_node(const ast::StructPattern& node, const PatternInfo& outer) {
    const Typer::VariantPath named = typer_.variant_path(node.path);
    return through_references(outer, [&](const PatternInfo& site) {
      if (named.variant == nullptr || !typer_.demand(site.span, site.type, named.type)) {
        for (const ast::FieldPattern& field : node.fields)
          error_pattern(site, std::array{field.pattern});
        return error_pattern(site);
      }
      Pattern* pattern = make(PatternKind::kFields, site);
      pattern->variant = named.variant;
      pattern->annotation = named.annotation;
      const std::vector<const Def*> fields =
          typer_.check_pattern_fields(node, *named.variant, site.span);
      for (std::size_t i = 0; i < fields.size(); ++i) {
        const Ty type = fields[i] == nullptr ? typer_.common_.error
                                             : typer_.instantiate(type_of(world_, *fields[i]),
                                                                  named.type->args, site.span);
        pattern->fields.push_back(fields[i] != nullptr ? fields[i]->index : 0);
        pattern->parts.push_back(infer(*node.fields[i].pattern, type, site.mode));
      }
      return pattern;
    });
  }

  // The type of what `..` takes, or null after an error.
  Ty rest_of_array(Ty array, std::size_t named, bool has_rest, const PatternInfo& site) {
    if (!has_rest && array->args[1]->is(TyKind::kVar))
      inference_.unify(array->args[1], make_const(world_, named));
    const Ty length = inference_.shallow(array->args[1]);
    if (!length->is(TyKind::kConstValue)) {
      report(site, has_rest ? kGenericArrayPattern : kMismatchedTypes,
             "the length of this array is not fixed");
    } else if (has_rest ? length->value < named : length->value != named) {
      report(site, has_rest ? kArrayPatternTooLong : kArrayPatternLength,
             fmt::format("this pattern does not fit `{}`", typer_.show(array)));
    } else {
      return make_array(world_, array->args[0], make_const(world_, length->value - named));
    }
    return nullptr;
  }

  Pattern* infer_node(const ast::SlicePattern& node, const PatternInfo& outer) {
    return through_references(outer, [&](const PatternInfo& site) {
      const std::size_t rest = rest_position(node.elements);
      const bool has_rest = rest < node.elements.size();
      const std::size_t named = node.elements.size() - (has_rest ? 1 : 0);
      if (typer_.is_type_var(site.type) && !has_rest && is_irrefutable) {
        inference_.unify(site.type,
                         make_array(world_, inference_.fresh(), make_const(world_, named)));
      }
      const Ty type = typer_.structurally_resolve(site.type, site.span);
      if (!type->is(TyKind::kArray) && !type->is(TyKind::kSlice)) {
        return report(site, kSlicePatternType,
                      fmt::format("`{}` is no array or slice", typer_.show(type)), node.elements);
      }
      const Ty rest_type =
          type->is(TyKind::kArray) ? rest_of_array(type, named, has_rest, site) : type;
      if (rest_type == nullptr) return error_pattern(site, node.elements);
      Pattern* pattern = make(PatternKind::kSlice, site);
      if (has_rest) pattern->rest = static_cast<std::uint32_t>(rest);
      for (std::size_t i = 0; i < node.elements.size(); ++i) {
        pattern->parts.push_back(
            infer(*node.elements[i], i == rest ? rest_type : type->args[0], site.mode));
      }
      return pattern;
    });
  }

  Pattern* infer_node(const ast::RefPattern& node, const PatternInfo& site) {
    check_explicit_mode(site);
    const Ty type = typer_.resolve_with_obligations(site.type);
    const Ty pointee = type->is(TyKind::kRef) ? type->pointee() : inference_.fresh();
    if (type->is(TyKind::kError) ||
        !typer_.demand(site.span, type, make_ref(world_, pointee, node.is_mut))) {
      return error_pattern(site, std::array{node.pointee});
    }
    const auto* binding = std::get_if<ast::BindingPattern>(&node.pointee->node);
    if (binding != nullptr && !binding->is_ref && pointee->is(TyKind::kDyn)) {
      return report(site, kObjectDereferenced,
                    "a trait object cannot be taken out of its reference",
                    std::array{node.pointee});
    }
    return make(PatternKind::kDeref, site, {infer(*node.pointee, pointee, BindingMode::kValue)});
  }

  Pattern* infer_node(const ast::OrPattern& node, const PatternInfo& site) {
    Pattern* pattern = make(PatternKind::kOr, site);
    for (const ast::Pattern* alternative : node.alternatives) {
      pattern->parts.push_back(infer(*alternative, site.type, site.mode));
    }
    return pattern;
  }

  Typer& typer_;
  World& world_;
  Inference& inference_;
};

typed::Pattern* Typer::infer_pattern(const ast::Pattern& pattern, Ty type, Expr* scrutinee,
                                     bool is_irrefutable) {
  PatternTyper patterns(*this);
  patterns.is_irrefutable = is_irrefutable;
  typed::Pattern* result = patterns.infer(pattern, type, BindingMode::kValue);
  if (patterns.borrows_mutably && scrutinee != nullptr && binds_by_reference(pattern))
    use_mutably(scrutinee);
  context_.hold(stable::kPatternValid, pattern.span);
  return result;
}

}  // namespace fieldspec::types
