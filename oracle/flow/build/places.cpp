// Places, including those that a closure reaches through its captures.
#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/flow/build/builder.h"
#include "oracle/resolve/def.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::flow::build {
namespace {

const Def* only_variant(Ty type) {
  return type->is(TyKind::kAdt) ? type->def->variants.front() : nullptr;
}

bool is_same_step(const Projection& projection, std::uint32_t step) {
  if (projection.kind == Projection::Kind::kDeref) return step == typed::Capture::kDeref;
  return projection.kind == Projection::Kind::kField && projection.index == step;
}

}  // namespace

Place Builder::place(const Expr& expr) {
  world_.guard_stack(expr.span);
  switch (expr.kind) {
    case Expr::Kind::kVariable: {
      Place variable = variable_place(*expr.variable);
      variable.root = &expr;
      return variable;
    }
    case Expr::Kind::kStatic:
      return static_place(expr);
    case Expr::Kind::kDeref:
      return project(place(*expr.whole()), {.type = expr.type});
    case Expr::Kind::kField:
      return field(place(*expr.whole()), only_variant(expr.whole()->type), expr.index, expr.type);
    case Expr::Kind::kIndex:
      return element_place(expr);
    default:
      if (&expr == promoted_) return deref(as_temporary(promote(expr, false), expr.span).place);
      return {temporary(expr)};
  }
}

// A constant value is promoted if `ref` borrows from it, and nothing changes it or moves from it.
Place Builder::scrutinee_place(const Expr& expr, std::span<const Pattern* const> patterns) {
  bool is_borrowed = false;
  bool is_taken = false;
  for (const Pattern* pattern : patterns) {
    for_each_binding(*pattern, [&](const Pattern& binding) {
      is_borrowed = is_borrowed || binding.mode == typed::BindingMode::kRef;
      is_taken = is_taken || binding.mode == typed::BindingMode::kRefMut ||
                 (binding.mode == typed::BindingMode::kValue &&
                  !types::is_copy(world_, env_, binding.type));
    });
  }
  if (is_borrowed && !is_taken) promoted_ = promotion_.promoted_root(expr, !has_branched());
  Place value = place(expr);
  note(patterns.empty() ? Statement::Kind::kFakeRead : Statement::Kind::kMention, value, expr.span);
  return value;
}

Place Builder::variable_place(const Variable& variable) {
  if (const auto borrow = guard_borrows_.find(&variable); borrow != guard_borrows_.end()) {
    return deref({borrow->second});
  }
  if (const auto local = locals_.find(&variable); local != locals_.end()) return {local->second};
  return reach_capture({kOutside | variable.index});
}

Place Builder::static_place(const Expr& expr) {
  const bool is_mut = std::get<ast::Static>(expr.def->item->node).is_mut;
  const Ty pointer = is_mut || types::is_foreign(*expr.def)
                         ? types::make_pointer(world_, expr.type, is_mut)
                         : types::make_ref(world_, expr.type, false);
  const LocalId local = operand_local(pointer, expr.span);
  body().locals[local].static_def = expr.def;
  assign(local,
         use({.kind = Operand::Kind::kConstant,
              .constant = &expr,
              .type = pointer,
              .span = expr.span}),
         expr.span);
  return deref({local});
}

Place Builder::element_place(const Expr& expr) {
  Place base = accessed(place(*expr.whole()), expr.span);
  const Expr& index = *expr.subscript();
  const std::vector<Place> fake_borrowed =
      has_no_effect(index) ? std::vector<Place>() : fake_borrow_bounds(base, expr.span);
  const LocalId local = operand_local(index.type, index.span);
  evaluate(index, local);
  emit_unwinding({.kind = Statement::Kind::kCheckBounds,
                  .span = expr.span,
                  .place = base,
                  .value = use(consume({local}, index.span))});
  for (const Place& borrow : fake_borrowed) emit(Statement::Kind::kFakeRead, borrow, expr.span);
  return project(std::move(base),
                 {.kind = Projection::Kind::kIndex, .index = local, .type = expr.type});
}

// An index must not change a slice whose bounds an earlier index of the same place was checked
// against. So each pointer on the way to such a slice is borrowed while it is evaluated.
std::vector<Place> Builder::fake_borrow_bounds(Place base, Span span) {
  std::vector<Place> borrows;
  for (bool leads_to_slice = false; !base.projections.empty();) {
    const Projection::Kind step = base.projections.back().kind;
    base.projections.pop_back();
    if (step == Projection::Kind::kIndex && type_of(base)->is(TyKind::kSlice))
      leads_to_slice = true;
    if (step == Projection::Kind::kDeref && leads_to_slice) {
      borrows.push_back(as_temporary(borrow_of(base, mir::BorrowKind::kFake, span), span).place);
    }
  }
  return borrows;
}

// The place, as the body around a closure sees it.
Place Builder::captured_place(const typed::Capture& capture) {
  Place result = variable_place(*capture.variable);
  for (const std::uint32_t step : capture.path) {
    if (step == typed::Capture::kDeref) {
      result = deref(std::move(result));
      continue;
    }
    const Ty whole = type_of(result);
    const Def* variant = only_variant(whole);
    const Ty type = variant != nullptr
                        ? types::field_type(world_, env_, *variant->fields[step], whole->args)
                        : whole->args[step];
    result = field(std::move(result), variant, step, type);
  }
  return result;
}

Place Builder::project(Place base, const Projection& projection) {
  base.projections.push_back(projection);
  if (is_outside(base)) return reach_capture(std::move(base));
  return base;
}

Place Builder::deref(Place base) {
  const Ty pointer = type_of(base);
  const Ty pointee = pointer->is(TyKind::kAdt) ? pointer->args[0] : pointer->pointee();
  return project(std::move(base), {.type = pointee});
}

Place Builder::field(Place base, const Def* variant, std::uint32_t index, Ty type) {
  return project(
      std::move(base),
      {.kind = Projection::Kind::kField, .index = index, .variant = variant, .type = type});
}

// If the closure captures exactly this place, the way to it from the closure's first parameter.
Place Builder::reach_capture(Place outside) {
  const auto [first, last] = captures_.equal_range(source_.variables[outside.local & ~kOutside]);
  for (auto entry = first; entry != last; ++entry) {
    const typed::Capture& capture = closure_->captures[entry->second];
    if (!std::ranges::equal(outside.projections, capture.path, is_same_step)) continue;

    Place self = {mir::kResult + 1};
    if (type_of(self)->is(TyKind::kRef)) self = deref(std::move(self));
    using Mode = typed::Capture::Mode;
    if (capture.mode == Mode::kValue) {
      return field(std::move(self), nullptr, entry->second, capture.type);
    }
    const Ty borrow = types::make_ref(world_, capture.type, capture.mode != Mode::kShared);
    return deref(field(std::move(self), nullptr, entry->second, borrow));
  }
  return outside;
}

Ty Builder::type_of(const Place& place) {
  if (is_outside(place) && place.projections.empty()) {
    return source_.variables[place.local & ~kOutside]->type;
  }
  return body().type_of(place);
}

Place Builder::accessed(Place place, Span span) {
  if (is_outside(place)) unsupported(span, "a use of a place that its closure does not capture");
  return place;
}

// A statement that does nothing when run needs no capture, and is left out where there is none.
void Builder::note(Statement::Kind kind, const Place& place, Span span) {
  if (!is_outside(place)) emit(kind, place, span);
}

void Builder::ascribe(const Place& place, Ty written, Span span) {
  if (written == nullptr) return;
  if (is_outside(place)) return body().unplaced_types.push_back({written, span});
  emit({.kind = Statement::Kind::kAscribe,
        .span = span,
        .place = place,
        .value = {.type = written}});
}

}  // namespace fieldspec::flow::build
