// Walks a body for the declarations and uses of some of its variables.
#include "oracle/lower/gradual/mentions.h"

#include <algorithm>

#include "oracle/base/world.h"
#include "oracle/types/match/bindings.h"

namespace fieldspec::lower {
namespace {

using typed::Expr;
using typed::Pattern;
using typed::Variable;
using types::Term;
using types::TyKind;

bool has_lifetimes(types::Ty type) {
  return type->has(Term::kErasedRegions) || type->has(Term::kFreeRegions);
}

// Whether a call could store a borrow through this argument.
bool can_store_borrows(const Expr* argument) {
  const types::Ty type = argument->type;
  return type->is(TyKind::kRef) && has_lifetimes(type->pointee());
}

bool binds_any_reference(const Pattern& pattern) {
  bool found = false;
  typed::for_each_binding(pattern, [&](const Pattern& binding) {
    found = found || has_lifetimes(binding.variable->type);
  });
  return found;
}

class MentionFinder {
 public:
  MentionFinder(World& world, std::unordered_map<const Variable*, Mentions>& found)
      : world_(world), found_(found) {}

  void visit_function(std::span<Pattern* const> params, const Expr& value) {
    declare(params, {.scope = &value});
    visit(value);
  }

 private:
  struct Step {
    const Expr* expr;
    const typed::Stmt* let;  // If the expression is the value of one.
  };

  void declare(std::span<Pattern* const> patterns, Declaration declaration) {
    std::vector<Declaration*> earlier;
    for (const Pattern* pattern : patterns) {
      typed::for_each_binding(*pattern, [&](const Pattern& binding) {
        for (Declaration* each : earlier) each->later.push_back(binding.variable);
        const auto mentions = found_.find(binding.variable);
        if (mentions == found_.end()) return;
        declaration.pattern = pattern;
        earlier.push_back(&(mentions->second.declaration = declaration));
      });
    }
  }

  void visit(const Expr& expr, const typed::Stmt* let = nullptr) {
    world_.guard_stack(expr.span);
    steps_.push_back({&expr, let});
    if (expr.is(Expr::Kind::kVariable) && found_.contains(expr.variable)) record();
    for (const typed::Stmt& statement : expr.statements) {
      if (statement.pattern != nullptr) declare({&statement.pattern, 1}, {.let = &statement});
      if (statement.value != nullptr) {
        visit(*statement.value, statement.pattern != nullptr ? &statement : nullptr);
      }
      if (statement.otherwise != nullptr) visit(*statement.otherwise);
    }
    if (expr.is(Expr::Kind::kIf) && expr.condition()->is(Expr::Kind::kLet)) {
      declare({&expr.condition()->pattern, 1}, {.scope = expr.then_block()});
    }
    for (const Expr* operand : expr.operands) visit(*operand);
    if (expr.base != nullptr) visit(*expr.base);
    for (const typed::Arm& arm : expr.arms) {
      if (arm.guard == nullptr) declare({&arm.pattern, 1}, {.scope = arm.body});
      if (arm.guard != nullptr) visit(*arm.guard);
      visit(*arm.body);
    }
    if (expr.is(Expr::Kind::kClosure)) visit(*expr.closure->value);
    steps_.pop_back();
  }

  void record() {
    Mention mention;
    std::size_t step = steps_.size() - 1;
    mention.places.push_back(steps_[step].expr);
    while (step > 0 && steps_[step - 1].expr->is(Expr::Kind::kField)) {
      mention.places.push_back(steps_[--step].expr);
    }
    mention.user = step > 0 ? steps_[step - 1].expr : nullptr;
    mention.use = use_of(steps_[step], mention.user);
    const auto closure = std::ranges::find_if(
        steps_, [](const Step& each) { return each.expr->is(Expr::Kind::kClosure); });
    if (closure != steps_.end()) {
      mention.closure = closure->expr;
      mention.stays_borrowed = !closure->expr->closure->is_move;
    } else {
      mention.stays_borrowed = stays_borrowed(step);
    }
    found_.at(mention.places.front()->variable).all.push_back(std::move(mention));
  }

  static Mention::Use use_of(Step place, const Expr* user) {
    using Use = Mention::Use;
    if (place.let != nullptr) {
      return typed::is_plain_variable(*place.let->pattern) ? Use::kValue : Use::kInPlace;
    }
    if (user == nullptr) return Use::kValue;
    if (user->base == place.expr) return Use::kBase;
    if (user->operands.empty() || user->operand() != place.expr) return Use::kValue;
    switch (user->kind) {
      case Expr::Kind::kAssign:
        return Use::kAssigned;
      case Expr::Kind::kBorrow:
        return user->type->is(TyKind::kRef) && !user->type->is_mut ? Use::kShared : Use::kInPlace;
      case Expr::Kind::kMatch:
      case Expr::Kind::kLet:
        return Use::kInPlace;
      default:
        return Use::kValue;
    }
  }

  // Follows the place outwards, and any borrow of it for as long as a value could hold that.
  [[nodiscard]] bool stays_borrowed(std::size_t step) const {
    bool is_borrowed = false;
    for (; step > 0; --step) {
      if (const typed::Stmt* let = steps_[step].let) return binds_any_reference(*let->pattern);
      const Expr& user = *steps_[step - 1].expr;
      if (user.is(Expr::Kind::kLet)) return binds_any_reference(*user.pattern);
      // The library's macros keep their own variables to themselves.
      const bool is_library = world_.sources.mark(user.span.mark).crate == world_.std_crate &&
                              world_.sources.mark(user.span.mark).kind == Mark::Kind::kMacro;
      if (user.is(Expr::Kind::kMatch) && user.scrutinee() == steps_[step].expr && !is_library) {
        return std::ranges::any_of(
            user.arms, [](const typed::Arm& arm) { return binds_any_reference(*arm.pattern); });
      }
      is_borrowed = is_borrowed || user.is(Expr::Kind::kBorrow);
      if (user.is_place() || user.is(Expr::Kind::kBorrow)) continue;
      if (!is_borrowed) return false;
      if (user.is(Expr::Kind::kAssign) || user.is(Expr::Kind::kBreak)) return true;
      const auto stores = [&](const Expr* other) {
        return other != steps_[step].expr && can_store_borrows(other);
      };
      if (user.is(Expr::Kind::kCall) && !is_library && std::ranges::any_of(user.operands, stores)) {
        return true;
      }
      if (!has_lifetimes(user.type)) return false;
    }
    return false;
  }

  World& world_;
  std::unordered_map<const Variable*, Mentions>& found_;
  std::vector<Step> steps_;
};

}  // namespace

FieldPath Mention::path() const {
  FieldPath fields;
  for (std::size_t step = 1; step < places.size(); ++step) fields.push_back(places[step]->index);
  return fields;
}

void find_mentions(World& world, const mir::Body& body,
                   std::unordered_map<const Variable*, Mentions>& found) {
  MentionFinder finder(world, found);
  if (body.closure != nullptr)
    return finder.visit_function(body.closure->params, *body.closure->value);
  finder.visit_function(body.typed->params, *body.typed->value);
}

}  // namespace fieldspec::lower
