// Which constants a check evaluates, and which defaults it asks the spec about.
#include <algorithm>
#include <unordered_set>

#include "oracle/base/crate.h"
#include "oracle/eval/constants.h"
#include "oracle/eval/eval.h"
#include "oracle/eval/exports.h"
#include "oracle/eval/failure.h"
#include "oracle/eval/functions.h"
#include "oracle/eval/instances.h"
#include "oracle/eval/reach.h"
#include "oracle/eval/transmute.h"
#include "oracle/flow/const_cycles.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"
#include "oracle/types/types.h"

namespace fieldspec::eval {
namespace {

// The constant that is the whole of this one's value, if no generic argument is involved.
const Def* alias_target(World& world, const Def& constant) {
  if (constant.kind != DefKind::kConst || !types::owns_body(constant)) return nullptr;
  const typed::Body* body = types::typed_body(world, constant);
  if (body == nullptr || !body->value->is(typed::Expr::Kind::kConstant)) return nullptr;
  return body->value->args.empty() ? body->value->def : nullptr;
}

// rustc follows such aliases whether or not anything uses them.
bool is_circular_alias(World& world, const Def& constant, std::unordered_set<const Def*>& seen) {
  const Def* next = &constant;
  while (next != nullptr && seen.insert(next).second) {
    next = alias_target(world, *next);
    if (next == &constant) return true;
  }
  return false;
}

void check_constant_item(World& world, const Def& def, std::unordered_set<const Def*>& aliases) {
  if (types::container_of(def) == nullptr || is_circular_alias(world, def, aliases)) {
    value_of(world, def, open_args(world, def));
  }
}

// What depends on a parameter waits for an instance. So may any default in a generic body.
void check_uses(World& world, const Def& owner) {
  Context& context = world.context();
  const Args args = open_args(world, owner);
  const bool is_template = is_generic(world, owner);
  for (const mir::Body* body : graphs_within(world, owner)) {
    std::vector<const typed::Expr*> uses = constants_met(world, *body, args);
    if (!is_template) uses = with_dead_defaults(world, *body, std::move(uses));
    for (const typed::Expr* use : uses) {
      if (!may_fail(*use) || is_open(world, *use, args)) continue;
      if (is_template && use->is(typed::Expr::Kind::kDefault) &&
          context.hooks().default_timing(context, {DefaultSite::Kind::kGenericCode, use->span}) !=
              Timing::kCompileTime) {
        continue;
      }
      attempt_evaluation(world, [&] { require_constant(world, *use, args); });
    }
  }
}

// What `generic_const_exprs` allows in a generic default: paths, literals, operators and calls.
bool is_abstract_constant(const typed::Expr& expr) {
  using enum typed::Expr::Kind;
  constexpr typed::Expr::Kind kPlain[] = {kLiteral, kFunction, kConstant, kConstParam,
                                          kUnary,   kBinary,   kCall};
  const bool is_lazy =
      expr.is(kBinary) && (expr.binary == BinaryOp::kAnd || expr.binary == BinaryOp::kOr);
  return std::ranges::count(kPlain, expr.kind) > 0 && !is_lazy &&
         std::ranges::all_of(expr.operands,
                             [](const typed::Expr* part) { return is_abstract_constant(*part); });
}

bool mentions_parameter(const typed::Expr& expr) {
  const auto is_open_term = [](Ty term) { return term->has(types::Term::kParams); };
  bool does = is_open_term(expr.type) || std::ranges::any_of(expr.args, is_open_term);
  typed::for_each_child(expr,
                        [&](const typed::Expr& part) { does = does || mentions_parameter(part); });
  return does;
}

// That feature takes a default for a constant in a type, and so restricts it.
void require_plain_default(const typed::Body& body) {
  if (body.owner->kind == DefKind::kFieldDefault &&
      body.owner->crate->has_feature("generic_const_exprs") && mentions_parameter(*body.value) &&
      !is_abstract_constant(*body.value)) {
    unsupported(body.value->span, "a generic default that is more than calls and operators");
  }
}

void ask_about_untaken(World& world, const Def& def) {
  const auto is_parameter = [](Ty part) {
    return part->is(types::TyKind::kParam) || part->is(types::TyKind::kRegionParam);
  };
  const UntakenDefault untaken{
      .span = def.span,
      .type_mentions_params = types::any_part(types::type_of(world, def), is_parameter),
      .failure = [&] { return failure_of(world, def); },
  };
  world.context().hooks().default_untaken(world.context(), untaken);
}

}  // namespace

void check_constants(World& world, const Crate& crate) {
  for (const Def* def : crate.defs) {
    if (!types::owns_body(*def)) continue;
    attempt_evaluation(world, [&] {
      const typed::Body* body = types::typed_body(world, *def);
      if (body == nullptr) return;
      require_plain_default(*body);
      check_transmutes(world, *body);
    });
  }
  std::unordered_set<const Def*> aliases;
  for (const Def* def : crate.defs) {
    const bool is_value = def->kind == DefKind::kConst || def->kind == DefKind::kStatic;
    if (!is_value || !types::owns_body(*def)) continue;
    attempt_evaluation(world, [&] { check_constant_item(world, *def, aliases); });
  }
  const Stage stage = world.context().set_stage(Stage::kBuild);
  for (const Def* def : crate.defs) {
    const bool is_member = def->kind == DefKind::kConst && types::container_of(*def) != nullptr;
    if ((def->kind != DefKind::kFunction && !is_member) || !types::owns_body(*def)) continue;
    attempt_evaluation(world, [&] { check_uses(world, *def); });
  }
  check_symbols(world, crate);
  world.context().set_stage(stage);
  // Evaluation finds the cycles among the constants that are used.
  if (!world.context().has_meaning()) return;
  for (const Def* def : flow::find_constant_cycles(world, crate)) {
    world.context().fail(stable::kConstEvaluation,
                         def->item != nullptr ? def->item->span : def->span, kCycle,
                         "this value depends on itself");
  }
}

void check_instances(World& world) {
  const Stage stage = world.context().set_stage(Stage::kBuild);
  check_reachable_instances(world);
  world.context().set_stage(stage);
  for (const Crate* crate : world.crates) {
    for (const Def* def : crate->defs) {
      if (def->kind != DefKind::kFieldDefault || is_taken(world, *def)) continue;
      attempt_evaluation(world, [&] { ask_about_untaken(world, *def); });
    }
  }
}

}  // namespace fieldspec::eval
