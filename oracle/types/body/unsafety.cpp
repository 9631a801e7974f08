#include "oracle/types/body/unsafety.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/env.h"
#include "oracle/types/evaluator.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {
namespace {

bool is_unsafe_function(World& world, Ty callee) {
  return (callee->is(TyKind::kFnPtr) ? callee : signature_of(world, *callee->def))->is_unsafe;
}

// The library made these unsafe long after they were stable, so older editions may still call them.
bool was_safe_before_2024(Ty callee) {
  if (!callee->is(TyKind::kFnDef) || !callee->def->crate->is_std) return false;
  const std::string_view name = callee->def->name.text();
  return name == "set_var" || name == "remove_var" || name == "before_exec";
}

// The most alignment that a packed type gives its fields.
std::uint64_t packing_of(World& world, const Def& packed) {
  std::uint64_t bytes = 1;
  for (const ast::Attribute& attribute : *packed.attributes) {
    for (const ast::Meta& hint : attribute.meta.list) {
      if (attribute.meta.name != "repr" || hint.name != "packed" || hint.list.empty()) continue;
      const std::string_view digits = world.sources.text_of(hint.list[0].span);
      std::from_chars(digits.begin(), digits.end(), bytes);
    }
  }
  return bytes;
}

// A type whose alignment depends on a parameter or on a vtable may need any.
bool fits_alignment(World& world, Ty type, std::uint64_t bytes, Span span) {
  while (type->is(TyKind::kArray) || type->is(TyKind::kSlice)) type = type->args[0];
  if (type->is(TyKind::kStr)) return true;
  if (type->is(TyKind::kParam) || type->is(TyKind::kProjection) || type->is(TyKind::kDyn))
    return false;
  if (type->has(Term::kParams) || !is_sized(world, empty_env(world), type)) {
    unsupported(span, "a borrow of this field of a packed struct");
  }
  return evaluator::alignment_of(world, type) <= bytes;
}

bool reads_nothing(const typed::Pattern* pattern) {
  using Kind = typed::Pattern::Kind;
  return pattern->kind == Kind::kWild ||
         (pattern->kind == Kind::kOr && std::ranges::all_of(pattern->parts, reads_nothing));
}

class UnsafetyCheck {
  using Kind = typed::Expr::Kind;

 public:
  UnsafetyCheck(World& world, bool is_allowed) : world_(world), is_allowed_(is_allowed) {}

  void check(const typed::Pattern& pattern) {
    if (pattern.variant != nullptr && is_union(pattern.type) && !reads_nothing(pattern.parts[0])) {
      need_unsafe(pattern.span, "reading a union's field");
    }
    if (pattern.variant != nullptr && pattern.type->is(TyKind::kAdt) &&
        has_repr(*pattern.type->def, "packed")) {
      for (const typed::Pattern* part : pattern.parts) {
        if (part->mode != typed::BindingMode::kValue)
          check_packed_borrow(*pattern.type->def, part->type, part->span);
      }
    }
    for (const typed::Pattern* part : pattern.parts) check(*part);
  }

  void check(const typed::Expr& expr) {
    world_.guard_stack(expr.span);
    const bool was_allowed = std::exchange(is_allowed_, is_allowed_ || expr.is_unsafe);
    check_operation(expr);
    for (const typed::Stmt& statement : expr.statements) {
      if (statement.pattern != nullptr) check(*statement.pattern);
    }
    for (const typed::Arm& arm : expr.arms) check(*arm.pattern);
    if (expr.pattern != nullptr) check(*expr.pattern);
    if (expr.closure != nullptr) {
      for (const typed::Pattern* param : expr.closure->params) check(*param);
      check(*expr.closure->value);
    }
    const bool is_raw_borrow =
        expr.is(Kind::kBorrow) && expr.type->is(TyKind::kPointer) && !expr.is_implicit;
    if (expr.is(Kind::kAssign) || is_raw_borrow) {
      // Neither reads the place, so a union's field is safe; and so is the address of a static or a
      // pointee.
      const typed::Expr* place = expr.operand();
      const bool is_address = is_raw_borrow && place->is(Kind::kStatic);
      while (place->is(Kind::kField)) place = place->whole();
      if (is_raw_borrow && expr.operand()->is(Kind::kDeref)) place = place->whole();
      if (!is_address) check(*place);
      if (!is_raw_borrow) check(*expr.right());
    } else {
      typed::for_each_child(expr, [&](const typed::Expr& child) { check(child); });
    }
    is_allowed_ = was_allowed;
  }

 private:
  void need_unsafe(Span span, std::string_view operation) {
    if (is_allowed_) {
      world_.context().hold(stable::kUnsafeRequired, span);
    } else {
      world_.context().fail(stable::kUnsafeRequired, span, kMissingUnsafe, "{} needs `unsafe`",
                            operation);
    }
  }

  void check_packed_borrow(const Def& packed, Ty type, Span span) {
    if (fits_alignment(world_, type, packing_of(world_, packed), span)) return;
    world_.context().fail(stable::kUnsafeRequired, span, kUnalignedReference,
                          "a field of a packed struct may be unaligned");
  }

  void check_operation(const typed::Expr& expr) {
    const Ty first = expr.operands.empty() ? nullptr : expr.operand()->type;
    if (expr.is(Kind::kCall) && is_unsafe_function(world_, first) &&
        (!was_safe_before_2024(first) || world_.sources.edition_of(expr.span) >= Edition::k2024)) {
      need_unsafe(expr.span, "this call");
    }
    if (expr.is(Kind::kDeref) && first->is(TyKind::kPointer))
      need_unsafe(expr.span, "following a raw pointer");
    if (expr.is(Kind::kField) && is_union(first)) need_unsafe(expr.span, "reading a union's field");
    if (expr.is(Kind::kStatic)) {
      const auto& variable = std::get<ast::Static>(expr.def->item->node);
      if (variable.is_mut) {
        need_unsafe(expr.span, "using a `static mut`");
      } else if (is_foreign(*expr.def) && !variable.is_safe) {
        need_unsafe(expr.span, "using a foreign static");
      }
    }
    if (!expr.is(Kind::kBorrow) || !expr.type->is(TyKind::kRef)) return;
    for (const typed::Expr* place = expr.operand();
         place->is(Kind::kField) || place->is(Kind::kIndex); place = place->whole()) {
      const Ty outer = place->whole()->type;
      if (outer->is(TyKind::kAdt) && has_repr(*outer->def, "packed"))
        check_packed_borrow(*outer->def, first, expr.span);
    }
  }

  World& world_;
  bool is_allowed_;
};

}  // namespace

void check_unsafety(World& world, const typed::Body& body) {
  const Def& owner = *body.owner;
  UnsafetyCheck walk(world, owner.kind == DefKind::kFunction &&
                                std::get<ast::Function>(owner.item->node).is_unsafe);
  for (const typed::Pattern* param : body.params) walk.check(*param);
  walk.check(*body.value);
}

}  // namespace fieldspec::types
