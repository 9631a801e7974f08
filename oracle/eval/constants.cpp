// Evaluates each constant on a machine of its own, and reports its failure or its cycle once.
#include "oracle/eval/constants.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <variant>

#include "oracle/base/crate.h"
#include "oracle/eval/byte_layout.h"
#include "oracle/eval/failure.h"
#include "oracle/eval/functions.h"
#include "oracle/eval/machine.h"
#include "oracle/eval/reach.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/env.h"
#include "oracle/types/evaluator.h"
#include "oracle/types/instance.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::eval {
namespace {

struct Evaluation {
  enum class State : std::uint8_t { kNew, kRunning, kDone, kFailed, kTooGeneric, kUnsupported };
  State state = State::kNew;
  const Machine* machine = nullptr;  // While it runs.
  std::vector<Cell> value;
  // Of a default, until a literal takes it: whether it is an error is for the spec to say.
  std::optional<Fault> unreported;
  Unsupported gap;
};

struct Evaluations {
  std::unordered_map<Ty, Evaluation> by_instance;
  std::unordered_map<const Def*, Cell> statics;
  std::unordered_set<const Def*> taken;
  std::vector<Ty> running;  // Outermost first.
};

Ty instance_of_constant(World& world, const Def& constant, Args args) {
  const auto instance = types::resolve_instance(world, constant, args, {});
  if (!instance) throw TooGeneric();
  return types::make(world, types::TyKind::kFnDef, *instance->def, instance->args);
}

void record_failure(World& world, const Def& def, Evaluation& evaluation, Fault fault) {
  if (def.kind == DefKind::kFieldDefault) {
    evaluation.unreported = std::move(fault);
    return;
  }
  // One that stands on its own is evaluated by a mere check, whatever asked for it first.
  Context& context = world.context();
  const bool stands_alone = def.kind != DefKind::kConstBlock && types::container_of(def) == nullptr;
  const Stage stage = context.set_stage(Stage::kCheck);
  if (!stands_alone) context.set_stage(stage);
  context.fail(stable::kConstEvaluation, std::move(fault));
  context.set_stage(stage);
}

// A cycle is reported where it is first entered, which is at a default that comes before
// `reentered`.
Ty start_of_cycle(World& world, Ty reentered) {
  const std::vector<Ty>& running = world.scratch<Evaluations>().running;
  const auto earlier =
      std::find_if(std::ranges::find(running, reentered), running.end(), [&](Ty on) {
        return on->def->kind == DefKind::kFieldDefault &&
               on->def->span.lo < reentered->def->span.lo;
      });
  return earlier != running.end() ? *earlier : reentered;
}

void record_cycle(World& world, Ty instance) {
  const Def& def = *instance->def;
  Evaluation& evaluation = world.scratch<Evaluations>().by_instance.at(instance);
  evaluation.state = Evaluation::State::kFailed;
  const bool is_static = def.kind == DefKind::kStatic;
  Span span = def.item != nullptr ? def.item->span : def.span;
  if (is_static) span = evaluation.machine->outermost_span();
  record_failure(world, def, evaluation, {span, kCycle, "this value depends on itself"});
}

void compute_value(World& world, Ty instance, Evaluation& evaluation) {
  const Def& def = *instance->def;
  world.guard_stack(def.span);
  Machine machine(world, &def);
  evaluation.machine = &machine;
  const Function& code = function_of(world, instance);
  evaluation.value = machine.run(code, {}).value();
  if (def.kind == DefKind::kStatic) {
    const Cell address = address_of_static(world, def);
    std::ranges::copy(evaluation.value, machine.process().memory.at(address, code.result_size));
  }
  if (def.crate->is_std) return;
  Ty type = types::monomorphise(world, code.body->locals[mir::kResult].type, instance->args);
  validate(world, def, layout_of(world, type), evaluation.value.data());
  if (def.kind != DefKind::kFieldDefault) world.context().hold(stable::kConstEvaluation, def.span);
}

void evaluate(World& world, Ty instance, Evaluation& evaluation) {
  using State = Evaluation::State;
  evaluation.state = State::kRunning;
  try {
    compute_value(world, instance, evaluation);
    if (evaluation.state == State::kRunning) evaluation.state = State::kDone;
  } catch (ConstantFailed& failure) {
    evaluation.state = State::kFailed;
    record_failure(world, *instance->def, evaluation, std::move(failure.fault));
  } catch (const AlreadyReported&) {
    evaluation.state = State::kFailed;
  } catch (const TooGeneric&) {
    evaluation.state = State::kTooGeneric;
  } catch (Unsupported& gap) {
    evaluation.state = State::kUnsupported;
    if (gap.span.lo == 0 && !instance->def->crate->is_std) gap.span = instance->def->span;
    evaluation.gap = std::move(gap);
  } catch (LimitExceeded& exceeded) {
    if (exceeded.span.lo == 0) exceeded.span = instance->def->span;
    throw;
  }
}

Evaluation& evaluation_of(World& world, const Def& constant, Args args) {
  Ty instance = instance_of_constant(world, constant, args);
  Evaluation& evaluation = world.scratch<Evaluations>().by_instance[instance];
  if (evaluation.state == Evaluation::State::kRunning) {
    record_cycle(world, start_of_cycle(world, instance));
  } else if (evaluation.state == Evaluation::State::kNew) {
    std::vector<Ty>& running = world.scratch<Evaluations>().running;
    running.push_back(instance);
    evaluate(world, instance, evaluation);
    running.pop_back();
  }
  if (evaluation.state == Evaluation::State::kUnsupported) throw Unsupported(evaluation.gap);
  return evaluation;
}

std::span<const Cell> value_in(const Evaluation& evaluation) {
  if (evaluation.state == Evaluation::State::kTooGeneric) throw TooGeneric();
  if (evaluation.state != Evaluation::State::kDone) throw AlreadyReported();
  return evaluation.value;
}

}  // namespace

std::span<const Cell> value_of(World& world, const Def& constant, Args args) {
  return value_in(evaluation_of(world, constant, args));
}

std::span<const Cell> value_of(World& world, const typed::Expr& use, Args args) {
  Evaluation& evaluation =
      evaluation_of(world, *use.def, types::monomorphise(world, use.args, args));
  if (evaluation.unreported) {
    Context& context = world.context();
    world.scratch<Evaluations>().taken.insert(use.def);
    const Stage stage = context.set_stage(Stage::kCheck);
    if (evaluation.unreported->kind != kCycle) context.set_stage(stage);
    const std::optional<Fault> fault = evaluation.unreported;
    evaluation.unreported.reset();
    context.hooks().default_taken(context, {use.span, fault});
    context.set_stage(stage);
  }
  return value_in(evaluation);
}

void require_constant(World& world, const typed::Expr& use, Args args) {
  value_of(world, use, args);
  if (!use.is(typed::Expr::Kind::kDefault)) return;
  world.scratch<Evaluations>().taken.insert(use.def);
  world.context().hooks().default_taken(world.context(), {use.span});
}

void require_constants(World& world, const mir::Body& body, Args args) {
  for (const typed::Expr* use : constants_needed(world, body)) require_constant(world, *use, args);
  if (needs_open_const_param(world, body, args)) throw TooGeneric();
}

bool is_open(World& world, const typed::Expr& use, Args args) {
  return std::ranges::any_of(types::monomorphise(world, use.args, args),
                             [](Ty arg) { return arg->has(types::Term::kParams); });
}

bool is_evaluated(World& world, const typed::Expr& use, Args args) {
  if (is_open(world, use, args)) return false;
  Ty instance = instance_of_constant(world, *use.def, types::monomorphise(world, use.args, args));
  return world.scratch<Evaluations>().by_instance.contains(instance);
}

void initialise_static(World& world, const Def& def) { value_of(world, def, {}); }

Cell address_of_static(World& world, const Def& def) {
  auto& statics = world.scratch<Evaluations>().statics;
  if (const auto known = statics.find(&def); known != statics.end()) return known->second;
  const Layout& layout =
      layout_of(world, types::monomorphise(world, types::type_of(world, def), {}));
  const Cell address =
      world.scratch<Process>().memory.allocate(Allocation::Kind::kStatic, layout.size, &def);
  statics.emplace(&def, address);
  // The user's are all evaluated by the check; the library's only when they are needed.
  if (def.crate->is_std && has_body(def)) initialise_static(world, def);
  return address;
}

bool is_mutable_static(World& world, const Def& def) {
  Ty type = types::monomorphise(world, types::type_of(world, def), {});
  return std::get<ast::Static>(def.item->node).is_mut ||
         !types::is_freeze(world, types::revealing_env(world), type);
}

bool is_taken(World& world, const Def& field_default) {
  return world.scratch<Evaluations>().taken.contains(&field_default);
}

std::optional<Fault> failure_of(World& world, const Def& field_default) {
  return evaluation_of(world, field_default, open_args(world, field_default)).unreported;
}

bool never_fails(World& world, const Def& field_default) {
  return evaluation_of(world, field_default, open_args(world, field_default)).state ==
         Evaluation::State::kDone;
}

Cell discriminant_value(World& world, Ty enumeration, const Cell& head) {
  const Def& def = *enumeration->def;
  const Def& variant = *def.variants[variant_in(head, def.variants.size())];
  return Cell::scalar(tag_of(types::discriminant_type(world, def)->int_ty()),
                      types::discriminant_of(world, variant));
}

Args open_args(World& world, const Def& def) {
  return types::erase_regions(world, types::identity_args(world, def));
}

}  // namespace fieldspec::eval

namespace fieldspec::types::evaluator {

Ty const_argument(World& world, const Def& constant) {
  try {
    return make_const(world,
                      eval::value_of(world, constant, eval::open_args(world, constant))[0].bits());
  } catch (const eval::AlreadyReported&) {
    return common(world).error;
  } catch (const eval::TooGeneric&) {
    unsupported(constant.span, "a constant in a type that depends on a generic parameter");
  }
}

std::uint64_t alignment_of(World& world, Ty type) {
  try {
    return eval::byte_layout_of(world, monomorphise(world, type, {})).align;
  } catch (const eval::AlreadyReported&) {
    return 1;
  }
}

}  // namespace fieldspec::types::evaluator
