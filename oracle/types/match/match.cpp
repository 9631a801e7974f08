// Visits each pattern of a body, and says what it must cover.
#include "oracle/types/match/match.h"

#include <algorithm>

#include "oracle/base/context.h"

#include "oracle/base/world.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/stable.h"
#include "oracle/types/match/constants.h"
#include "oracle/types/match/witness.h"

namespace fieldspec::types {
namespace {

using typed::BindingMode;
using typed::Expr;
using typed::Pattern;

bool is_trivially_irrefutable(const Pattern& pattern) {
  if (pattern.kind > Pattern::Kind::kDeref) return false;
  if (pattern.variant != nullptr && pattern.variant->kind == DefKind::kVariant) return false;
  return std::ranges::all_of(pattern.parts,
                             [](const Pattern* part) { return is_trivially_irrefutable(*part); });
}

// See MatchedPart::is_valid.
bool holds_valid_value(const Expr& scrutinee) {
  const Expr* place = &scrutinee;
  for (; place->is(Expr::Kind::kField) || place->is(Expr::Kind::kIndex); place = place->whole()) {
    const Ty whole = place->whole()->type;
    if (whole->is(TyKind::kAdt) && whole->def->kind == DefKind::kUnion) return false;
  }
  return !place->is(Expr::Kind::kDeref);
}

// A `match` on such a type needs no arms, wherever the value lies.
bool has_no_constructors(Ty type) {
  return type->is(TyKind::kNever) || (type->is(TyKind::kAdt) && type->def->variants.empty());
}

class PatternChecker {
 public:
  PatternChecker(World& world, const Def& owner)
      : world_(world), context_(world.context()), owner_(owner), env_(param_env_of(world, owner)) {}

  void check_function(std::span<Pattern* const> params, const Expr& value) {
    for (const Pattern* param : params) check_irrefutable(*param, nullptr, "a parameter");
    visit(value);
  }

 private:
  void visit(const Expr& expr) {
    world_.guard_stack(expr.span);
    for (const typed::Stmt& statement : expr.statements) {
      if (statement.otherwise != nullptr) {
        check_form(*statement.pattern);
      } else if (statement.pattern != nullptr) {
        check_irrefutable(*statement.pattern, statement.value, "a `let` with no `else`");
      }
    }
    if (expr.is(Expr::Kind::kLet)) check_form(*expr.pattern);
    if (expr.is(Expr::Kind::kMatch)) check_match(expr);
    typed::for_each_child(expr, [&](const Expr& child) { visit(child); });
  }

  // False if the pattern has an error, so that what it covers is not known.
  bool check_form(const Pattern& pattern) {
    world_.guard_stack(pattern.span);
    if (pattern.kind == Pattern::Kind::kValue) return expand_constant(world_, env_, pattern);
    if (pattern.kind == Pattern::Kind::kRange) return expand_range(world_, pattern);
    if (pattern.kind == Pattern::Kind::kBinding && !pattern.parts.empty()) check_overlap(pattern);
    bool is_sound = true;
    for (const Pattern* part : pattern.parts) is_sound = check_form(*part) && is_sound;
    return is_sound;
  }

  bool moves(const Pattern& binding) {
    return binding.mode == BindingMode::kValue && !is_copy(world_, env_, binding.type);
  }

  // Whether `outer @ within` binds something in a way that `outer` rules out.
  bool conflicts(const Pattern& outer, const Pattern& within) {
    if (within.kind == Pattern::Kind::kBinding) {
      const bool conflict = outer.mode == BindingMode::kValue ? within.mode != BindingMode::kValue
                            : within.mode == BindingMode::kValue
                                ? moves(within)
                                : outer.mode != within.mode || outer.mode == BindingMode::kRefMut;
      if (conflict) return true;
    }
    return std::ranges::any_of(within.parts,
                               [&](const Pattern* part) { return conflicts(outer, *part); });
  }

  void check_overlap(const Pattern& binding) {
    const bool is_by_value = binding.mode == BindingMode::kValue;
    if ((is_by_value && !moves(binding)) || !conflicts(binding, *binding.parts[0])) return;
    context_.fail(stable::kBorrowConflict, binding.span, {},
                  "`{}` {} a value that the pattern after its `@` also takes",
                  binding.variable->name, is_by_value ? "moves" : "borrows");
  }

  std::optional<std::string> uncovered(Ty type, const Expr* scrutinee,
                                       std::span<const Pattern* const> patterns, Span span) {
    for (const Pattern* pattern : patterns) {
      if (is_trivially_irrefutable(*pattern)) return std::nullopt;
    }
    const bool is_valid =
        scrutinee == nullptr || holds_valid_value(*scrutinee) || has_no_constructors(type);
    return uncovered_value(world_, env_, owner_, {type, is_valid}, patterns, span);
  }

  void check_irrefutable(const Pattern& pattern, const Expr* value, std::string_view place) {
    if (!check_form(pattern)) return;
    const Pattern* const only = &pattern;
    if (const auto missing = uncovered(pattern.type, value, {&only, 1}, pattern.span)) {
      context_.fail(stable::kPatternExhaustive, pattern.span, kRefutablePattern,
                    "the pattern of {} must match every value, but `{}` is not covered", place,
                    *missing);
    } else if (pattern.kind > Pattern::Kind::kBinding) {
      context_.hold(stable::kPatternExhaustive, pattern.span);
    }
  }

  // The pattern that was written after `for`, if the `match` is the one that takes the next item.
  const Pattern* pattern_of_for(const Expr& match) {
    if (world_.sources.mark(match.span.mark).kind != Mark::Kind::kForLoop) return nullptr;
    if (match.arms.size() != 2) return nullptr;
    const auto item = std::ranges::find_if(
        match.arms, [](const typed::Arm& arm) { return !arm.pattern->parts.empty(); });
    return item != match.arms.end() ? item->pattern->parts[0] : nullptr;
  }

  void check_match(const Expr& match) {
    if (const Pattern* item = pattern_of_for(match)) {
      return check_irrefutable(*item, nullptr, "a `for` loop");
    }
    bool is_sound = true;
    std::vector<const Pattern*> unguarded;
    for (const typed::Arm& arm : match.arms) {
      is_sound = check_form(*arm.pattern) && is_sound;
      if (arm.guard == nullptr) unguarded.push_back(arm.pattern);
    }
    if (!is_sound) return;
    const Expr& scrutinee = *match.scrutinee();
    if (const auto missing = uncovered(scrutinee.type, &scrutinee, unguarded, scrutinee.span)) {
      context_.fail(stable::kPatternExhaustive, scrutinee.span, kNonExhaustiveMatch,
                    "this `match` does not cover `{}`", *missing);
    } else {
      context_.hold(stable::kPatternExhaustive, scrutinee.span);
    }
  }

  World& world_;
  Context& context_;
  const Def& owner_;
  const ParamEnv& env_;
};

}  // namespace

void check_patterns(World& world, const typed::Body& body) {
  PatternChecker checker(world, *body.owner);
  checker.check_function(body.params, *body.value);
  for (const typed::Closure* closure : body.closures) {
    checker.check_function(closure->params, *closure->value);
  }
}

}  // namespace fieldspec::types
