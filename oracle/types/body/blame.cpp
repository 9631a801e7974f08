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

void Typer::report_unmet(const Obligation& failure) {
  has_error_type_ = true;
  if (references_error(failure.predicate)) return;
  Fault fault = inference_.describe_failure(failure);
  const Predicate root =
      inference_.resolve(failure.root != nullptr ? failure.root : failure.predicate);
  const Predicate leaf = inference_.resolve(failure.predicate);
  if (!root->args.empty()) blame_argument(fault, root->args[0]);
  if (fault.code == "E0525" && leaf->args[0]->is(TyKind::kClosure)) {
    fault.construct = std::exchange(fault.span, leaf->args[0]->def->span);
  }
  context_.fail(stable::kTraitBounds, std::move(fault));
}

}  // namespace fieldspec::types
