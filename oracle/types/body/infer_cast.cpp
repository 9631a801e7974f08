// `as`. A cast is checked last, so that it never decides the type of its operand.
#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/types/body/typer.h"
#include "oracle/types/env.h"
#include "oracle/types/impls.h"
#include "oracle/types/queries.h"
#include "oracle/types/solver/solver.h"

namespace fieldspec::types {
namespace {

using typed::CastKind;

bool is_fieldless_enum(Ty type) {
  if (!type->is(TyKind::kAdt) || type->def->kind != DefKind::kEnum) return false;
  const std::vector<Def*>& variants = type->def->variants;
  return std::ranges::all_of(variants, [](const Def* variant) {
    const bool is_numbered = variant->variant->discriminant.value != nullptr;
    return variant->fields.empty() && (variant->shape == ast::Shape::kUnit || !is_numbered);
  });
}

bool is_castable(Ty type) {
  return type->kind <= TyKind::kFloat || type->is(TyKind::kPointer) || type->is(TyKind::kFnPtr) ||
         is_fieldless_enum(type);
}

// The error in a cast from one primitive or enum to another, if it has one.
std::optional<ErrorKind> scalar_cast_error(Ty from, Ty to) {
  if (to->is(TyKind::kBool))
    return from->is(TyKind::kInt) || from->is(TyKind::kFloat) || from->is(TyKind::kChar) ||
                   from->is(TyKind::kAdt)
               ? kCastToBool
               : kInvalidCast;
  if (to->is(TyKind::kChar))
    return from->is(TyKind::kInt) && from->int_ty() == IntTy::kU8 ? std::nullopt
                                                                  : std::optional(kCastToChar);
  if (to->is(TyKind::kFloat))
    return from->is(TyKind::kInt) || from->is(TyKind::kFloat) ? std::nullopt
                                                              : std::optional(kInvalidCast);
  return std::nullopt;
}

}  // namespace

Expr* Typer::infer_node(const ast::Cast& node, const ast::Expr& expr, Expect /*expect*/) {
  const Ty written = converter_.type(*node.type);
  const Ty type = inference_.resolve(normalise_written(written, node.type->span));
  Expr* operand = infer(*node.operand, {type, Expect::Kind::kCastTo});
  if (references_error(type) || references_error(operand->type)) return error_expr(expr.span);
  if (type->is(TyKind::kDyn) || type->is(TyKind::kSlice) || type->is(TyKind::kStr)) {
    return error(expr.span, kUnsizedCast, "`{}` has no size to cast to", show(type));
  }
  // A closure's coercions differ from others, and a cast is checked only once the closure is left.
  if (type->is(TyKind::kRef) && !type->is_mut && inference_.resolve(operand->type) == type)
    coerce(operand, type);
  Expr* cast = make(ExprKind::kCast, type, expr.span, {operand});
  cast->annotation.type = user_annotation(written);
  deferred_.casts.push_back(cast);
  return cast;
}

// The vtable stays as it is, so the trait must be the same, and no auto trait may be added to it.
std::optional<ErrorKind> Typer::object_cast_error(Ty from, Ty to) {
  if (principal_of(to) == nullptr)
    return principal_of(from) == nullptr ? std::nullopt : std::optional(kInvalidCast);
  const auto without_auto_traits = [&](Ty object) {
    std::vector<Ty> bounds(object->args.begin() + 1, object->args.end());
    std::erase_if(bounds, [](Ty bound) { return is_auto_trait(*bound->def); });
    return types::make_tuple(world_, bounds);
  };
  if (!inference_.unify(without_auto_traits(from), without_auto_traits(to))) return kInvalidCast;
  const std::vector<Predicate> offered = predicates_of_dyn(world_, from);
  const bool adds_none = std::ranges::all_of(to->args.subspan(1), [&](Ty bound) {
    return std::ranges::count(offered, bound->def, &Term::def) > 0;
  });
  return adds_none ? std::nullopt : std::optional(kCastAddsAutoTrait);
}

void Typer::check_pointer_cast(Expr& cast, Ty from, Ty to) {
  const auto tail = [&](Ty pointer) {
    const Ty pointee = structurally_resolve(pointer->pointee(), cast.span);
    if (references_error(pointee) || is_trivially_sized(world_, pointee)) return Ty{};
    if (pointee->is(TyKind::kSlice) || pointee->is(TyKind::kDyn)) return pointee;
    if (pointee->has(Term::kVars)) unsupported(cast.span, "a cast of a pointer whose type is open");
    return is_sized(world_, inference_.env(), pointee) ? nullptr
                                                       : tail_of(world_, inference_.env(), pointee);
  };
  const auto report = [&](ErrorKind kind) {
    error(cast.span, kind, "`{}` cannot be cast to `{}`", show(from), show(to));
  };
  if (to->is(TyKind::kPointer) && is_type_var(to->pointee()) &&
      !(from->is(TyKind::kPointer) && inference_.unify(from->pointee(), to->pointee()))) {
    report(kUnknownPointerCast);
    return;
  }
  const Ty from_tail = from->is(TyKind::kPointer) ? tail(from) : nullptr;
  if (!to->is(TyKind::kPointer)) {
    cast.cast = CastKind::kAddress;
    if (!to->is(TyKind::kInt) || from_tail != nullptr)
      report(to->is(TyKind::kChar) ? kCastToChar
                                   : (to->is(TyKind::kBool) ? kCastToBool : kInvalidCast));
    return;
  }
  const Ty to_tail = tail(to);
  cast.cast = from->is(TyKind::kInt) ? CastKind::kFromAddress : CastKind::kPointer;
  const auto has_length = [](Ty type) {
    return type->is(TyKind::kSlice) || type->is(TyKind::kStr);
  };
  if (!from->is(TyKind::kPointer)) {
    if (to_tail != nullptr || !(from->is(TyKind::kInt) || from->is(TyKind::kFnPtr)))
      report(kInvalidCast);
  } else if (to_tail != nullptr && from_tail == nullptr) {
    report(kThinToWideCast);
  } else if (to_tail != nullptr && to_tail != from_tail &&
             !(has_length(to_tail) && has_length(from_tail))) {
    const bool are_objects = to_tail->is(TyKind::kDyn) && from_tail->is(TyKind::kDyn);
    const std::optional<ErrorKind> kind =
        are_objects ? object_cast_error(from_tail, to_tail) : kInvalidCast;
    if (kind) report(*kind);
  }
}

void Typer::check_cast(Expr& cast) {
  Expr*& operand = cast.operand();
  Ty from = structurally_resolve(operand->type, operand->span);
  const Ty to = structurally_resolve(cast.type, cast.span);
  if (references_error(from) || references_error(to)) return;
  if (try_coerce(operand, to)) {
    cast.kind = ExprKind::kUse;
    return;
  }
  if (from->is(TyKind::kFnDef) && is_castable(to)) {
    from = pointer_for(from, cast.span);
    coerce(operand, from);
  }
  if (from->is(TyKind::kRef) && to->is(TyKind::kPointer) && from->pointee()->is(TyKind::kArray) &&
      (from->is_mut || !to->is_mut) && inference_.unify(from->pointee()->args[0], to->pointee())) {
    coerce(operand, make_pointer(world_, from->pointee(), from->is_mut));
    cast.cast = CastKind::kPointer;
    return;
  }
  std::optional<ErrorKind> kind = kNonPrimitiveCast;
  if (is_castable(to) && !to->is(TyKind::kAdt) && !to->is(TyKind::kFnPtr)) {
    if (from->is(TyKind::kRef)) kind = kInvalidCast;
    if (is_castable(from) &&
        (from->is(TyKind::kPointer) || from->is(TyKind::kFnPtr) || to->is(TyKind::kPointer))) {
      check_pointer_cast(cast, from, to);
      return;
    }
    if (is_castable(from)) kind = scalar_cast_error(from, to);
  }
  if (kind) {
    error(cast.span, *kind, "`{}` cannot be cast to `{}`", show(from), show(to));
  } else if (from->is(TyKind::kAdt)) {
    cast.cast = CastKind::kDiscriminant;
    if (destructor_of(world_, *from->def) != nullptr) {
      error(cast.span, {}, "an enum that implements `Drop` cannot be cast");
    } else if (std::ranges::any_of(from->def->variants, [&](const Def* variant) {
                 return is_foreign_non_exhaustive(*variant);
               })) {
      error(cast.span, kInvalidCast, "an enum with a non-exhaustive variant cannot be cast here");
    }
  }
}

}  // namespace fieldspec::types
