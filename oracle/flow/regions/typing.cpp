// The constraints of each statement.
#include "oracle/flow/regions/typing.h"

#include <algorithm>
#include <utility>

#include "oracle/base/world.h"
#include "oracle/resolve/resolve.h"

namespace fieldspec::flow {

namespace {

// A coercion of a block is blamed on the expression that ends it.
Span span_to_blame(const mir::Statement& statement) {
  const typed::Expr* expr = statement.value.origin;
  if (expr == nullptr || !expr->is_implicit) return statement.span;
  while ((expr->is(typed::Expr::Kind::kBlock) || expr->is_implicit) && expr->operands.size() == 1) {
    expr = expr->operands.front();
  }
  return expr->span;
}

}  // namespace

Typing::Typing(const Subject& subject, Regions& regions, const Requirements& requirements)
    : subject_(subject),
      body_(subject.body),
      world_(subject.world),
      regions_(regions),
      requirements_(requirements) {
  bind_interface();
  for (const Run& run : subject.points.blocks()) {
    Point point = run.points.begin;
    for (const mir::Statement& statement : run.block->statements) {
      regions_.origin = {Cause::kBoring, span_to_blame(statement)};
      type_statement(statement, point);
      point += 2;
    }
  }
  check_unreached_annotations();
}

Ty Typing::project(Ty base, const mir::Projection& step) {
  if (!has_regions(step.type)) return step.type;
  switch (step.kind) {
    case mir::Projection::Kind::kDeref:
      return is_box(base) ? base->args[0] : base->pointee();
    case mir::Projection::Kind::kField:
      if (step.variant != nullptr) {
        return regions_.instantiate(types::type_of(world_, *step.variant->fields[step.index]),
                                    base->args);
      }
      return (base->is(TyKind::kClosure) ? closure_captures(base) : base)->args[step.index];
    case mir::Projection::Kind::kSubslice:
      return base->is(TyKind::kSlice)
                 ? base
                 : types::make_array(world_, base->args[0], step.type->args[1]);
    default:
      return base->args[0];
  }
}

Ty Typing::type_of(PlaceView place) {
  const Ty erased = subject_.type_of(place);
  if (!has_regions(erased)) return erased;
  Ty type = locals[place.local];
  for (const mir::Projection& step : place.steps) type = project(type, step);
  return type;
}

void Typing::require_bounds_of(PlaceView piecemeal, Span first_write) {
  regions_.origin = {Cause::kBoring, first_write};
  const Ty type = type_of(piecemeal);
  if (type->is(TyKind::kAdt)) regions_.prove_bounds(*type->def, type->args);
}

Cause Typing::cause_of_store(PlaceView target) const {
  if (target.is_local() && target.local == mir::kResult) {
    const bool is_constant = body_.closure == nullptr && body_.owner->kind != DefKind::kFunction;
    return is_constant ? Cause::kUse : Cause::kReturn;
  }
  const bool is_temporary = target.is_local() && body_.locals[target.local].variable == nullptr;
  return is_temporary ? Cause::kBoring : Cause::kAssignment;
}

void Typing::type_statement(const mir::Statement& statement, Point point) {
  const PlaceView target = view_of(statement.place);
  if (statement.kind == mir::Statement::Kind::kAscribe) {
    regions_.origin.cause = Cause::kUse;
    if (statement.value.operands.empty()) {
      regions_.relate(type_of(target), written_type(statement.value.type), Variance::kCovariant);
    } else {
      pass(statement.value.operands.front(), type_of(target), Cause::kUse);
    }
    return;
  }
  const bool replaces = statement.kind == mir::Statement::Kind::kReplace;
  if (!replaces && statement.kind != mir::Statement::Kind::kAssign) return;
  Ty value = type_of_value(statement);
  regions_.origin = {Cause::kBoring, span_to_blame(statement)};
  if (replaces && has_regions(value)) {
    in_flight.push_back({point + 1, regions_.renumber(types::erase_regions(world_, value))});
    regions_.relate(value, in_flight.back().type, Variance::kCovariant);
    value = in_flight.back().type;
  }
  const Ty wanted = type_of(target);
  regions_.origin.cause = cause_of_store(target);
  if (regions_.origin.cause == Cause::kReturn && !regions_.result_span) {
    regions_.result_span = regions_.origin.span;
  }
  regions_.relate(value, wanted, Variance::kCovariant);
}

Ty Typing::type_of(const mir::Operand& operand) {
  if (operand.kind == mir::Operand::Kind::kConstant) {
    const Origin origin = std::exchange(regions_.origin, {Cause::kBoring, operand.constant->span});
    const Ty type = type_of_constant(*operand.constant, operand.type);
    regions_.origin = origin;
    return type;
  }
  const Ty type = type_of(view_of(operand.place));
  // A type of the program's own may be `Copy` for some lifetimes only.
  if (operand.kind == mir::Operand::Kind::kCopy && type->is(TyKind::kAdt) &&
      type->has(types::Term::kUserDefs) && has_regions(type)) {
    const Cause cause = std::exchange(regions_.origin.cause, Cause::kUse);
    regions_.prove(
        types::make(world_, TyKind::kImplements, resolve::lang_item(world_, "copy"), {type}));
    regions_.origin.cause = cause;
  }
  return type;
}

Ty Typing::type_of_constant(const typed::Expr& constant, Ty erased) {
  using Kind = typed::Expr::Kind;
  if (constant.is(Kind::kFunction)) {
    const Ty function = regions_.renumber(erased);
    annotate_args(constant.annotation, *function->def, function->args);
    regions_.prove_bounds(*function->def, function->args);
    for (const Ty argument : function->args) regions_.require_well_formed(argument);
    return function;
  }
  if (constant.is(Kind::kStatic)) {
    const Ty type = regions_.renumber(erased);
    regions_.equate(type->pointee(), regions_.normalise(types::type_of(world_, *constant.def)));
    return type;
  }
  if (!constant.is(Kind::kConstant) && !constant.is(Kind::kDefault))
    return regions_.renumber(erased);
  if (constant.def->kind == DefKind::kConstBlock) return closure_type(*constant.def, erased);
  const types::Args args = regions_.renumber(types::make_tuple(world_, constant.args))->args;
  annotate_args(constant.annotation, *constant.def, args);
  regions_.prove_bounds(*constant.def, args);
  return regions_.instantiate(types::type_of(world_, *constant.def), args);
}

void Typing::pass(const mir::Operand& operand, Ty wanted, Cause cause) {
  const Ty given = type_of(operand);
  const Cause outer = std::exchange(regions_.origin.cause, cause);
  regions_.relate(given, wanted, Variance::kCovariant);
  regions_.origin.cause = outer;
}

Ty Typing::type_of_value(const mir::Statement& statement) {
  const mir::Rvalue& value = statement.value;
  switch (value.kind) {
    case mir::Rvalue::Kind::kUse:
      return type_of(value.operands.front());
    case mir::Rvalue::Kind::kBorrow:
      return type_of_borrow(statement);
    case mir::Rvalue::Kind::kPromote:
      return types::make_ref(world_, regions_.fresh_region(), type_of(view_of(value.place)),
                             value.type->is_mut);
    case mir::Rvalue::Kind::kCast: {
      const Ty from = type_of(value.operands.front());
      const Ty to = regions_.renumber(value.type);
      regions_.origin.cause = Cause::kUse;
      relate_cast(regions_, value.cast, from, to);
      return to;
    }
    case mir::Rvalue::Kind::kAggregate:
    case mir::Rvalue::Kind::kRepeat:
      return type_of_aggregate(value);
    case mir::Rvalue::Kind::kCall:
      return type_of_call(value);
    default:
      for (const mir::Operand& operand : value.operands) type_of(operand);
      return value.type;
  }
}

// A borrow through a reference cannot outlast that reference. What lies behind a shared one stays
// put whatever happens to the references before it.
Ty Typing::type_of_borrow(const mir::Statement& statement) {
  const PlaceView place = view_of(statement.value.place);
  const Ty result = statement.value.type;
  if (result->is(TyKind::kPointer))
    return types::make_pointer(world_, type_of(place), result->is_mut);
  const RegionId region = regions_.graph.add(RegionKind::kVariable);
  borrow_regions.emplace(&statement, region);
  for (PlaceView rest = place; !rest.is_local(); rest = rest.base()) {
    if (!is_deref(rest.steps.back()) || is_box(subject_.type_of(rest.base()))) continue;
    const Ty pointer = type_of(rest.base());
    if (pointer->is(TyKind::kPointer)) break;
    regions_.graph.require(regions_.id_of(pointer->args[0]), region, regions_.origin);
    if (!pointer->is_mut) break;
  }
  return types::make_ref(world_, regions_.term_of(region), type_of(place), result->is_mut);
}

Ty Typing::type_of_aggregate(const mir::Rvalue& value) {
  const bool is_closure = value.type->is(TyKind::kClosure);
  const Ty type =
      is_closure ? closure_type(*value.type->def, value.type) : regions_.renumber(value.type);
  if (value.variant != nullptr) {
    if (value.origin != nullptr) {
      const typed::Annotation& annotation = value.origin->annotation;
      annotate_args(annotation, *value.variant, type->args);
      if (annotation.type != nullptr) regions_.equate(type, written_type(annotation.type));
    }
    regions_.prove_bounds(*type->def, type->args);
  }
  const types::Args parts = (is_closure ? closure_captures(type) : type)->args;
  for (std::size_t i = 0; i < value.operands.size(); ++i) {
    Ty wanted = nullptr;
    if (value.variant != nullptr) {
      const Def& field = *value.variant->fields[is_union(type) ? value.index : i];
      wanted = regions_.instantiate(types::type_of(world_, field), parts);
    } else {
      wanted = parts[type->is(TyKind::kArray) ? 0 : i];
    }
    pass(value.operands[i], wanted, Cause::kBoring);
  }
  return type;
}

Ty Typing::type_of_call(const mir::Rvalue& call) {
  const Ty callee = type_of(call.operands.front());
  Ty signature = nullptr;
  if (callee->is(TyKind::kFnDef)) {
    // Each call chooses the late-bound lifetimes anew.
    std::vector<Ty> args(callee->args.begin(), callee->args.end());
    const bool is_named_here = call.operands.front().kind == mir::Operand::Kind::kConstant;
    for (std::size_t i = 0; i < args.size() && !is_named_here; ++i) {
      if (!is_significant(world_, callee, i)) args[i] = regions_.fresh_region();
    }
    signature = types::substitute(world_, types::signature_of(world_, *callee->def), args);
  } else {
    signature = types::instantiate(world_, callee, [&](Ty) { return regions_.fresh_region(); });
  }
  regions_.require_well_formed(signature);
  // A variadic function takes more operands than it has parameters, and demands nothing of those.
  for (std::size_t i = 1; i < std::min(call.operands.size(), signature->args.size()); ++i) {
    pass(call.operands[i], regions_.normalise(signature->args[i - 1]), Cause::kCallArgument);
  }
  return regions_.normalise(signature->args.back());
}

}  // namespace fieldspec::flow
