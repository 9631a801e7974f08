// The impls that the language itself provides: `Sized`, `Copy`, `Clone`, the `Fn` traits and the
// auto traits.
#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/resolve/resolve.h"
#include "oracle/types/facts.h"
#include "oracle/types/impls.h"
#include "oracle/types/solver/solver.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

struct SizedTrait {
  explicit SizedTrait(World& world) : def(&resolve::lang_item(world, "sized")) {}
  const Def* def;
};

bool is_struct_always_sized(World& world, const Def& adt) {
  if (adt.kind != DefKind::kStruct || adt.fields.empty()) return true;
  Lazy<bool>& known = facts_of(world, adt).is_always_sized;
  // A struct that ends in itself is an error where it is declared.
  if (known.is_busy()) return true;
  return known.get(world, adt, [&] {
    const Ty last = type_of(world, *adt.fields.back());
    if (!last->is(TyKind::kParam)) return is_trivially_sized(world, last);
    const Clauses clauses = written_predicates_of(world, adt);
    return std::ranges::count(clauses, make_sized(world, last), &Clause::predicate) > 0;
  });
}

// Whether nothing can be told of the type but what clauses say.
bool is_abstract(Ty type) { return type->is(TyKind::kParam) || type->is(TyKind::kProjection); }

bool is_unsized(Ty type) {
  return type->is(TyKind::kStr) || type->is(TyKind::kSlice) || type->is(TyKind::kDyn);
}

}  // namespace

std::optional<ClosureKind> call_kind_of(const Def& trait) {
  if (trait.lang == "fn") return ClosureKind::kFn;
  if (trait.lang == "fn_mut") return ClosureKind::kFnMut;
  if (trait.lang == "fn_once") return ClosureKind::kFnOnce;
  return std::nullopt;
}

bool is_future(const Def& trait) { return trait.crate->is_std && trait.name == "Future"; }

const Def& call_output(World& world) {
  return *find_member(resolve::lang_item(world, "fn_once"), world.intern("Output"), true);
}

Predicate make_sized(World& world, Ty type) {
  return make(world, TyKind::kImplements, *world.kept<SizedTrait>().def, {type});
}

bool is_trivially_sized(World& world, Ty type) {
  switch (type->kind) {
    case TyKind::kVar:
      return var_kind_of(type) != VarKind::kGeneral;
    case TyKind::kTuple:
      return type->args.empty() || is_trivially_sized(world, type->args.back());
    case TyKind::kAdt:
      return is_struct_always_sized(world, *type->def);
    default:
      return !is_abstract(type) && !is_unsized(type) && !type->is(TyKind::kOpaque);
  }
}

Ty callable_signature(World& world, Ty type) {
  if (type->is(TyKind::kFnDef)) return fn_pointer_of(world, type);
  if (type->is(TyKind::kClosure) && !is_coroutine(*type->def))
    return type->args[type->args.size() - 2];
  return type->is(TyKind::kFnPtr) ? type : nullptr;
}

bool Solver::has_builtin_impl(Predicate goal) {
  const Def& trait = *goal->def;
  const Ty self = goal->args[0];
  if (is_abstract(self)) return false;
  if (self->is(TyKind::kClosure) && is_coroutine(*self->def)) {
    return is_future(trait) || trait.lang == "sized" ||
           (is_auto_trait(trait) && trait.lang != "unpin");
  }
  if (is_auto_trait(trait)) {
    // An impl for some form of the type stands in place of the automatic one for all its forms.
    return !self->is(TyKind::kDyn) &&
           std::ranges::none_of(impls_of(world_, trait, self), [&](const Def* impl) {
             const Ty type = type_of(world_, *impl);
             return type->kind == self->kind && type->is_mut == self->is_mut &&
                    type->def == self->def;
           });
  }
  if (trait.lang.empty() || is_unsized(self) || self->is(TyKind::kOpaque)) return false;
  if (trait.lang == "sized") return true;
  if (trait.lang == "fn_ptr") return self->is(TyKind::kFnPtr);
  if (trait.lang == "copy" || trait.lang == "clone") {
    return !self->is(TyKind::kAdt) && !(self->is(TyKind::kRef) && self->is_mut);
  }
  const Ty signature = call_kind_of(trait) ? callable_signature(world_, self) : nullptr;
  return signature != nullptr && !signature->is_unsafe && signature->abi() == 0;
}

// The types whose auto traits are the type's own.
std::vector<Ty> Solver::constituents(Ty type) {
  switch (type->kind) {
    case TyKind::kTuple:
      return {type->args.begin(), type->args.end()};
    case TyKind::kArray:
    case TyKind::kSlice:
      return {type->args[0]};
    case TyKind::kRef:
    case TyKind::kPointer:
    case TyKind::kClosure:
      return {type->args.back()};
    case TyKind::kOpaque:
      return {instantiate(hidden_type(world_, *type->def), type->args)};
    case TyKind::kAdt:
      break;
    default:
      return {};
  }
  if (type->def->lang == "phantom_data") return {type->args[0]};
  std::vector<Ty> parts;
  for (const Def* variant : type->def->variants) {
    for (const Def* field : variant->fields) {
      parts.push_back(instantiate(type_of(world_, *field), type->args));
    }
  }
  return parts;
}

Answer Solver::confirm_builtin(Predicate goal) {
  if (const std::optional<ClosureKind> kind = call_kind_of(*goal->def)) {
    return confirm_call(goal, *kind);
  }
  if (is_future(*goal->def)) return Answer::kYes;
  const Ty self = goal->args[0];
  if (is_auto_trait(*goal->def) && self->is(TyKind::kClosure) && is_coroutine(*self->def))
    return confirm_coroutine(goal);
  std::vector<Ty> parts;
  if (goal->def->lang == "sized") {
    if (is_trivially_sized(world_, self)) return Answer::kYes;
    parts = {self->is(TyKind::kTuple)
                 ? self->args.back()
                 : instantiate(type_of(world_, *self->def->fields.back()), self->args)};
  } else if (is_auto_trait(*goal->def) || !(self->is(TyKind::kRef) || self->is(TyKind::kPointer))) {
    parts = constituents(self);
  }
  for (const Ty part : parts) inference_.require(nested(with_args(world_, goal, {&part, 1})));
  return Answer::kYes;
}

// What a future holds across an `.await` is not worked out exactly, so only its captures can show
// that it lacks an auto trait.
Answer Solver::confirm_coroutine(Predicate goal) {
  const Ty self = erase_regions(world_, goal->args[0]);
  const Ty witness = coroutine_witness(world_, *self->def);
  if (self->has(Term::kVars)) return Answer::kMaybe;
  const auto evaluate_for = [&](Ty part) {
    return Solver(inference_, nested(make(world_, TyKind::kImplements, *goal->def, {part})))
        .evaluate();
  };
  const Answer of_captures = evaluate_for(self->args.back());
  if (of_captures == Answer::kNo) return Answer::kNo;
  if (of_captures == Answer::kYes && witness != nullptr &&
      evaluate_for(normalise_erased(world_, inference_.env(),
                                    substitute(world_, witness, self->args))) == Answer::kYes) {
    return Answer::kYes;
  }
  unsupported(cause_.span, fmt::format("whether a future is `{}`", goal->def->name));
}

// The callee's signature as the pair of its parameters' tuple and its result, for the goal's call.
Ty Solver::open_signature(Predicate goal) {
  const Ty signature = callable_signature(world_, goal->args[0]);
  if (!signature->is(TyKind::kFnPtr)) return nullptr;
  const Ty params = make_tuple(world_, signature->args.first(signature->args.size() - 1));
  const Predicate as_clause =
      make(world_, TyKind::kProjects, *goal->def, {goal->args[0], params, signature->args.back()});
  return make_tuple(world_, open_clause(as_clause, goal, true)->args.subspan(1));
}

Answer Solver::confirm_call(Predicate goal, ClosureKind needed) {
  const Ty signature = open_signature(goal);
  if (signature == nullptr) return Answer::kMaybe;
  if (!inference_.unify(signature->args[0], goal->args[1])) return Answer::kNo;
  const Ty self = goal->args[0];
  if (self->is(TyKind::kFnPtr)) inference_.require(nested(make_sized(world_, signature->args[1])));
  if (!self->is(TyKind::kClosure) || needed == ClosureKind::kFnOnce) return Answer::kYes;
  // The tuple of the captures is a variable until this is known, so the goal will be woken.
  const std::optional<ClosureKind> kind = closure_kind(world_, *self->def);
  if (!kind) return Answer::kMaybe;
  return *kind <= needed ? Answer::kYes : Answer::kNo;
}

}  // namespace fieldspec::types
