// Where to report a bound that is not met: at the value that brought the type.
#include <algorithm>
#include <utility>

#include "oracle/specs/stable.h"
#include "oracle/types/body/typer.h"

namespace fieldspec::types {

// `span` is the path or the method name whose bound it is.
void Typer::blame_argument(Fault& fault, Ty subject) const {
  const auto use = std::ranges::find(blame_.uses, fault.span, &BoundedUse::path);
  if (use == blame_.uses.end()) return;
  fault.construct = use->node->span;
  for (const Expr* argument : std::span(use->node->operands).subspan(use->first_argument)) {
    if (argument != nullptr && mentions(inference_.resolve(argument->type), subject)) {
      fault.span = argument->span;
      return;
    }
  }
}

// A closure that gives another type than a bound asks for is blamed at its last expression.
void Typer::blame_closure_result(Fault& fault, Predicate unmet) const {
  if (!unmet->is(TyKind::kProjects) || unmet->def->parent->lang != "fn_once") return;
  const auto closure = std::ranges::find(body_.closures, unmet->args[0]->def, &typed::Closure::def);
  if (closure == body_.closures.end()) return;
  const ast::Type* written = std::get<ast::Closure>((*closure)->def->expr->node).result;
  const Expr* result = (*closure)->value;
  while (result->is(ExprKind::kBlock) && !result->operands.empty()) result = result->tail();
  fault.construct = std::exchange(fault.span, written != nullptr ? written->span : result->span);
}

void Typer::report_unmet(const Obligation& failure) {
  has_error_type_ = true;
  if (references_error(failure.predicate)) return;
  Fault fault = inference_.describe_failure(failure);
  const Predicate root =
      inference_.resolve(failure.root != nullptr ? failure.root : failure.predicate);
  const Predicate leaf = inference_.resolve(failure.predicate);
  if (!root->args.empty()) blame_argument(fault, root->args[0]);
  if (fault.kind == kClosureKindMismatch && leaf->args[0]->is(TyKind::kClosure)) {
    fault.construct = std::exchange(fault.span, leaf->args[0]->def->span);
  }
  blame_closure_result(fault, leaf);
  context_.fail(stable::kTraitBounds, std::move(fault));
}

}  // namespace fieldspec::types
