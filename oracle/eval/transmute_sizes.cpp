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
#include "oracle/types/terms.h"

namespace fieldspec::eval {
namespace {

// What is known of a size that may depend on a parameter: it is a number of bytes, or it is the
// size of `like`, which is a parameter or a raw pointer to one. rustc calls this a size skeleton.
struct SizeSkeleton {
  std::uint64_t bytes = 0;
  Ty like = nullptr;

  friend bool operator==(const SizeSkeleton&, const SizeSkeleton&) = default;
};

Ty pointee_of_pointer(Ty type) {
  if (type->is(types::TyKind::kRef) || type->is(types::TyKind::kPointer)) return type->pointee();
  if (!type->is(types::TyKind::kAdt)) return nullptr;
  return type->def->lang == "box" || type->def->lang == "non_null" ? type->args[0] : nullptr;
}

SizeSkeleton skeleton_of(World& world, const types::ParamEnv& env, Ty type, Span span) {
  try {
    return {byte_layout_of(world, type).size};
  } catch (const TooGeneric&) {
    if (type->is(types::TyKind::kParam)) return {.like = type};
    const bool is_nullable = type->is(types::TyKind::kAdt) && type->def->lang == "option" &&
                             !type->args[0]->is(types::TyKind::kPointer);
    const Ty pointee = pointee_of_pointer(is_nullable ? type->args[0] : type);
    if (pointee == nullptr) {
      unsupported(span, "a transmutation of a type whose size depends on a parameter");
    }
    const Ty tail = types::is_sized(world, env, pointee) ? types::common(world).unit
                                                         : types::tail_of(world, env, pointee);
    if (tail->is(types::TyKind::kParam) || tail->is(types::TyKind::kProjection)) {
      return {.like = types::make_pointer(world, tail, false)};
    }
    const Ty metadata = tail->is_unit() ? tail : types::common(world).str;
    return {byte_layout_of(world, types::make_pointer(world, metadata, false)).size};
  }
}

void check_sizes(World& world, const types::ParamEnv& env, Args types, Span span) {
  if (types[0] == types[1] ||
      skeleton_of(world, env, types[0], span) == skeleton_of(world, env, types[1], span)) {
    return;
  }
  const bool is_function = types[0]->is(types::TyKind::kFnDef);
  world.context().fail(stable::kTypeAgreement, span,
                       is_function ? kFunctionTransmuted : kTransmuteSizes,
                       "these two types differ in size, or may");
}

void check_within(World& world, const Def& owner, const typed::Expr& expr) {
  world.guard_stack(expr.span);
  if (expr.is(typed::Expr::Kind::kFunction) && expr.type->def->lang == "transmute") {
    check_sizes(world, types::param_env_of(world, owner),
                types::monomorphise(world, expr.type->args, open_args(world, owner)), expr.span);
  }
  if (expr.closure != nullptr) check_within(world, owner, *expr.closure->value);
  typed::for_each_child(expr, [&](const typed::Expr& part) { check_within(world, owner, part); });
}

}  // namespace

void check_transmutes(World& world, const typed::Body& body) {
  check_within(world, *body.owner, *body.value);
}

}  // namespace fieldspec::eval
