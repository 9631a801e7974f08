// A use of `transmute` is valid only between types of one size.
#include "oracle/base/world.h"
#include "oracle/eval/byte_layout.h"
#include "oracle/eval/constants.h"
#include "oracle/eval/instances.h"
#include "oracle/eval/transmute.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/stable.h"
#include "oracle/types/env.h"
#include "oracle/types/instance.h"

namespace fieldspec::eval {
namespace {

void check_sizes(World& world, Args types, Span span) {
  if (types[0] == types[1]) return;
  try {
    if (byte_layout_of(world, types[0]).size == byte_layout_of(world, types[1]).size) return;
  } catch (const TooGeneric&) {
    unsupported(span, "a transmutation of a type whose size depends on a parameter");
  }
  const bool is_function = types[0]->is(types::TyKind::kFnDef);
  world.context().fail(stable::kTypeAgreement, span, is_function ? "E0591" : "E0512",
                       "these two types differ in size");
}

void check_within(World& world, const Def& owner, const typed::Expr& expr) {
  world.guard_stack(expr.span);
  if (expr.is(typed::Expr::Kind::kFunction) && expr.type->def->lang == "transmute") {
    check_sizes(world, types::monomorphise(world, expr.type->args, open_args(world, owner)),
                expr.span);
  }
  if (expr.closure != nullptr) check_within(world, owner, *expr.closure->value);
  typed::for_each_child(expr, [&](const typed::Expr& part) { check_within(world, owner, part); });
}

}  // namespace

void check_transmutes(World& world, const typed::Body& body) {
  check_within(world, *body.owner, *body.value);
}

}  // namespace fieldspec::eval
