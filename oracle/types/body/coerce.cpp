// Coercions, and finding one type for values that meet.
#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/types/body/typer.h"
#include "oracle/types/queries.h"
#include "oracle/types/solver/solver.h"

namespace fieldspec::types {

// One attempt to coerce a value. A failure leaves the value and the variables as they were.
class Coercion {
 public:
  Coercion(Typer& typer, Expr*& value, Ty target)
      : typer_(typer),
        world_(typer.world_),
        inference_(typer.inference_),
        value_(value),
        source_(typer.resolve_with_obligations(value->type)),
        target_(typer.inference_.resolve(target)) {}

  bool run(bool allows_two_phase) {
    if (source_->is(TyKind::kNever)) return from_never();
    // A projection under a binder waits for its variables, which may since have got values.
    for (Ty* type : {&source_, &target_}) {
      if ((*type)->has(Term::kProjections) && (*type)->has(Term::kBoundRegions)) {
        *type = inference_.normalise(*type, value_->span);
      }
    }
    if (source_->is(TyKind::kVar) || target_->is(TyKind::kVar)) return identity();
    if (unsize()) return true;
    if (target_->is(TyKind::kRef) && source_->is(TyKind::kRef)) return reborrow(allows_two_phase);
    if (target_->is(TyKind::kPointer)) return to_raw_pointer();
    if (target_->is(TyKind::kFnPtr)) return to_fn_pointer();
    return identity();
  }

 private:
  bool identity() { return typer_.unify(target_, source_); }

  bool from_never() {
    if (target_->is(TyKind::kNever)) return true;
    if (typer_.is_type_var(target_)) typer_.deferred_.diverging_vars.push_back(target_);
    value_ = typer_.implicit(ExprKind::kNever, target_, value_);
    return true;
  }

  static bool is_pointer(Ty type) { return type->is(TyKind::kRef) || type->is(TyKind::kPointer); }

  // A reference is borrowed anew rather than moved.
  Expr* pointer_like_target(Ty pointee) {
    if (!source_->is(TyKind::kRef)) return value_;
    Expr* place = typer_.implicit(ExprKind::kDeref, pointee, value_);
    if (target_->is(TyKind::kRef)) return typer_.implicit_borrow(place, target_->is_mut);
    if (target_->is_mut) typer_.use_mutably(place);
    return typer_.implicit(ExprKind::kBorrow, make_pointer(world_, pointee, target_->is_mut),
                           place);
  }

  // Elsewhere it makes no difference whether a shared reference is borrowed anew; see reborrows.h.
  [[nodiscard]] bool may_be_captured() const {
    const Expr* root = value_;
    while (root->is_place() && !root->operands.empty()) root = root->whole();
    return root->is(ExprKind::kVariable) && root->variable->owner != typer_.enclosing_.owner;
  }

  bool reborrow(bool allows_two_phase) {
    if (target_->is_mut && !source_->is_mut) return false;
    std::vector<DerefStep> steps{{source_}};
    while (steps.size() < 128) {
      const std::optional<DerefStep> step = typer_.deref_step(steps.back().type, value_->span);
      if (!step) return false;
      steps.push_back(*step);
      if (!inference_.unify(target_->pointee(), step->type)) continue;
      if (steps.size() == 2 && !source_->is_mut && !may_be_captured()) return true;
      value_ = typer_.implicit_borrow(typer_.apply_derefs(value_, steps, steps.size() - 1),
                                      target_->is_mut);
      value_->is_two_phase = allows_two_phase && target_->is_mut;
      return true;
    }
    return false;
  }

  bool to_raw_pointer() {
    if (!is_pointer(source_) || (target_->is_mut && !source_->is_mut)) return identity();
    if (!inference_.unify(target_->pointee(), source_->pointee())) return false;
    value_ = pointer_like_target(source_->pointee());
    if (source_->is(TyKind::kPointer) && source_->is_mut != target_->is_mut) {
      value_ = typer_.implicit_cast(typed::CastKind::kPointer, target_, value_);
    }
    return true;
  }

  bool to_fn_pointer() {
    const Ty pointer = typer_.pointer_for(source_, value_->span);
    if (pointer == nullptr || pointer->abi() != target_->abi() ||
        (pointer->is_unsafe && !target_->is_unsafe))
      return identity();
    Term shape = *pointer;
    shape.is_unsafe = target_->is_unsafe;
    if (!inference_.unify(target_, intern(world_, shape))) return false;
    if (source_->is(TyKind::kClosure)) {
      value_ = typer_.implicit_cast(typed::CastKind::kClosure, target_, value_);
      typer_.deferred_.closure_pointers.push_back(value_);
    } else if (source_->is(TyKind::kFnDef)) {
      value_ = typer_.implicit_cast(typed::CastKind::kReify, target_, value_);
    } else if (pointer->is_unsafe != target_->is_unsafe) {
      value_ = typer_.implicit_cast(typed::CastKind::kUnsafeFn, target_, value_);
    }
    return true;
  }

  // The pointee of a pointer of the library that implements `CoerceUnsized`, or null.
  [[nodiscard]] Ty smart_pointee(Ty type) const {
    constexpr auto kPointers =
        std::to_array<std::string_view>({"Box", "Rc", "Arc", "Weak", "NonNull", "Ref", "RefMut"});
    if (!type->is(TyKind::kAdt) || !type->def->crate->is_std ||
        std::ranges::count(kPointers, type->def->name.text()) == 0) {
      return nullptr;
    }
    return *std::ranges::find_if_not(type->args, &Term::is_region);
  }

  bool unsize() {
    Ty from = nullptr;
    Ty to = nullptr;
    Ty source = source_;
    Ty target = target_;
    while (wraps_pointer(source) && source->def == target->def) {
      source = source->args[0];
      target = target->args[0];
    }
    if (is_pointer(source) && is_pointer(target)) {
      if (target->is_mut && !source->is_mut) return false;
      if (source->is(TyKind::kPointer) && target->is(TyKind::kRef)) return false;
      from = source->pointee();
      to = target->pointee();

    } else if (source->is(TyKind::kAdt) && source->def == target->def) {
      from = smart_pointee(source);
      to = smart_pointee(target);
    }
    if (from == nullptr || to == nullptr) return false;
    const Inference::Snapshot start = inference_.snapshot();
    if (!unsize_pointee(from, to)) {
      inference_.rollback(start);
      return false;
    }
    value_ = typer_.implicit_cast(typed::CastKind::kUnsize, target_, pointer_like_target(from));
    return true;
  }

  bool unsize_pointee(Ty from, Ty to) {
    world_.guard_stack(value_->span);
    from = inference_.shallow(from);
    to = inference_.shallow(to);
    if (to->is(TyKind::kSlice)) {
      return from->is(TyKind::kArray) && inference_.unify(from->args[0], to->args[0]);
    }
    if (to->is(TyKind::kDyn))
      return from->is(TyKind::kDyn) ? upcast(from, to) : to_object(from, to);
    return to->is(TyKind::kAdt) && from->def == to->def && from->is(TyKind::kAdt) &&
           unsize_tail(from, to);
  }

  Predicate bound_on(Ty subject, Ty bound) {
    std::vector<Ty> args{subject};
    args.insert(args.end(), bound->args.begin(), bound->args.end());
    const bool is_trait = bound->def->kind == DefKind::kTrait;
    return make(world_, is_trait ? TyKind::kImplements : TyKind::kProjects, *bound->def, args);
  }

  bool to_object(Ty from, Ty to) {
    const Def& sized = typer_.lang("sized");
    if (typer_.is_type_var(from) &&
        std::ranges::none_of(typer_.bounds_expected(from),
                             [&](Predicate bound) { return bound->def == &sized; })) {
      return false;
    }
    for (const Ty bound : to->args.subspan(1))
      inference_.require(bound_on(from, bound), value_->span);
    inference_.require_trait(sized, std::array{from}, value_->span);
    inference_.require(to, value_->span);
    return true;
  }

  bool upcast(Ty from, Ty to) {
    std::vector<Predicate> offered = predicates_of_dyn(world_, from);
    for (Predicate& offer : offered) {
      offer = erase_regions(world_, offer);
      if (offer->is(TyKind::kImplements)) offer = inference_.normalise(offer, value_->span);
    }
    return std::ranges::all_of(to->args.subspan(1), [&](Ty bound) {
      const Predicate wanted = bound_on(from, bound);
      const auto fits = [&](Predicate offer) {
        return offer->def == wanted->def && inference_.can_unify(offer, wanted);
      };
      const auto offer = std::ranges::find_if(offered, fits);
      const bool is_ambiguous =
          inference_.resolve(wanted)->has(Term::kVars) && std::ranges::count_if(offered, fits) > 1;
      return offer != offered.end() && !is_ambiguous && inference_.unify(*offer, wanted);
    });
  }

  // A struct is unsized through the parameters that its last field alone mentions.
  bool unsize_tail(Ty from, Ty to) {
    const Def& adt = *from->def;
    if (adt.kind != DefKind::kStruct || adt.fields.empty() || from->args.empty()) return false;
    const Ty last = type_of(world_, *adt.fields.back());
    const Args params = identity_args(world_, adt);
    bool can_change = false;
    for (std::size_t i = 0; i < params.size(); ++i) {
      const auto is_in = [&](const Def* field) {
        return mentions(type_of(world_, *field), params[i]);
      };
      if (mentions(last, params[i]) &&
          std::none_of(adt.fields.begin(), adt.fields.end() - 1, is_in)) {
        can_change = true;
      } else if (!inference_.unify(from->args[i], to->args[i])) {
        return false;
      }
    }
    return can_change && unsize_pointee(inference_.instantiate(last, from->args, value_->span),
                                        inference_.instantiate(last, to->args, value_->span));
  }

  Typer& typer_;
  World& world_;
  Inference& inference_;
  Expr*& value_;
  Ty source_;
  Ty target_;
};

// The type of a pointer to a function item, closure or function pointer; else null.
Ty Typer::pointer_for(Ty function, Span span) {
  if (function->is(TyKind::kFnPtr)) return function;
  if (function->is(TyKind::kClosure)) return types::callable_signature(world_, function);
  if (!function->is(TyKind::kFnDef)) return nullptr;
  return inference_.normalise(erase_regions(world_, fn_pointer_of(world_, function)), span);
}

bool Typer::try_coerce(Expr*& value, Ty target, bool allows_two_phase) {
  const Ty source = inference_.shallow(value->type);
  target = inference_.shallow(target);
  if (source == target && source->args.empty()) return true;
  // A number's type has no bearing on the obligations until it is settled, so none need be solved.
  if (source->is(TyKind::kVar) && !is_type_var(source)) return inference_.unify(target, source);
  return Coercion(*this, value, target).run(allows_two_phase);
}

void Typer::coerce(Expr*& value, Ty target, bool allows_two_phase) {
  if (!try_coerce(value, target, allows_two_phase)) mismatch(value->span, target, value->type);
}

// Different functions and closures meet as function pointers.
bool Typer::join_as_pointers(CoerceMany& merge, Expr*& value) {
  const Ty earlier = inference_.shallow(merge.merged);
  const Ty later = inference_.shallow(value->type);
  const auto is_item = [](Ty type) {
    return type->is(TyKind::kFnDef) || (type->is(TyKind::kClosure) && !is_coroutine(*type->def));
  };
  if (!is_item(earlier) || !is_item(later) || inference_.unify(earlier, later)) return false;
  const Ty other = pointer_for(later, value->span);
  const Ty pointer = other->is_unsafe ? other : pointer_for(earlier, value->span);
  if (!try_coerce(value, pointer)) return false;
  for (Expr** previous : merge.values) coerce(*previous, pointer);
  merge.merged = pointer;
  return true;
}

void Typer::join(CoerceMany& merge, Expr*& value) {
  const Ty target = merge.merged != nullptr ? merge.merged : merge.expected;
  const bool is_first = merge.merged == nullptr;
  merge.merged = target;
  // Rustc finds no common supertype of these, though one may be a subtype of the other.
  const auto is_higher_ranked = [&](Ty type) {
    return type->is(TyKind::kFnPtr) && type->has(Term::kBoundRegions);
  };
  const Ty earlier = inference_.shallow(target);
  const Ty later = inference_.shallow(value->type);
  if (!is_first && is_higher_ranked(earlier) && is_higher_ranked(later) &&
      inference_.can_unify(earlier, later) &&
      !bind_alike(inference_.resolve(earlier), inference_.resolve(later))) {
    unsupported(value->span, "function pointers that meet but bind different lifetimes");
  }
  if (references_error(value->type)) {
    merge.merged = common_.error;
  } else if ((is_first || !join_as_pointers(merge, value)) && !try_coerce(value, target)) {
    // The earlier values may instead reach the type of this one.
    const auto reaches = [&](Expr** previous) { return try_coerce(*previous, value->type); };
    const bool is_weaker = std::ranges::any_of(
        merge.values, [](Expr** previous) { return !(*previous)->is(ExprKind::kNever); });
    if (is_weaker && std::ranges::all_of(merge.values, [&](Expr** previous) {
          if (!(*previous)->is(ExprKind::kNever)) return reaches(previous);
          (*previous)->type = value->type;
          return true;
        })) {
      merge.merged = value->type;
    } else {
      const Expr* blamed = value;
      while (blamed->is(ExprKind::kBlock) && !blamed->operands.empty()) blamed = blamed->tail();
      mismatch(blamed->span, target, value->type);
      merge.merged = common_.error;
    }
  }
  merge.values.push_back(&value);
}

void Typer::join_unit(CoerceMany& merge, Span span) {
  const Ty target = merge.merged != nullptr ? merge.merged : merge.expected;
  merge.merged = demand(span, target, common_.unit) ? common_.unit : common_.error;
}

}  // namespace fieldspec::types
