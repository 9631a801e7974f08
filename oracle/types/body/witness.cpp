// What a future may hold while it waits, which its auto traits depend on.
#include <algorithm>

#include "oracle/types/body/typer.h"

namespace fieldspec::types {
namespace {

// Adds the type of each expression, but for those in statements that leave nothing
// behind and do not await. Returns whether `expr` awaits.
bool add_held_types(World& world, const Expr& expr, std::vector<Ty>& types) {
  world.guard_stack(expr.span);
  // What is borrowed anew is held only through the reference.
  if (!expr.is_implicit || !expr.is(ExprKind::kDeref)) types.push_back(expr.type);
  bool awaits = expr.is(ExprKind::kFunction) && expr.type->def->lang == "await";
  std::size_t next = 0;  // The statement that the next child may belong to.
  typed::for_each_child(expr, [&](const Expr& child) {
    while (next < expr.statements.size() && expr.statements[next].value == nullptr) ++next;
    const bool is_statement =
        next < expr.statements.size() && expr.statements[next].value == &child;
    const bool is_transient = is_statement && expr.statements[next].pattern == nullptr;
    if (is_statement) ++next;
    const std::size_t before = types.size();
    if (add_held_types(world, child, types)) {
      awaits = true;
    } else if (is_transient) {
      types.resize(before);
    }
  });
  return awaits;
}

}  // namespace

void Typer::find_witness(const typed::Closure& coroutine) {
  std::vector<Ty> types;
  for (const typed::Variable* variable : body_.variables) {
    if (variable->owner == coroutine.def) types.push_back(variable->type);
  }
  if (!add_held_types(world_, *coroutine.value, types)) types.clear();
  std::vector<Ty> distinct;
  for (Ty type : types) {
    type = inference_.resolve(type);
    if (!type->is(TyKind::kFnDef) && std::ranges::count(distinct, type) == 0)
      distinct.push_back(type);
  }
  const Ty witness = types::make_tuple(world_, distinct);
  if (!witness->has(Term::kVars)) set_coroutine_witness(world_, *coroutine.def, witness);
}

}  // namespace fieldspec::types
