// Fields of a variable whose type is not yet known, where the spec lets a later use settle it.
#include <algorithm>

#include "oracle/specs/hooks.h"
#include "oracle/types/body/typer.h"

namespace fieldspec::types {

// Null unless the field is to wait. That starts with an assignment to a field of a variable.
Expr* Typer::postpone_field(Expr* base, const ast::Ident& name, Span span) {
  if (!is_unknown(settle(base->type))) return nullptr;
  if (!in_assignee_) guess_postponed(base->type);
  const Ty whole = inference_.shallow(base->type);
  if (!is_unknown(whole)) return nullptr;
  bool is_waiting = false;
  Ty type = nullptr;
  for (const PostponedField& field : postponed_fields_) {
    is_waiting = is_waiting || field.node == base;
    if (inference_.shallow(field.node->operands[0]->type) != whole) continue;
    is_waiting = true;
    if (field.name.name == name.name) type = field.node->type;
  }
  if (!is_waiting && !(in_assignee_ && base->is(ExprKind::kVariable) &&
                       context_.hooks().flow.infers_from_later_use(context_, span))) {
    return nullptr;
  }
  Expr* node = make(ExprKind::kField, type != nullptr ? type : inference_.fresh(), span, {base});
  postponed_fields_.push_back({node, name});
  return node;
}

bool Typer::postpone_assignment(Expr* assignment) {
  if (std::ranges::count(postponed_fields_, assignment->operands[0], &PostponedField::node) == 0) {
    return false;
  }
  postponed_assignments_.push_back(assignment);
  return true;
}

void Typer::settle_postponed() {
  if (is_settling_ || postponed_fields_.empty()) return;
  is_settling_ = true;
  const auto is_ready = [&](const PostponedField& field) {
    return !is_unknown(field.node->operands[0]->type);
  };
  for (auto next = std::ranges::find_if(postponed_fields_, is_ready);
       next != postponed_fields_.end(); next = std::ranges::find_if(postponed_fields_, is_ready)) {
    const auto [node, name] = *next;
    postponed_fields_.erase(next);
    const Ty assumed = inference_.resolve(node->type);
    const ast::Expr* source = node->source;
    *node = *select_field(node->operands[0], name, node->span);
    node->source = source;
    if (!inference_.unify(assumed, node->type)) {
      if (assumed->is(TyKind::kRef) || assumed->is(TyKind::kFnDef) ||
          assumed->is(TyKind::kClosure) || is_lang_type(assumed, "box")) {
        unsupported(node->span, "a field that is both coerced and used before its type is known");
      }
      mismatch(node->span, node->type, assumed);
    }
    const auto assignment = std::ranges::find(postponed_assignments_, node,
                                              [](const Expr* made) { return made->operands[0]; });
    if (assignment != postponed_assignments_.end()) {
      Expr*& value = (*assignment)->operands[1];
      postponed_assignments_.erase(assignment);
      coerce(value, node->type);
    }
    solve();
  }
  is_settling_ = false;
}

// A waiting field whose type is needed now is taken to have that of the value assigned to it.
void Typer::guess_postponed(Ty variable) {
  for (const Expr* assignment : postponed_assignments_) {
    if (inference_.shallow(assignment->operands[0]->type) == inference_.shallow(variable)) {
      inference_.unify(variable, assignment->operands[1]->type);
      return;
    }
  }
}

}  // namespace fieldspec::types
