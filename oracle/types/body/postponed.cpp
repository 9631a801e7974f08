// Fields of a variable whose type is not yet known, where the spec lets a later use settle it.
#include <algorithm>
#include <utility>

#include "oracle/resolve/def.h"
#include "oracle/specs/hooks.h"
#include "oracle/syntax/visitor.h"
#include "oracle/types/body/typer.h"

namespace fieldspec::types {

namespace {

// Looks for the `let` with no value that declares a variable.
class BareLetSearch : public syntax::Visitor {
 public:
  BareLetSearch(World& world, const ast::BindingPattern* binding)
      : Visitor(world), binding_(binding) {}

  bool is_found = false;

  void visit_stmt(ast::Stmt& statement) override {
    const auto* let = std::get_if<ast::LetStmt>(&statement.node);
    const bool outer = std::exchange(in_bare_let_, let != nullptr && let->init == nullptr);
    walk(statement);
    in_bare_let_ = outer;
  }

  void visit_pattern(ast::Pattern& pattern) override {
    is_found |= in_bare_let_ && std::get_if<ast::BindingPattern>(&pattern.node) == binding_;
    walk(pattern);
  }

 private:
  const ast::BindingPattern* binding_;
  bool in_bare_let_ = false;
};

// Whether the place is a variable that was declared with no value, or a field of one.
bool starts_uninitialised(World& world, const Def& owner, const Expr* place) {
  while (place->is(ExprKind::kField)) place = place->whole();
  if (!place->is(ExprKind::kVariable) || place->variable->source == nullptr) return false;
  BareLetSearch search(world, place->variable->source);
  if (owner.item != nullptr) {
    search.visit_item(*owner.item);
  } else {
    search.visit_expr(*owner.expr);
  }
  return search.is_found;
}

// A parameter with no written type takes a borrow of any lifetime only if that is expected of it.
bool needs_its_signature(const Expr& value, Ty field) {
  const auto* closure =
      value.source != nullptr ? std::get_if<ast::Closure>(&value.source->node) : nullptr;
  const auto is_higher_ranked = [](Ty part) { return part->has(Term::kBoundRegions); };
  return closure != nullptr && field->is(TyKind::kFnPtr) &&
         std::ranges::any_of(field->args, is_higher_ranked) &&
         std::ranges::count(closure->params, nullptr, &ast::Param::type) > 0;
}

}  // namespace

// Null unless the field is to wait. That starts with an assignment to a field of a variable.
Expr* Typer::postpone_field(Expr* base, const ast::Ident& name, Span span) {
  if (!is_type_var(resolve_with_obligations(base->type))) return nullptr;
  if (!enclosing_.in_assignee) guess_postponed(base->type);
  const Ty whole = inference_.shallow(base->type);
  if (!is_type_var(whole) || !starts_uninitialised(world_, owner_, base)) return nullptr;
  bool is_waiting = false;
  Ty type = nullptr;
  for (const PostponedField& field : postponed_.fields) {
    is_waiting = is_waiting || field.node == base;
    if (inference_.shallow(field.node->whole()->type) != whole) continue;
    is_waiting = true;
    if (field.name.name == name.name) type = field.node->type;
  }
  if (!is_waiting &&
      !(enclosing_.in_assignee && context_.hooks().flow.infers_from_later_use(context_, span))) {
    return nullptr;
  }
  Expr* node = make(ExprKind::kField, type != nullptr ? type : inference_.fresh(), span, {base});
  postponed_.fields.push_back({node, name});
  return node;
}

bool Typer::postpone_assignment(Expr* assignment) {
  if (std::ranges::count(postponed_.fields, assignment->left(), &PostponedField::node) == 0) {
    return false;
  }
  postponed_.assignments.push_back(assignment);
  return true;
}

void Typer::settle_postponed() {
  if (postponed_.is_resolving || postponed_.fields.empty()) return;
  postponed_.is_resolving = true;
  const auto is_ready = [&](const PostponedField& field) {
    return !is_type_var(field.node->whole()->type);
  };
  for (auto next = std::ranges::find_if(postponed_.fields, is_ready);
       next != postponed_.fields.end(); next = std::ranges::find_if(postponed_.fields, is_ready)) {
    const auto [node, name] = *next;
    postponed_.fields.erase(next);
    const Ty assumed = inference_.resolve(node->type);
    const ast::Expr* source = node->source;
    *node = *select_field(node->whole(), name, node->span);
    node->source = source;
    if (!inference_.unify(assumed, node->type)) {
      if (assumed->is(TyKind::kRef) || assumed->is(TyKind::kFnDef) ||
          assumed->is(TyKind::kClosure) || is_lang_type(assumed, "box")) {
        unsupported(node->span, "a field that is both coerced and used before its type is known");
      }
      mismatch(node->span, node->type, assumed);
    }
    const auto assignment = std::ranges::find(postponed_.assignments, node,
                                              [](const Expr* made) { return made->left(); });
    if (assignment != postponed_.assignments.end()) {
      Expr*& value = (*assignment)->right();
      postponed_.assignments.erase(assignment);
      if (needs_its_signature(*value, inference_.resolve(node->type))) {
        unsupported(value->span, "a closure that is assigned to a field before its type is known");
      }
      coerce(value, node->type);
    }
    solve();
  }
  postponed_.is_resolving = false;
}

// A waiting field whose type is needed now is taken to have that of the value assigned to it.
void Typer::guess_postponed(Ty variable) {
  for (const Expr* assignment : postponed_.assignments) {
    if (inference_.shallow(assignment->left()->type) == inference_.shallow(variable)) {
      inference_.unify(variable, assignment->right()->type);
      return;
    }
  }
}

}  // namespace fieldspec::types
