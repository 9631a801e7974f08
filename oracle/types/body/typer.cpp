// What all parts of inference share: making nodes, reporting, and asking what is known so far.
#include "oracle/types/body/typer.h"

#include <algorithm>

#include "oracle/resolve/resolve.h"
#include "oracle/specs/stable.h"
#include "oracle/types/env.h"

namespace fieldspec::types {

Typer::Typer(World& world, const Def& owner)
    : world_(world),
      context_(world.context()),
      owner_(owner),
      common_(common(world)),
      inference_(world, param_env_of(world, owner)),
      converter_(inference_, owner),
      body_(*world.arena.make<typed::Body>()),
      faults_before_(context_.fault_count()),
      enclosing_{.owner = &owner},
      lint_level_(LintLevel::of(context_, owner)) {
  body_.owner = &owner;
}

Expr* Typer::make(ExprKind kind, Ty type, Span span, std::vector<Expr*> operands) {
  Expr* node = world_.arena.make<Expr>();
  node->kind = kind;
  node->type = type;
  node->span = span;
  node->operands = std::move(operands);
  return node;
}

Expr* Typer::implicit(ExprKind kind, Ty type, Expr* operand) {
  Expr* node = make(kind, type, operand->span, {operand});
  node->is_implicit = true;
  return node;
}

Expr* Typer::implicit_borrow(Expr* place, bool is_mut) {
  if (is_mut) use_mutably(place);
  return implicit(ExprKind::kBorrow, make_ref(world_, place->type, is_mut), place);
}

Expr* Typer::implicit_cast(typed::CastKind cast, Ty type, Expr* operand) {
  Expr* node = implicit(ExprKind::kCast, type, operand);
  node->cast = cast;
  return node;
}

Expr* Typer::error_expr(Span span) {
  has_error_type_ = true;
  return make(ExprKind::kTuple, common_.error, span);
}

Expr* Typer::error(Span span, ErrorKind kind, std::string message) {
  context_.fail(stable::kTypeAgreement, span, kind, std::move(message));
  return error_expr(span);
}

void Typer::mismatch(Span span, Ty expected, Ty found) {
  has_error_type_ = true;
  if (references_error(expected) || references_error(found)) return;
  std::string message = fmt::format("expected `{}`, found `{}`", show(expected), show(found));
  Ty hole = inference_.resolve(expected);
  Ty filling = inference_.resolve(found);
  while (hole->is(TyKind::kRef) && filling->is(TyKind::kRef)) {
    hole = hole->pointee();
    filling = filling->pointee();
  }
  if (is_type_var(hole) && filling->is(TyKind::kClosure)) {
    error(span, kClosureContainsItself, "this closure's type would have to contain itself");
  } else if (is_type_var(expected) && mentions(filling, hole)) {
    error(span, kSolverOverflow, "this type would have to contain itself");
  } else if (std::ranges::count(default_.results, span) > 0) {
    default_.mismatches.push_back({span, kMismatchedTypes, std::move(message)});
  } else {
    const bool is_range = filling->is(TyKind::kAdt) && filling->def->lang == "range";
    error(span, is_range ? kUnexpectedRange : kMismatchedTypes, std::move(message));
  }
}

bool Typer::demand(Span span, Ty expected, Ty found) {
  if (unify(expected, found)) return true;
  mismatch(span, expected, found);
  return false;
}

bool Typer::references_error(Ty type) const { return inference_.resolve(type)->has(Term::kErrors); }

bool Typer::is_tainted() const {
  return has_error_type_ || context_.fault_count() != faults_before_;
}

std::string Typer::show(Ty type) const { return to_string(inference_.resolve(type)); }

bool Typer::is_type_var(Ty type) const { return inference_.var_kind(type) == VarKind::kGeneral; }

bool Typer::is_integer(Ty type) const {
  return inference_.shallow(type)->is(TyKind::kInt) || inference_.var_kind(type) == VarKind::kInt;
}

bool Typer::is_float(Ty type) const {
  return inference_.shallow(type)->is(TyKind::kFloat) ||
         inference_.var_kind(type) == VarKind::kFloat;
}

Edition Typer::edition(Span span) const { return world_.sources.edition_of(span); }

const Def& Typer::lang(std::string_view name) const { return resolve::lang_item(world_, name); }

bool Typer::is_lang_type(Ty type, std::string_view name) const {
  type = inference_.shallow(type);
  return type->is(TyKind::kAdt) && type->def->lang == name;
}

void Typer::solve() {
  inference_.solve();
  for (const Obligation& failure : inference_.take_failures()) report_unmet(failure);
}

// The type, with all that the obligations so far can tell of it.
Ty Typer::resolve_with_obligations(Ty type) {
  type = inference_.resolve(type);
  if (!type->has(Term::kVars)) return type;
  solve();
  settle_postponed();
  return inference_.resolve(type);
}

// The same, where its outermost part must be known by now.
Ty Typer::structurally_resolve(Ty type, Span span) {
  type = resolve_with_obligations(type);
  if (is_type_var(type)) guess_postponed(type);
  if (!is_type_var(type)) return inference_.resolve(type);
  if (!is_tainted()) {
    const auto holder = std::ranges::find_if(body_.variables, [&](const typed::Variable* variable) {
      return mentions(inference_.resolve(variable->type), type);
    });
    const Span blamed = holder != body_.variables.end() ? (*holder)->span : span;
    context_.fail(stable::kTypeAgreement,
                  {blamed, kUnknownType, "this type must be known where it is used", span});
  }
  has_error_type_ = true;
  inference_.unify(type, common_.error);
  return common_.error;
}

// Takes a term from the converter into inference.
Ty Typer::normalise_written(Ty written, Span span) {
  for (const WrittenType& part : converter_.take_written()) {
    inference_.require_well_formed(erase_regions(world_, part.type), part.span);
  }
  has_error_type_ = has_error_type_ || written->has(Term::kErrors);
  return inference_.normalise(erase_regions(world_, written), span);
}

Ty Typer::instantiate(Ty term, Args args, Span span) {
  const Ty result = inference_.instantiate(term, args, span);
  has_error_type_ = has_error_type_ || result->has(Term::kErrors);

  return result;
}

Ty Typer::user_annotation(Ty written) {
  return written->has(Term::kFreeRegions) || written->has(Term::kProjections) ? written : nullptr;
}

bool Typer::may_implement(const Def& trait, Args args, Span span) {
  return inference_.evaluate(types::make(world_, TyKind::kImplements, trait, args), span) !=
         Answer::kNo;
}

}  // namespace fieldspec::types
