// Puts the inferred types into the tree, and reports any that could not be inferred.
#include <algorithm>

#include "oracle/specs/stable.h"
#include "oracle/types/body/typer.h"
#include "oracle/types/privacy.h"

namespace fieldspec::types {

class Writeback {
 public:
  explicit Writeback(Typer& typer) : typer_(typer), inference_(typer.inference_) {}

  void run() {
    typed::Body& body = typer_.body_;
    report_ambiguity();
    for (typed::Variable* variable : body.variables) resolve(variable->type, variable->span);
    for (typed::Pattern* param : body.params) resolve(*param);
    resolve(*body.value);
    for (typed::Closure* closure : body.closures) {
      for (typed::Pattern* param : closure->params) resolve(*param);
      resolve(*closure->value);
      resolve(closure->type, closure->def->span);
      resolve(closure->annotation, closure->def->span);
      for (typed::Capture& capture : closure->captures) resolve(capture.type, capture.span);
    }
    for (auto& [opaque, hidden] : body.hidden_types) resolve(hidden, opaque->span);
  }

 private:
  // The variable whose type holds something that `term` leaves open: the place to write a type.
  [[nodiscard]] Span best_place(Ty term, Span otherwise) const {
    for (const typed::Variable* variable : typer_.body_.variables) {
      const Ty type = inference_.resolve(variable->type);
      const bool is_written = typer_.world_.sources.user_site(variable->span) == variable->span;
      if (is_written &&
          any_part(term, [&](Ty part) { return part->is(TyKind::kVar) && mentions(type, part); })) {
        return variable->span;
      }
    }
    return otherwise;
  }

  // An operator's own requirement comes before those of its right operand.
  [[nodiscard]] const Obligation& first_of(const std::vector<Obligation>& pending) const {
    const Obligation& oldest = *std::ranges::min_element(pending, {}, [](const Obligation& other) {
      return other.predicate->def != nullptr && other.predicate->def->lang == "sized";
    });
    for (const auto& [node, method] : typer_.deferred_.operators) {
      const Span right = node->operands.back()->span;
      if (oldest.span.lo < right.lo || right.hi < oldest.span.hi) continue;
      const auto own = std::ranges::find(pending, method->span, &Obligation::span);
      if (own != pending.end()) return *own;
    }
    return oldest;
  }

  // Of an operand that has been borrowed into a variable, as `assert_eq!` does, rustc says only
  // that its type is unknown.
  [[nodiscard]] bool is_borrowed_operand(const Obligation& obligation, Predicate predicate) const {
    const auto is_its_operator = [&](const auto& use) {
      return use.second->span == obligation.span;
    };
    const auto borrows_it = [&](const typed::Variable* variable) {
      const Ty type = inference_.resolve(variable->type);
      const SourceMap& sources = typer_.world_.sources;
      const bool is_earlier =
          sources.user_site(variable->span).lo <= sources.user_site(obligation.span).lo;
      return is_earlier && type->is(TyKind::kRef) && any_part(predicate, [&](Ty part) {
               return typer_.is_type_var(part) && mentions(type, part);
             });
    };
    return std::ranges::any_of(typer_.deferred_.operators, is_its_operator) &&
           std::ranges::any_of(typer_.body_.variables, borrows_it);
  }

  void report_ambiguity() {
    std::vector<Obligation> pending = inference_.pending();
    if (pending.empty()) return;
    const Obligation& first = first_of(pending);
    const Predicate predicate = inference_.resolve(first.predicate);
    Fault fault = inference_.describe_ambiguity(first);
    fault.construct = fault.span;
    const bool is_bare_path =
        std::ranges::any_of(typer_.blame_.inferred_selves, [&](const auto& open) {
          return open.second == first.span && typer_.is_type_var(open.first);
        });
    if (is_bare_path && predicate->is(TyKind::kImplements)) {
      fault.kind = kTraitItemWithoutType;
    } else {
      fault.span = best_place(predicate, fault.span);
      const bool is_projected = std::ranges::any_of(pending, [&](const Obligation& other) {
        return other.predicate->is(TyKind::kProjects) &&
               inference_.resolve(other.predicate->args[0]) == predicate->args[0];
      });
      if (is_projected && fault.kind == kAmbiguousImpl && typer_.is_type_var(predicate->args[0]))
        fault.kind = kAmbiguousProjection;
      if (is_borrowed_operand(first, predicate)) fault.kind = kUnknownType;
    }
    typer_.context_.fail(stable::kTypeAgreement, std::move(fault));
  }

  void resolve(Ty& type, Span span) {
    if (type == nullptr) return;
    type = inference_.resolve(type);
    typer_.has_error_type_ = typer_.has_error_type_ || type->has(Term::kErrors);
    if (type->has(Term::kVars) && !typer_.is_tainted()) {
      const bool lacks_type = any_part(type, [&](Ty part) { return typer_.is_type_var(part); });
      typer_.context_.fail(
          stable::kTypeAgreement,
          {best_place(type, span), lacks_type ? kUnknownType : kAmbiguousProjection,
           fmt::format("nothing settles the type `{}`", to_string(type)), span});
    }
  }

  void resolve(typed::Annotation& annotation, Span span) {
    for (Ty* part : {&annotation.type, &annotation.args, &annotation.self}) resolve(*part, span);
  }

  void resolve(typed::Pattern& pattern) {
    typer_.world_.guard_stack(pattern.span);
    resolve(pattern.type, pattern.span);
    resolve(pattern.annotation, pattern.span);
    check_privacy(pattern.type, pattern.span);
    for (typed::Pattern* part : pattern.parts) resolve(*part);
    for (Expr* end : {pattern.low, pattern.high}) {
      if (end != nullptr) resolve(*end);
    }
  }

  void resolve(Expr& expr) {
    typer_.world_.guard_stack(expr.span);
    for (typed::Stmt& statement : expr.statements) {
      if (statement.pattern != nullptr) resolve(*statement.pattern);
      resolve(statement.annotation, statement.span);
    }
    for (const typed::Arm& arm : expr.arms) resolve(*arm.pattern);
    if (expr.pattern != nullptr) resolve(*expr.pattern);
    typed::for_each_child(expr, [&](Expr& child) { resolve(child); });
    resolve(expr.type, expr.span);
    resolve(expr.annotation, expr.span);
    if (!expr.args.empty()) {
      Ty args = types::make_tuple(typer_.world_, expr.args);
      resolve(args, expr.span);
      expr.args = args->args;
    }
    if (expr.is(ExprKind::kCall)) build_in_place(expr);
    if (expr.source != nullptr) check_privacy(expr.type, expr.span);
  }

  // The call of a tuple constructor is a literal.
  void build_in_place(Expr& call) {
    const Expr& callee = *call.callee();
    if (!callee.is(ExprKind::kFunction)) return;
    const DefKind kind = callee.type->def->kind;
    if (kind != DefKind::kStruct && kind != DefKind::kVariant) return;
    call.kind = ExprKind::kAdt;
    call.def = callee.type->def;
    if (callee.annotation.args != nullptr) {
      call.annotation.type = with_args(typer_.world_, call.type, callee.annotation.args->args);
    }
    call.operands.erase(call.operands.begin());
    for (std::uint32_t i = 0; i < call.operands.size(); ++i) call.fields.push_back(i);
  }

  void check_privacy(Ty type, Span span) {
    if (type == last_visible_ || typer_.is_tainted()) return;
    if (check_type_privacy(typer_.world_, type, typer_.owner_, span)) last_visible_ = type;
  }

  Typer& typer_;
  Inference& inference_;
  Ty last_visible_ = nullptr;
};

void Typer::write_back() { Writeback(*this).run(); }

}  // namespace fieldspec::types
