// Turns the constants in patterns into the patterns that they stand for.
#include "oracle/types/match/constants.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <compare>
#include <unordered_map>

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/resolve/def.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/evaluator.h"
#include "oracle/types/impls.h"
#include "oracle/types/match/match.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

using typed::Expr;
using typed::Pattern;

// Patterns live as long as their world, so an address names one for good.
struct ExpandedPatterns {
  std::unordered_map<const Pattern*, const Pattern*> of;
};

double float_value(Ty type, u128 bits) {
  return type->float_bits() == 32 ? std::bit_cast<float>(static_cast<std::uint32_t>(bits))
                                  : std::bit_cast<double>(static_cast<std::uint64_t>(bits));
}

std::optional<evaluator::ConstantTree> value_for_pattern(World& world, const Expr& constant) {
  const bool is_generic =
      constant.is(Expr::Kind::kConstParam) ||
      std::ranges::any_of(constant.args, [](Ty arg) { return arg->has(Term::kParams); });
  if (is_generic) {
    world.context().fail(stable::kPatternValid, constant.span, kGenericPattern,
                         "a constant in a pattern cannot depend on a generic parameter");
    return std::nullopt;
  }
  return evaluator::constant_tree(world, *constant.def, constant.args, constant.span);
}

class ConstToPattern {
 public:
  ConstToPattern(World& world, Span span) : world_(world), span_(span) {}

  // Null if the value cannot be a pattern.
  Pattern* to_pattern(const evaluator::ConstantTree& value) {
    world_.guard_stack(span_);
    const Ty type = value.type;
    switch (type->kind) {
      case TyKind::kFloat:
        if (std::isnan(float_value(type, value.bits))) return report("NaN");
        return scalar(value);
      case TyKind::kBool:
      case TyKind::kChar:
      case TyKind::kInt:
        return scalar(value);
      case TyKind::kRef:
        if (!type->pointee()->is(TyKind::kStr)) return compound(Pattern::Kind::kDeref, value);
        return scalar(value);
      case TyKind::kArray:
      case TyKind::kSlice:
        return compound(Pattern::Kind::kSlice, value);
      case TyKind::kTuple:
        return compound(Pattern::Kind::kFields, value);
      case TyKind::kAdt:
        if (is_structural(type)) return compound(Pattern::Kind::kFields, value);
        return report(fmt::format("`{}`, which does not derive `PartialEq`,", to_string(type)));
      case TyKind::kPointer:
        if (!is_sized(world_, empty_env(world_), type->pointee())) return report("a wide pointer");
        return scalar(value);
      default:
        return report(fmt::format("a value of type `{}`", to_string(type)));
    }
  }

  Pattern* report(std::string_view what) {
    world_.context().fail(stable::kPatternValid, span_, {}, "{} cannot be used in a pattern", what);
    return nullptr;
  }

 private:
  // The modelled library marks the types whose written `PartialEq` is as good as a derived one.
  bool is_structural(Ty type) {
    const auto is_derived = [](const Def* impl) {
      return std::get<ast::Impl>(impl->item->node).is_derived;
    };
    return std::ranges::any_of(impls_of(world_, resolve::lang_item(world_, "partial_eq"), type),
                               is_derived) ||
           !impls_of(world_, resolve::lang_item(world_, "structural_partial_eq"), type).empty();
  }

  Pattern* scalar(const evaluator::ConstantTree& value) {
    Expr* literal = world_.arena.make<Expr>(
        Expr{.kind = Expr::Kind::kLiteral, .type = value.type, .span = span_, .value = value.bits});
    if (!value.parts.empty()) literal->text = world_.intern(value.parts[0].text);
    return world_.arena.make<Pattern>(
        Pattern{.kind = Pattern::Kind::kValue, .type = value.type, .span = span_, .low = literal});
  }

  Pattern* compound(Pattern::Kind kind, const evaluator::ConstantTree& value) {
    Pattern whole = {.kind = kind, .type = value.type, .span = span_, .variant = value.variant};
    for (const evaluator::ConstantTree& part : value.parts) {
      whole.fields.push_back(static_cast<std::uint32_t>(whole.parts.size()));
      whole.parts.push_back(to_pattern(part));
      if (whole.parts.back() == nullptr) return nullptr;
    }
    return world_.arena.make<Pattern>(std::move(whole));
  }

  World& world_;
  Span span_;
};

// Replaces a constant by a literal. False if it has an error.
bool expand_end(World& world, Expr*& end) {
  if (end == nullptr || end->is(Expr::Kind::kLiteral)) return true;
  const std::optional<evaluator::ConstantTree> value = value_for_pattern(world, *end);
  const Pattern* expanded = value ? ConstToPattern(world, end->span).to_pattern(*value) : nullptr;
  if (expanded != nullptr) end = expanded->low;
  return expanded != nullptr;
}

std::partial_ordering order_of_ends(const Pattern& range) {
  const Ty type = range.type;
  if (type->is(TyKind::kFloat)) {
    const double low = range.low != nullptr ? float_value(type, range.low->value) : -HUGE_VAL;
    return low <=> float_value(type, range.high->value);
  }
  const u128 low = range.low != nullptr ? rank_of(type, range.low->value) : 0;
  return low <=> rank_of(type, range.high->value);
}

}  // namespace

u128 rank_of(Ty type, u128 bits) {
  if (!type->is(TyKind::kInt) || !is_signed(type->int_ty())) return bits;
  return bits ^ (u128{1} << (bit_width(type->int_ty()) - 1));
}

bool expand_constant(World& world, const ParamEnv& env, const Pattern& pattern) {
  if (pattern.low->is(Expr::Kind::kLiteral)) return true;
  const std::optional<evaluator::ConstantTree> value = value_for_pattern(world, *pattern.low);
  if (!value) return false;
  ConstToPattern converter(world, pattern.span);
  const Pattern* expanded = converter.to_pattern(*value);
  if (expanded == nullptr) return false;
  const Def& partial_eq = resolve::lang_item(world, "partial_eq");
  const Ty type = pattern.type;
  if (!holds(world, env, make(world, TyKind::kImplements, partial_eq, {type, type}))) {
    converter.report(fmt::format("`{}`, which is not `PartialEq`,", to_string(type)));
    return false;
  }
  world.kept<ExpandedPatterns>().of[&pattern] = expanded;
  return true;
}

bool expand_range(World& world, const Pattern& pattern) {
  Pattern range = pattern;
  const bool has_low = expand_end(world, range.low);
  if (!expand_end(world, range.high) || !has_low) return false;
  if (range.low != pattern.low || range.high != pattern.high) {
    world.kept<ExpandedPatterns>().of[&pattern] = world.arena.make<Pattern>(range);
  }
  if (range.high == nullptr) return true;
  const std::partial_ordering order = order_of_ends(range);
  if (range.is_inclusive ? std::is_lteq(order) : std::is_lt(order)) return true;
  world.context().fail(stable::kPatternValid, pattern.span,
                       range.is_inclusive ? kEmptyInclusiveRange : kEmptyExclusiveRange,
                       "this range is empty: its lower end must come before its upper end");
  return false;
}

const Pattern& without_constant(World& world, const Pattern& pattern) {
  const auto is_named = [](const Expr* end) {
    return end != nullptr && !end->is(Expr::Kind::kLiteral);
  };
  if (!is_named(pattern.low) && !is_named(pattern.high)) return pattern;
  const auto& expanded = world.kept<ExpandedPatterns>().of;
  // The patterns of the modelled library are not checked, so they are expanded when first needed.
  const bool has_value =
      expanded.contains(&pattern) ||
      (pattern.kind == Pattern::Kind::kRange ? expand_range(world, pattern)
                                             : expand_constant(world, empty_env(world), pattern));
  if (!has_value) unsupported(pattern.span, "a pattern whose constant has no value");
  return *expanded.at(&pattern);
}

}  // namespace fieldspec::types
