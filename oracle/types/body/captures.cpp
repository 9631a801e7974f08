// What a closure takes from around it, and how; and so which of the `Fn` traits it has.
#include <algorithm>

#include "oracle/types/body/reborrows.h"
#include "oracle/types/body/typer.h"
#include "oracle/types/impls.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {

class CaptureFinder {
  using Mode = typed::Capture::Mode;
  static constexpr std::uint32_t kDeref = typed::Capture::kDeref;

  // A place that starts at a variable from outside the closure, or none.
  struct Place {
    typed::Variable* variable = nullptr;
    std::vector<std::uint32_t> path = {};
    std::vector<Ty> types = {};  // Of the variable, and after each step.
    bool is_truncated = false;   // The place lies somewhere within this one.

    [[nodiscard]] Place then(std::uint32_t step, Ty type) const {
      Place inner = *this;
      if (variable == nullptr || is_truncated) return inner;
      inner.path.push_back(step);
      inner.types.push_back(type);
      return inner;
    }
    [[nodiscard]] Place truncated() const { return {variable, path, types, true}; }
  };
  struct Use {
    Place place;
    Mode mode;
    Span span;
  };

 public:
  CaptureFinder(Typer& typer, typed::Closure& closure)
      : typer_(typer),
        closure_(closure),
        is_precise_(typer.edition(closure.def->span) >= Edition::k2021) {}

  ClosureKind run() {
    consume(*closure_.value);
    ClosureKind kind = ClosureKind::kFn;
    for (Use& use : uses_) {
      restrict_to_capturable(use);
      if (use.mode == Mode::kValue) kind = ClosureKind::kFnOnce;
      if (use.mode != Mode::kShared) kind = std::max(kind, ClosureKind::kFnMut);
      if (closure_.is_move || use.mode == Mode::kValue) take_by_value(use);
      if (!is_precise_) truncate(use, 0);
      merge(use);
    }
    for (const Use& use : merged_) closure_.captures.push_back(capture_of(use));
    std::ranges::sort(closure_.captures, [&](const auto& left, const auto& right) {
      return std::pair(rank(left.variable), left.path) <
             std::pair(rank(right.variable), right.path);
    });
    return kind;
  }

  // Even a variable that is not captured keeps the closure from being a function pointer.
  [[nodiscard]] bool mentions_variables() const { return !mentioned_.empty(); }

 private:
  [[nodiscard]] Ty resolved(Ty type) const { return typer_.inference_.resolve(type); }

  [[nodiscard]] std::ptrdiff_t rank(const typed::Variable* variable) const {
    return std::ranges::find(mentioned_, variable) - mentioned_.begin();
  }

  [[nodiscard]] bool is_own(const typed::Variable& variable) const {
    const Def* owner = variable.owner;
    while (owner != nullptr && owner != closure_.def) owner = owner->parent;
    return owner != nullptr;
  }

  Place root(typed::Variable* variable, Span span) {
    if (is_own(*variable)) return {};
    const Place place{variable, {}, {resolved(variable->type)}};
    if (rank(variable) == std::ssize(mentioned_)) mentioned_.push_back(variable);
    if (!is_precise_) record(place, Mode::kShared, span);
    return place;
  }

  // Walks what the place is computed from, without using the place itself.
  Place place_of(const Expr& expr) {
    typer_.world_.guard_stack(expr.span);
    switch (expr.kind) {
      case ExprKind::kVariable:
        return root(expr.variable, expr.span);
      case ExprKind::kField:
        return place_of(*expr.whole()).then(expr.index, resolved(expr.type));
      case ExprKind::kDeref:
        return place_of(*expr.whole()).then(kDeref, resolved(expr.type));
      case ExprKind::kIndex: {
        const Place base = place_of(*expr.whole());
        consume(*expr.subscript());
        return base.truncated();
      }
      default:
        walk(expr);
        return {};
    }
  }

  void record(const Place& place, Mode mode, Span span) {
    if (place.variable != nullptr) uses_.push_back({place, mode, span});
  }

  bool is_copied(Ty type, Span span) {
    return typer_.may_implement(typer_.lang("copy"), std::array{resolved(type)}, span);
  }

  void consume_place(const Place& place, Ty type, Span span) {
    if (place.variable != nullptr)
      record(place, is_copied(type, span) ? Mode::kShared : Mode::kValue, span);
  }

  void consume(const Expr& expr) { consume_place(place_of(expr), expr.type, expr.span); }

  void match(const typed::Pattern& pattern, const Place& place) {
    using Kind = typed::Pattern::Kind;
    if (place.variable == nullptr) return;
    const bool tests_variant = pattern.variant != nullptr &&
                               pattern.variant->kind == DefKind::kVariant &&
                               pattern.variant->parent->variants.size() > 1;
    const bool tests_length = pattern.kind == Kind::kSlice &&
                              resolved(pattern.type)->is(TyKind::kSlice) &&
                              !(pattern.parts.size() == 1 && pattern.rest == 0);
    if (tests_variant || tests_length || pattern.kind == Kind::kValue ||
        pattern.kind == Kind::kRange) {
      record(place, Mode::kShared, pattern.span);
    } else if (pattern.kind == Kind::kBinding && pattern.mode == typed::BindingMode::kValue) {
      consume_place(place, pattern.type, pattern.span);
    } else if (pattern.kind == Kind::kBinding) {
      record(place, pattern.mode == typed::BindingMode::kRef ? Mode::kShared : Mode::kMutable,
             pattern.span);
    }
    for (std::size_t i = 0; i < pattern.parts.size(); ++i) {
      const Ty type = resolved(pattern.parts[i]->type);
      Place inner = place;
      if (pattern.kind == Kind::kDeref) inner = place.then(kDeref, type);
      if (pattern.kind == Kind::kSlice) inner = place.truncated();
      if (pattern.kind == Kind::kFields)
        inner = tests_variant ? place.truncated() : place.then(pattern.fields[i], type);
      match(*pattern.parts[i], inner);
    }
  }

  Place scrutinee(const Expr& expr) {
    Place place = place_of(expr);
    inspect(place, expr.span);
    return place;
  }

  void inspect(const Place& place, Span span) {
    if (place.variable == nullptr) return;
    Use use{place, Mode::kShared, span};
    restrict_to_capturable(use);
    closure_.inspected.push_back(capture_of(use));
  }

  void walk_literal(const Expr& literal) {
    for (const Expr* value : literal.operands) consume(*value);
    if (literal.base == nullptr) return;
    const Place base = place_of(*literal.base);
    for (const Def* field : literal.def->fields) {
      if (std::ranges::count(literal.fields, field->index) > 0) continue;
      const Ty type = resolved(
          typer_.instantiate(type_of(typer_.world_, *field), literal.type->args, literal.span));
      consume_place(base.then(field->index, type), type, literal.base->span);
    }
  }

  Place place_of(const typed::Capture& capture) {
    Place place = root(capture.variable, capture.span);
    if (place.variable == nullptr) return place;
    for (const std::uint32_t step : capture.path)
      place = place.then(step, type_after(place.types.back(), step, capture.span));
    return place;
  }

  void walk_inner_closure(const typed::Closure& inner) {
    for (const typed::Capture& capture : inner.captures) {
      const Place place = place_of(capture);
      if (capture.mode == Mode::kValue) {
        consume_place(place, capture.type, capture.span);
      } else {
        record(place, capture.mode, capture.span);
      }
    }
    for (const typed::Capture& matched : inner.inspected) inspect(place_of(matched), matched.span);
  }

  Ty type_after(Ty type, std::uint32_t step, Span span) {
    if (step == kDeref) return type->args.back();
    if (type->is(TyKind::kTuple)) return type->args[step];
    return resolved(typer_.instantiate(
        type_of(typer_.world_, *type->def->variants.front()->fields[step]), type->args, span));
  }

  void walk(const Expr& expr) {
    switch (expr.kind) {
      case ExprKind::kBorrow:
        record(place_of(*expr.operand()),
               resolved(expr.type)->is_mut ? Mode::kMutable : Mode::kShared, expr.operand()->span);
        break;
      case ExprKind::kAssign:
      case ExprKind::kAssignOp:
        record(place_of(*expr.left()), Mode::kMutable, expr.left()->span);
        consume(*expr.right());
        break;
      case ExprKind::kLet: {
        // Unlike a `match`, it borrows the whole of its scrutinee.
        const Place matched = scrutinee(*expr.scrutinee());
        record(matched, Mode::kShared, expr.scrutinee()->span);
        match(*expr.pattern, matched);
        break;
      }
      case ExprKind::kMatch: {
        const Place matched = scrutinee(*expr.scrutinee());
        if (expr.arms.empty()) record(matched, Mode::kShared, expr.span);
        for (const typed::Arm& arm : expr.arms) {
          match(*arm.pattern, matched);
          if (arm.guard != nullptr) consume(*arm.guard);
          consume(*arm.body);
        }
        break;
      }
      case ExprKind::kAdt:
        walk_literal(expr);
        break;
      case ExprKind::kClosure:
        walk_inner_closure(*expr.closure);
        break;
      default:
        for (const typed::Stmt& statement : expr.statements) {
          if (statement.value == nullptr) continue;
          if (statement.pattern == nullptr) {
            consume(*statement.value);
          } else {
            match(*statement.pattern, scrutinee(*statement.value));
          }
          if (statement.otherwise != nullptr) consume(*statement.otherwise);
        }
        for (const Expr* operand : expr.operands) consume(*operand);
    }
  }

  // To change what lies behind a `&mut`, a closure need only borrow that reference uniquely.
  static void truncate(Use& use, std::size_t length) {
    Place& place = use.place;
    for (std::size_t i = length; i < place.path.size(); ++i) {
      if (use.mode == Mode::kMutable && place.types[i]->is(TyKind::kRef) && place.types[i]->is_mut)
        use.mode = Mode::kUnique;
    }
    place.path.resize(std::min(length, place.path.size()));
    place.types.resize(place.path.size() + 1);
  }

  void restrict_to_capturable(Use& use) {
    const Place& place = use.place;
    for (std::size_t i = 0; i < place.path.size(); ++i) {
      const Ty type = place.types[i];
      const bool is_adt = type->is(TyKind::kAdt) && place.path[i] != kDeref;
      if (type->is(TyKind::kPointer)) use.mode = Mode::kShared;
      if (type->is(TyKind::kPointer) || (is_adt && type->def->kind == DefKind::kUnion) ||
          (is_adt && use.mode != Mode::kValue && has_repr(*type->def, "packed"))) {
        truncate(use, i);
      }
    }
    // Nothing is gained by borrowing less than the whole of what a shared reference points to.
    for (std::size_t i = place.path.size(); i-- > 0;) {
      if (place.path[i] != kDeref) continue;
      if (place.types[i]->is(TyKind::kRef) && !place.types[i]->is_mut) truncate(use, i + 1);
      break;
    }
  }

  void take_by_value(Use& use) {
    const Place& place = use.place;
    truncate(use,
             static_cast<std::size_t>(std::ranges::find(place.path, kDeref) - place.path.begin()));
    use.mode = Mode::kValue;
    if (is_copied(place.types.back(), use.span)) return;
    for (std::size_t i = 0; i < place.path.size(); ++i) {
      const Ty type = place.types[i];
      if (type->is(TyKind::kAdt) && destructor_of(typer_.world_, *type->def) != nullptr)
        truncate(use, i);
    }
  }

  // Keeps only the outermost of places that contain one another, in the strongest of their modes.
  void merge(Use use) {
    for (auto other = merged_.begin(); other != merged_.end();) {
      const std::size_t shared = std::min(other->place.path.size(), use.place.path.size());
      if (other->place.variable != use.place.variable ||
          !std::equal(use.place.path.begin(),
                      use.place.path.begin() + static_cast<std::ptrdiff_t>(shared),
                      other->place.path.begin())) {
        ++other;
        continue;
      }
      truncate(use, shared);
      truncate(*other, shared);
      if (other->mode >= use.mode) use = *other;
      other = merged_.erase(other);
    }
    use.place.is_truncated = false;
    merged_.push_back(std::move(use));
  }

  static typed::Capture capture_of(const Use& use) {
    const Place& place = use.place;
    bool is_mut = place.variable->is_mut;
    for (const Ty type : std::span(place.types).first(place.path.size())) {
      if (!type->is(TyKind::kRef)) continue;
      is_mut = type->is_mut;
      if (!is_mut) break;
    }
    return {place.variable, place.path, use.mode, place.types.back(), is_mut, use.span};
  }

  Typer& typer_;
  typed::Closure& closure_;
  bool is_precise_;  // Since the edition of 2021, a closure captures fields rather than variables.
  std::vector<const typed::Variable*> mentioned_;
  std::vector<Use> uses_;
  std::vector<Use> merged_;
};

void Typer::find_captures(typed::Closure& closure) {
  if (closure.def->kind != DefKind::kClosure) return;
  if (is_coroutine(*closure.def)) find_witness(closure);
  remove_needless_reborrows(inference_, owner_, closure);
  CaptureFinder finder(*this, closure);
  const ClosureKind needed = finder.run();
  if (!closure_kind(world_, *closure.def)) set_closure_kind(world_, *closure.def, needed);
  std::vector<Ty> types;
  for (const typed::Capture& capture : closure.captures) {
    using Mode = typed::Capture::Mode;
    types.push_back(capture.mode == Mode::kValue
                        ? capture.type
                        : make_ref(world_, capture.type, capture.mode != Mode::kShared));
  }
  if (!inference_.unify(closure.type->args.back(), types::make_tuple(world_, types))) {
    unsupported(closure.def->span, "a closure that holds itself");
  }
  for (Expr* call : deferred_.closure_calls[closure.def]) call_through(*call, needed);
  for (const Expr* cast : deferred_.closure_pointers) {
    const Ty source = inference_.shallow(cast->operand()->type);
    if (source->def == closure.def && finder.mentions_variables()) {
      error(cast->span, kMismatchedTypes, "a closure that captures is no function pointer");
    }
  }
  solve();
}

}  // namespace fieldspec::types
