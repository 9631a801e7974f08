// Walks from the program's roots through calls, function pointers, vtables and drops.
#include "oracle/eval/instances.h"

#include "oracle/resolve/resolve.h"

#include <algorithm>
#include <array>
#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "oracle/base/crate.h"
#include "oracle/base/limits.h"
#include "oracle/eval/constants.h"
#include "oracle/eval/exports.h"
#include "oracle/eval/functions.h"
#include "oracle/eval/reach.h"
#include "oracle/flow/flow.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/hooks.h"
#include "oracle/types/env.h"
#include "oracle/types/impls.h"
#include "oracle/types/instance.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"
#include "oracle/types/types.h"

namespace fieldspec::eval {
namespace {

constexpr std::uint64_t kStepsPerInstance = 100;

// Only a default of another crate can point at what that crate does not export.
bool has_defaults_in_dependency(World& world) {
  return std::ranges::any_of(world.crates, [&](const Crate* crate) {
    return crate != world.crates.back() &&
           std::ranges::count(crate->defs, DefKind::kFieldDefault, &Def::kind) > 0;
  });
}

bool any_function(World& world, bool (*test)(World&, const Def&)) {
  return std::ranges::any_of(world.crates, [&](const Crate* crate) {
    return std::ranges::any_of(crate->defs, [&](const Def* def) {
      return def->kind == DefKind::kFunction && types::owns_body(*def) && test(world, *def);
    });
  });
}

template <class Test>
bool any_constant(World& world, const Def& function, const Test& test) {
  return std::ranges::any_of(graphs_within(world, function), [&](const mir::Body* body) {
    return std::ranges::any_of(constants_needed(world, *body), test);
  });
}

bool awaits_instance(World& world, const Def& function) {
  const Args args = open_args(world, function);
  return any_constant(world, function, [&](const typed::Expr* use) {
    if (use->is(typed::Expr::Kind::kDefault) && is_generic(world, function)) return true;
    return may_fail(*use) && !is_evaluated(world, *use, args);
  });
}

// Whether compiling the function could still bring an error to light.
bool may_fail_later(World& world, const Def& function) {
  const Args args = open_args(world, function);
  return any_constant(world, function, [&](const typed::Expr* use) {
    if (use->is(typed::Expr::Kind::kDefault)) return !never_fails(world, *use->def);
    return may_fail(*use) && !is_evaluated(world, *use, args);
  });
}

class InstanceWalk {
 public:
  // A walk that stays in the user's code is much shorter, and still finds endless instantiation.
  // Given a `build`, the walk enters only what that one compiles.
  InstanceWalk(World& world, bool enters_library, CrateBuild* build = nullptr)
      : world_(world), enters_library_(enters_library), build_(build) {}

  void visit_root(const Def& def) {
    note_place(def, def.span);
    if (def.kind == DefKind::kStatic) {
      Ty type = types::monomorphise(world_, types::type_of(world_, def), {});
      visit_drop(type, def.span);
      visit_code(code_in(def, type, value_of(world_, def, {})), def.span);
    } else {
      visit_item(item_type(world_, def, {}), def.span);
    }
    while (!later_.empty()) {
      const auto [next, span] = later_.back();
      later_.pop_back();
      enter_item(next, span);
    }
  }

 private:
  // Nothing of the user's can be reached from a term that mentions nothing of theirs.
  bool is_new(std::unordered_set<Ty>& seen, Ty term, Span span) {
    if (!term->has(types::Term::kUserDefs) || !seen.insert(term).second) return false;
    enforce(kAnalysisStepsLimit, steps_ += kStepsPerInstance, span);
    enforce(kTypeSizeLimit, term->size, span);
    world_.guard_stack(span);
    return true;
  }

  // An item that is not generic cannot deepen an instantiation, so it need not deepen the stack.
  void visit_item(Ty item, Span span) {
    if (!is_new(items_, item, span)) return;
    const bool is_foreign = build_ != nullptr && !build_->is_own(*item->def);
    if (is_foreign || is_generic(world_, *item->def)) return enter_item(item, span);
    later_.emplace_back(item, span);
  }

  void enter_item(Ty item, Span span) {
    const auto instance = types::resolve_instance(world_, *item->def, item->args, span);
    if (!instance) return;
    Ty self = instance->args.empty() ? nullptr : instance->args[0];
    switch (instance->kind) {
      case types::Instance::Kind::kVirtual:
        return;
      case types::Instance::Kind::kCall:
        return visit_callable(self, span);
      case types::Instance::Kind::kClone:
        return visit_clone(self, span);
      case types::Instance::Kind::kItem:
        break;
    }
    const Def& def = *instance->def;
    if (def.kind == DefKind::kStruct || def.kind == DefKind::kVariant) return;
    if (def.crate->is_std && !enters_library_) return;
    if (is_intrinsic(def)) return visit_intrinsic(item, span);
    if (!has_body(def)) return visit_declared(def, instance->args, span);
    visit_body(def, instance->args, span);
  }

  // A function with no body is taken to call the closures that it is given, and to drop the rest.
  // Which methods of the user's it instantiates is unknown, and matters if an instance could fail.
  void visit_declared(const Def& function, Args args, Span span) {
    for (Ty arg : args) {
      if (arg->is_region()) continue;
      visit_drop(arg, span);
      visit_given(function, arg, span);
    }
  }

  void visit_given(const Def& function, Ty type, Span span) {
    if (!type->has(types::Term::kUserDefs)) return;
    if (type->is(TyKind::kClosure) || type->is(TyKind::kFnDef)) return visit_callable(type, span);
    if (build_ == nullptr && type->is(TyKind::kAdt) && !type->def->crate->is_std &&
        may_have_failing_instance()) {
      unsupported(world_.sources.in_std(span) ? user_span_ : span,
                  fmt::format("the generic code that `{}` instantiates",
                              resolve::written_name(world_, function, {})));
    }
    for (Ty part : type->args) visit_given(function, part, span);
  }

  bool may_have_failing_instance() {
    if (!may_have_failing_instance_)
      may_have_failing_instance_ = any_function(world_, may_fail_later);
    return *may_have_failing_instance_;
  }

  void visit_intrinsic(Ty item, Span span) {
    const Symbol name = item->def->name;
    if (name == "drop_in_place") visit_drop(item->args[0], span);
    if (name == "catch_unwind" || name == "call_in_place") visit_callable(item->args[0], span);
  }

  void visit_callable(Ty callable, Span span) {
    if (callable->is(TyKind::kFnDef)) return visit_item(callable, span);
    if (!callable->is(TyKind::kClosure) || !is_new(items_, callable, span)) return;
    visit_drop(callable, span);
    visit_body(*callable->def, parent_args_of(callable), span);
  }

  void visit_clone(Ty type, Span span) {
    if (type->is(TyKind::kClosure)) type = type->args.back();
    if (!type->is(TyKind::kTuple) && !type->is(TyKind::kArray)) return;
    for (Ty part : type->is(TyKind::kArray) ? type->args.first(1) : type->args) {
      visit_item(method_type(world_, "clone", "clone", std::array{part}), span);
    }
  }

  void visit_body(const Def& owner, Args args, Span span) {
    if (build_ != nullptr && !build_->compiles(owner, args)) return;
    if (!world_.sources.in_std(span)) user_span_ = span;
    enforce(kInstantiationDepthLimit, depths_[&owner]++, user_span_);
    attempt_evaluation(world_, [&] {
      const mir::Body& body = checked_graph(world_, owner);
      for (const typed::Expr* use : constants_needed(world_, body)) {
        note_place(owner, use->span);
        visit_constant(*use, args);
      }
      for (const mir::Block* block : reachable_blocks(body)) {
        for (const mir::Statement& statement : block->statements) {
          note_place(owner, statement.span);
          visit_statement(body, statement, args);
        }
      }
      note_place(owner, owner.span);
      if (!enters_library_) return;
      for (Ty type : flow::dropped_types(world_, body)) {
        visit_drop(types::monomorphise(world_, type, args), span);
      }
    });
    --depths_[&owner];
  }

  void note_place(const Def& owner, Span span) {
    if (build_ != nullptr && build_->is_own(owner)) build_->place = span;
  }

  void visit_constant(const typed::Expr& use, Args args) {
    if (!may_fail(use)) return;
    attempt_evaluation(world_, [&] {
      require_constant(world_, use, args);
      Ty type = types::monomorphise(world_, use.type, args);
      const std::span<const Cell> value = value_of(world_, use, args);
      if (values_.insert(value.data()).second) {
        visit_code(code_in(*use.def, type, value), use.def->span);
      }
    });
  }

  CodeInValue code_in(const Def& constant, Ty type, std::span<const Cell> value) {
    return validate(world_, constant, layout_of(world_, type), value.data());
  }

  void visit_code(const CodeInValue& code, Span span) {
    for (const Def* variable : code.statics) {
      if (build_ != nullptr) build_->link_to(*variable);
    }
    for (Ty callable : code.callables) visit_callable(callable, span);
    for (const auto& [concrete, object] : code.vtables) visit_vtable(concrete, object, span);
  }

  void visit_statement(const mir::Body& body, const mir::Statement& statement, Args args) {
    const auto concrete = [&](Ty type) { return types::monomorphise(world_, type, args); };
    const mir::Rvalue& value = statement.value;
    if (value.kind != mir::Rvalue::Kind::kCall && value.kind != mir::Rvalue::Kind::kCast) return;
    Ty first = concrete(value.operands[0].type);
    if (value.kind == mir::Rvalue::Kind::kCall || value.cast != mir::CastKind::kUnsize) {
      return visit_callable(first, statement.span);
    }
    const auto [from, into] = unsized_pair(first, concrete(body.type_of(statement.place)));
    if (into->is(TyKind::kDyn) && !from->is(TyKind::kDyn)) visit_vtable(from, into, statement.span);
  }

  void visit_vtable(Ty concrete, Ty object, Span span) {
    visit_drop(concrete, span);
    for (const types::Predicate bound : types::predicates_of_dyn(world_, object)) {
      if (!bound->is(TyKind::kImplements)) continue;
      const Args args = with_self(world_, types::instantiate_erased(world_, bound), concrete)->args;
      for (const Def* member : bound->def->members) {
        if (member->kind != DefKind::kFunction || types::requires_sized_self(world_, *member))
          continue;
        Ty method = item_type(world_, *member, types::monomorphise(world_, args, {}));
        if (is_callable(method)) visit_item(method, span);
      }
    }
  }

  // A vtable leaves out a method whose `where` clause does not hold.
  bool is_callable(Ty method) {
    return std::ranges::all_of(
        types::own_predicates_of(world_, *method->def), [&](const auto& clause) {
          return types::holds(world_, types::revealing_env(world_),
                              types::substitute(world_, clause.predicate, method->args));
        });
  }

  void visit_drop(Ty type, Span span) {
    if (!enters_library_ || !is_new(drops_, type, span)) return;
    if (type->is(TyKind::kClosure)) return visit_drop(type->args.back(), span);
    if (type->is(TyKind::kArray) || type->is(TyKind::kSlice))
      return visit_drop(type->args[0], span);
    if (type->is(TyKind::kTuple)) {
      for (Ty part : type->args) visit_drop(part, span);
    }
    if (!type->is(TyKind::kAdt) || type->def->lang == "manually_drop") return;
    if (type->def->lang == "box") return visit_drop(type->args[0], span);
    if (types::destructor_of(world_, *type->def) != nullptr) {
      visit_item(method_type(world_, "drop", "drop", std::array{type}), span);
    }
    for (const Def* variant : type->def->variants) {
      for (const Def* field : variant->fields) {
        visit_drop(types::monomorphise(world_, types::type_of(world_, *field), type->args), span);
      }
    }
  }

  World& world_;
  bool enters_library_;
  CrateBuild* build_;
  std::uint64_t steps_ = 0;
  Span user_span_;
  std::optional<bool> may_have_failing_instance_;
  std::unordered_set<Ty> items_;
  std::unordered_set<Ty> drops_;
  std::unordered_set<const Cell*> values_;
  std::unordered_map<const Def*, std::uint64_t> depths_;
  std::vector<std::pair<Ty, Span>> later_;
};

bool is_exported(const Def& def) {
  const Def* container = types::container_of(def);
  return def.visible_in == nullptr ||
         (container != nullptr && types::trait_of_impl(*container) != nullptr);
}

bool is_root(World& world, const Def& def) {
  if (def.kind == DefKind::kStatic) return has_body(def);
  if (&def == world.crates.back()->main) return true;
  return def.crate->is_library && def.kind == DefKind::kFunction && types::owns_body(def) &&
         is_exported(def) && !is_generic(world, def);
}

}  // namespace

bool may_fail(const typed::Expr& use) {
  // What the library only declares is its own value, which rustc has evaluated.
  const Def* container = types::container_of(*use.def);
  if (!has_body(*use.def) && (container == nullptr || container->kind != DefKind::kTrait)) {
    return false;
  }
  return !use.def->crate->is_std || std::ranges::any_of(use.args, [](Ty arg) {
    return arg->has(types::Term::kParams) || arg->has(types::Term::kUserDefs);
  });
}

bool is_generic(World& world, const Def& def) {
  return std::ranges::any_of(types::generics_of(world, def).params,
                             [](const types::ParamInfo& param) {
                               return param.kind != types::ParamInfo::Kind::kLifetime;
                             });
}

std::vector<const mir::Body*> graphs_within(World& world, const Def& function) {
  std::vector<const mir::Body*> graphs{&checked_graph(world, function)};
  for (const typed::Closure* closure : graphs[0]->typed->closures) {
    if (closure->def->kind == DefKind::kClosure)
      graphs.push_back(&checked_graph(world, *closure->def));
  }
  return graphs;
}

void check_reachable_instances(World& world) {
  const bool has_generic_body = any_function(world, is_generic);
  const bool has_constants = any_function(world, awaits_instance);
  if (has_generic_body || has_constants) {
    InstanceWalk walk(world, has_constants);
    for (const Crate* crate : world.crates) {
      for (const Def* def : crate->defs) {
        if (is_root(world, *def)) attempt_evaluation(world, [&] { walk.visit_root(*def); });
      }
    }
  }
  if (!world.context().has_meaning() || !has_defaults_in_dependency(world)) return;
  for (const Crate* crate : world.crates) {
    CrateBuild build(world, *crate);
    InstanceWalk walk(world, true, &build);
    for (const Def* def : crate->defs) {
      attempt_evaluation(world, [&] {
        if (build.starts_at(*def)) walk.visit_root(*def);
      });
    }
  }
}

}  // namespace fieldspec::eval
