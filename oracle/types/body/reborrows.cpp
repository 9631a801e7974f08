#include "oracle/types/body/reborrows.h"

#include <vector>

#include "oracle/base/world.h"
#include "oracle/resolve/def.h"
#include "oracle/types/env.h"
#include "oracle/types/queries.h"
#include "oracle/types/solver/solver.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

class ReborrowRemover {
  using Expr = typed::Expr;
  using Kind = Expr::Kind;

 public:
  ReborrowRemover(Inference& inference, const Def& owner, const typed::Closure& closure)
      : world_(inference.world()), inference_(inference) {
    if (closure.annotation != nullptr) {
      results_.push_back(closure.annotation->args.back());
    } else if (owner.kind == DefKind::kFunction) {
      add_promised_results(signature_of(world_, owner)->args.back());
    }
  }

  void run(Expr*& body) {
    remove_from_result(body);
    walk(*body);
  }

 private:
  // The results of the `impl Fn` and `dyn Fn` types that the function returns.
  void add_promised_results(Ty returned) {
    any_part(returned, [&](Ty part) {
      std::vector<Predicate> bounds;
      if (part->is(TyKind::kOpaque)) bounds = bounds_of_alias(world_, part);
      if (part->is(TyKind::kDyn) && part->escaping == 0) bounds = predicates_of_dyn(world_, part);
      for (const Predicate bound : bounds) {
        if (bound->is(TyKind::kProjects) && bound->def->parent->lang == "fn_once")
          results_.push_back(bound->args.back());
      }
      return false;
    });
  }

  // With those of its lifetimes that follow from written types.
  Ty type_as_written(const Expr& place) {
    world_.guard_stack(place.span);
    if (place.is(Kind::kVariable) && place.variable->written_type != nullptr)
      return place.variable->written_type;
    if (place.is(Kind::kDeref) || place.is(Kind::kField)) {
      const Ty base = type_as_written(*place.whole());
      if (base->is(TyKind::kRef)) return base->pointee();
      if (base->is(TyKind::kTuple)) return base->args[place.index];
      if (base->is(TyKind::kAdt) && place.is(Kind::kField))
        return field_type(*base->def->variants.front(), place.index, base->args);
    }
    return inference_.resolve(place.type);
  }

  Ty field_type(const Def& variant, std::uint32_t field, Args args) {
    return substitute(world_, type_of(world_, *variant.fields[field]), args);
  }

  static Ty named_lifetime(Ty type) {
    return type->is(TyKind::kRef) && type->args[0]->has(Term::kFreeRegions) ? type->args[0]
                                                                            : nullptr;
  }

  void remove(Expr*& value, Ty wanted) {
    if (!wanted->has(Term::kFreeRegions)) return;
    world_.guard_stack(value->span);
    if (value->is(Kind::kBlock) || value->is(Kind::kIf)) {
      for (Expr*& result : value->operands) remove(result, wanted);
    }
    for (typed::Arm& arm : value->arms) remove(arm.body, wanted);
    for (std::size_t i = 0; i < value->operands.size(); ++i) {
      if (value->is(Kind::kTuple) && wanted->is(TyKind::kTuple) && i < wanted->args.size())
        remove(value->operands[i], wanted->args[i]);
      if (value->is(Kind::kArray) && wanted->is(TyKind::kArray))
        remove(value->operands[i], wanted->args[0]);
    }
    const Ty lifetime = named_lifetime(wanted);
    if (lifetime == nullptr || !value->is(Kind::kBorrow) || !value->is_implicit) return;
    const Expr& pointee = *value->operand();
    if (!pointee.is(Kind::kDeref) || !pointee.is_implicit) return;
    Expr* reference = pointee.whole();
    const Ty given = type_as_written(*reference);
    if (!reference->is_implicit && !given->is_mut && named_lifetime(given) == lifetime)
      value = reference;
  }

  void remove_from_result(Expr*& value) {
    for (const Ty result : results_) remove(value, result);
  }

  void remove_from_arguments(Expr& call) {
    const Ty callee = inference_.resolve(call.callee()->type);
    // A method's receiver is always borrowed anew.
    const bool has_receiver =
        call.source != nullptr && std::holds_alternative<ast::MethodCall>(call.source->node);
    if (!callee->is(TyKind::kFnDef) || call.is_implicit) return;
    const Args inputs = fn_pointer_of(world_, callee)->args;
    for (std::size_t i = has_receiver ? 2 : 1; i < call.operands.size() && i < inputs.size(); ++i)
      remove(call.operands[i], inputs[i - 1]);
  }

  void walk(Expr& expr) {
    world_.guard_stack(expr.span);
    for (typed::Stmt& statement : expr.statements) {
      if (statement.value != nullptr && statement.annotation.type != nullptr)
        remove(statement.value, statement.annotation.type);
    }
    if (expr.is(Kind::kCall)) {
      remove_from_arguments(expr);
    } else if (expr.is(Kind::kAssign)) {
      remove(expr.right(), type_as_written(*expr.left()));
    } else if (expr.is(Kind::kReturn) && !expr.operands.empty()) {
      remove_from_result(expr.operand());
    } else if (expr.is(Kind::kAdt)) {
      const Args args = inference_.resolve(expr.type)->args;
      for (std::size_t i = 0; i < expr.fields.size(); ++i)
        remove(expr.operands[i], field_type(*expr.def, expr.fields[i], args));
    }
    typed::for_each_child(expr, [&](Expr& child) { walk(child); });
  }

  World& world_;
  Inference& inference_;
  std::vector<Ty> results_;  // What the closure's result is, or may be, written as.
};

}  // namespace

void note_written_type(const typed::Pattern& pattern, Ty written) {
  if (pattern.kind == typed::Pattern::Kind::kBinding && pattern.mode == typed::BindingMode::kValue)
    pattern.variable->written_type = written;
}

void remove_needless_reborrows(Inference& inference, const Def& owner, typed::Closure& closure) {
  ReborrowRemover(inference, owner, closure).run(closure.value);
}

}  // namespace fieldspec::types
