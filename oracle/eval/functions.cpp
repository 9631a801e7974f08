// Resolves each instance once, and keeps its code.
#include "oracle/eval/functions.h"

#include <vector>

#include "oracle/base/crate.h"
#include "oracle/eval/failure.h"
#include "oracle/eval/intrinsics.h"
#include "oracle/flow/flow.h"
#include "oracle/resolve/resolve.h"
#include "oracle/syntax/ast.h"
#include "oracle/types/from_bodies.h"
#include "oracle/types/instance.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"
#include "oracle/types/types.h"

namespace fieldspec::eval {
namespace {

// Several keys may lead to one function, which the first of them owns.
struct Resolved {
  const Function* function = nullptr;
  std::unique_ptr<Function> owned = nullptr;
};

Resolved own(std::unique_ptr<Function> function) {
  Resolved resolved{.owned = std::move(function)};
  resolved.function = resolved.owned.get();
  return resolved;
}

template <class Make>
const Function& cached(World& world, Ty key, const Make& make) {
  TermTable<Resolved>& table = table_for<Resolved>(world, key);
  if (const auto known = table.find(key); known != table.end()) return *known->second->function;
  auto made = std::make_unique<Resolved>(make());
  return *table.emplace(key, std::move(made)).first->second->function;
}

Resolved resolve_intrinsic(World& world, Ty item) {
  const Symbol name = item->def->name;
  if (name == "drop_in_place") return own(make_drop_in_place(world, item->args[0]));
  if (name == "call_in_place") return own(make_call_in_place(world, item));
  if (name == "catch_unwind") return own(make_catch(world, item->args[0]));
  return own(make_intrinsic(world, *item->def, item->args));
}

Resolved resolve_item(World& world, Ty item) {
  const Def& def = *item->def;
  if (def.kind == DefKind::kStruct || def.kind == DefKind::kVariant) {
    return own(make_constructor(world, item));
  }
  if (is_intrinsic(def)) return resolve_intrinsic(world, item);
  return own(compile(world, checked_graph(world, def), item->args));
}

Resolved resolve_function(World& world, Ty item) {
  const Def* container = types::container_of(*item->def);
  if (container == nullptr || container->kind != DefKind::kTrait) return resolve_item(world, item);
  const auto instance = types::resolve_instance(world, *item->def, item->args, {});
  if (!instance) throw TooGeneric();
  switch (instance->kind) {
    case types::Instance::Kind::kVirtual:
      return own(make_virtual_call(world, item));
    case types::Instance::Kind::kClone:
      return own(make_clone(world, instance->args[0]));
    case types::Instance::Kind::kCall:
      return {&caller_of(world, instance->args[0], instance->def->name == "call_once")};
    case types::Instance::Kind::kItem:
      break;
  }
  if (instance->def == item->def && !has_body(*item->def)) {
    unsupported({}, fmt::format("`{}`, whose body is not modelled for `{}`",
                                resolve::written_name(world, *item->def, {}),
                                types::to_string(item->args[0])));
  }
  if (instance->def == item->def) return resolve_item(world, item);
  return {&function_of(world, item_type(world, *instance->def, instance->args))};
}

const Function& body_of_closure(World& world, Ty closure) {
  return cached(world, closure, [&] {
    return own(compile(world, checked_graph(world, *closure->def), parent_args_of(closure)));
  });
}

}  // namespace

const Function& function_of(World& world, Ty item) {
  return cached(world, item, [&] { return resolve_function(world, item); });
}

const Function& caller_of(World& world, Ty callable, bool is_by_value) {
  if (callable->is(TyKind::kFnDef) && is_by_value) return function_of(world, callable);
  if (callable->is(TyKind::kClosure)) {
    const bool consumes = types::closure_kind(world, *callable->def) == types::ClosureKind::kFnOnce;
    if (consumes == is_by_value) return body_of_closure(world, callable);
  }
  return cached(world, types::make_pointer(world, callable, is_by_value),
                [&] { return own(make_caller(world, callable, is_by_value)); });
}

const Function& glue_of(World& world, const Layout& layout) {
  if (layout.glue == nullptr) {
    layout.glue = &cached(world, types::make_slice(world, layout.type),
                          [&] { return own(make_glue(world, layout)); });
  }
  return *layout.glue;
}

bool is_intrinsic(const Def& def) {
  return def.crate->is_std && def.attributes != nullptr &&
         ast::find_attribute(*def.attributes, "intrinsic") != nullptr;
}

Ty item_type(World& world, const Def& function, Args first) {
  std::vector<Ty> args(first.begin(), first.end());
  args.resize(types::generics_of(world, function).params.size(), types::common(world).erased);
  return types::make(world, TyKind::kFnDef, function, args);
}

Ty method_type(World& world, std::string_view trait, std::string_view name, Args first) {
  const Def* method = types::find_member(resolve::lang_item(world, trait), world.intern(name));
  return item_type(world, *method, first);
}

Ty with_self(World& world, Ty item, Ty self) {
  std::vector<Ty> args(item->args.begin(), item->args.end());
  args[0] = self;
  return types::with_args(world, item, args);
}

bool has_body(const Def& def) {
  const bool is_item =
      def.kind == DefKind::kFunction || def.kind == DefKind::kConst || def.kind == DefKind::kStatic;
  return !is_item || types::owns_body(def);
}

void require_body(World& world, const Def& def) {
  if (has_body(def)) return;
  const std::string path = resolve::written_name(world, def, {});
  unsupported({}, def.crate->is_std ? fmt::format("`{}`, whose body is not modelled", path)
                                    : fmt::format("the foreign item `{}`", path));
}

const mir::Body& checked_graph(World& world, const Def& owner) {
  require_body(world, owner);
  if (!owner.crate->is_std) {
    const Def* root = &owner;
    while (root->kind == DefKind::kClosure || root->kind == DefKind::kConstBlock ||
           root->kind == DefKind::kBlock) {
      root = root->parent;
    }
    if (!flow::check_body(world, *root)) throw AlreadyReported();
  }
  const mir::Body* body = flow::graph_of(world, owner);
  if (body == nullptr) throw AlreadyReported();
  return *body;
}

}  // namespace fieldspec::eval
