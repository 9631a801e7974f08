// Finds the method or the associated item that a name stands for in a type.
#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/resolve/library.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/stable.h"
#include "oracle/types/body/typer.h"
#include "oracle/types/const_traits.h"
#include "oracle/types/env.h"
#include "oracle/types/impls.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {
namespace {

// The functions and constants of a program's traits, by name.
struct TraitMembers {
  std::unordered_map<Symbol, std::vector<const Def*>> by_name;
  std::unordered_map<const Crate*, std::size_t> defs_seen;

  void update(const Crate& crate) {
    for (std::size_t& seen = defs_seen[&crate]; seen < crate.defs.size(); ++seen) {
      if (crate.defs[seen]->kind != DefKind::kTrait) continue;
      for (const Def* member : crate.defs[seen]->members) {
        if (member->kind != DefKind::kAlias) by_name[member->name].push_back(member);
      }
    }
  }
};

std::vector<const Def*> trait_members_named(World& world, Symbol name) {
  std::vector<const Def*> found;
  for (const Def* trait : resolve::library_of(world).traits_with_member(name))
    found.push_back(find_member(*trait, name));
  auto& program = world.scratch<TraitMembers>();
  for (const Crate* crate : world.crates) program.update(*crate);
  if (const auto named = program.by_name.find(name); named != program.by_name.end()) {
    found.insert(found.end(), named->second.begin(), named->second.end());
  }
  return found;
}

}  // namespace

class MethodProbe {
 public:
  // With no scope, no trait is in scope.
  MethodProbe(Typer& typer, const ast::Ident& name, const Def* scope, bool is_method)
      : typer_(typer),
        world_(typer.world_),
        inference_(typer.inference_),
        name_(name),
        scope_(scope != nullptr ? scope : enclosing_module(typer.owner_)),
        is_method_(is_method) {
    for (const Def* member : trait_members_named(world_, name.name)) {
      if (resolve::is_trait_in_scope(world_, *scope_, *member->parent))
        push_candidate(in_scope_, {member});
    }
  }

  void collect_inherent(Ty type) {
    if (std::ranges::count(collected_, type) > 0) return;
    collected_.push_back(type);
    if (type->is(TyKind::kDyn)) push_bound_candidates(predicates_of_dyn(world_, type), type);
    if (type->is(TyKind::kParam)) push_bound_candidates(inference_.env().erased, type);
    if (type->is(TyKind::kVar) || type->is(TyKind::kRef) || type->is(TyKind::kParam)) return;
    for (const Def* impl : inherent_impls_of(world_, type, name_.name, typer_.owner_)) {
      if (const Def* member = find_member(*impl, name_.name)) push_candidate(inherent_, {member});
    }
  }

  // The item whose receiver, or else whose self type, is `type`. Those of the type come first.
  std::optional<Pick> choose(Ty type) {
    if (std::optional<Pick> own = choose_among(inherent_, type)) return own;
    return choose_among(in_scope_, type);
  }

  std::optional<Pick> choose_receiver(Ty type, bool unsizes) {
    std::optional<Pick> pick = unsizes ? std::nullopt : choose(type);
    if (pick && is_hidden_by_edition(*pick, type)) pick.reset();
    for (const bool is_mut : {false, true}) {
      if (pick) return pick;
      pick = choose(make_ref(world_, type, is_mut));
      if (pick) pick->borrows_mutably = is_mut;
    }
    if (!pick && type->is(TyKind::kPointer) && type->is_mut) {
      pick = choose(make_pointer(world_, type->pointee(), false));
      if (pick) pick->drops_mut = true;
    }
    return pick;
  }

  [[nodiscard]] bool has_candidate() const { return !inherent_.empty(); }

  Pick report_missing(Ty type) {
    for (const Def* item : unstable_) {
      if (may_apply(*item)) resolve::refuse_if_unusable(world_, *item, name_.span);
    }
    if (private_ != nullptr) {
      typer_.context_.fail(stable::kNamePrivacy, name_.span, kPrivateMember, "`{}` is private",
                           name_.name);
    } else if (is_method_ && type->is(TyKind::kVar) && exists_for_numbers(type)) {
      typer_.error(name_.span, kAmbiguousNumber, "`{}` needs the exact type of this number",
                   name_.name);
    } else if (const Predicate unmet = unmet_bound(type)) {
      report_unmet_bound(type, unmet);
    } else {
      typer_.error(name_.span, kUnknownMethod, "`{}` has no {} `{}`", typer_.show(type),
                   is_method_ ? "method" : "item", name_.name);
    }
    return {};
  }

 private:
  static const Def* enclosing_module(const Def& def) {
    return def.kind == DefKind::kModule || def.kind == DefKind::kBlock
               ? &def
               : enclosing_module(*def.parent);
  }

  void push_candidate(std::vector<Pick>& candidates, const Pick& candidate) {
    const Def& item = *candidate.item;
    if (is_method_ && (item.kind != DefKind::kFunction || !has_self_param(item))) return;
    if (resolve::is_unmodelled(item)) resolve::refuse_if_unusable(world_, item, name_.span);
    // Rustc takes an unstable item only where no other applies, unless its feature is on.
    if (resolve::is_unstable(item) && !resolve::is_library_text(world_, name_.span)) {
      if (typer_.context_.has_unmodelled_features() && may_apply(item))
        resolve::refuse_if_unusable(world_, item, name_.span);
      unstable_.push_back(&item);
      return;
    }
    const Def& guard = item.parent->kind == DefKind::kTrait ? *item.parent : item;
    if (&candidates == &inherent_ && !resolve::is_visible(guard, typer_.owner_)) {
      private_ = &item;
    } else if (std::ranges::none_of(candidates, [&](const Pick& other) {
                 return other.item == &item && other.bound == candidate.bound;
               })) {
      candidates.push_back(candidate);
    }
  }

  void push_bound_candidates(std::span<const Predicate> bounds, Ty type) {
    for (const Predicate written : bounds) {
      if (!written->is(TyKind::kImplements) || is_const_bound(written)) continue;
      const Predicate bound = instantiate_erased(world_, erase_regions(world_, written));
      if (bound->args[0] != type) continue;
      if (const Def* member = find_member(*bound->def, name_.name)) {
        push_candidate(inherent_, {member, bound});
      }
    }
  }

  bool may_apply(const Def& item) {
    return item.parent->kind != DefKind::kTrait || std::ranges::any_of(collected_, [&](Ty type) {
             return may_implement(*item.parent, type);
           });
  }

  bool may_implement(const Def& trait, Ty type) {
    return inference_.probe([&] {
      return typer_.may_implement(trait, inference_.fresh_args(trait, std::array{type}),
                                  name_.span);
    });
  }

  bool fits(const Pick& candidate, Ty type) {
    const Def& item = *candidate.item;
    const Def& container = *item.parent;
    const bool in_trait = container.kind == DefKind::kTrait;
    Ty self = in_trait ? identity_args(world_, container)[0] : type_of(world_, container);
    if (is_method_) self = signature_of(world_, item)->args[0];
    if (self->is(TyKind::kRef) && (!type->is(TyKind::kRef) || type->is_mut != self->is_mut))
      return false;
    return inference_.probe([&] {
      const Args args =
          inference_.fresh_args(item, candidate.bound != nullptr ? candidate.bound->args : Args{});
      if (!inference_.unify(inference_.instantiate(self, args, name_.span), type)) return false;
      if (candidate.bound != nullptr) return true;
      const Args outer = args.first(identity_args(world_, container).size());
      if (in_trait) return typer_.may_implement(container, outer, name_.span);
      inference_.require_bounds(container, outer, name_.span);
      return inference_.solve() != Answer::kNo;
    });
  }

  std::optional<Pick> choose_among(std::span<const Pick> candidates, Ty type) {
    std::optional<Pick> chosen;
    for (const Pick& candidate : candidates) {
      if (!fits(candidate, type)) continue;
      if (!chosen) {
        chosen = candidate;
      } else if (chosen->item == candidate.item) {
        chosen->bound = nullptr;  // Several bounds of one trait: inference will tell which.
      } else {
        typer_.error(name_.span, kAmbiguousMethod, "more than one `{}` applies", name_.name);
        return Pick{};
      }
    }
    return chosen;
  }

  // Arrays and boxed slices gained `into_iter` by value in the editions of 2021 and 2024.
  bool is_hidden_by_edition(const Pick& pick, Ty type) {
    if (pick.item == nullptr || pick.item->parent->lang != "into_iterator") return false;
    const Edition edition = typer_.edition(name_.span);
    if (type->is(TyKind::kArray)) return edition < Edition::k2021;
    return edition < Edition::k2024 && typer_.is_lang_type(type, "box") &&
           inference_.shallow(type->args.back())->is(TyKind::kSlice);
  }

  // A condition that fails, of an impl that would otherwise give `type` the item. Else null.
  Predicate unmet_bound(Ty type) {
    while (is_method_ && type->is(TyKind::kRef)) type = type->pointee();
    for (const Pick& candidate : in_scope_) {
      const Def& trait = *candidate.item->parent;
      const Predicate unmet = inference_.probe([&]() -> Predicate {
        inference_.require_trait(trait, inference_.fresh_args(trait, std::array{type}), name_.span);
        if (inference_.solve() != Answer::kNo) return nullptr;
        const Obligation failure = inference_.take_failures().back();
        return failure.root != nullptr ? inference_.resolve(failure.predicate) : nullptr;
      });
      if (unmet != nullptr) return unmet;
    }
    return nullptr;
  }

  void report_unmet_bound(Ty type, Predicate unmet) {
    constexpr auto kDerivable = std::to_array<std::string_view>(
        {"Clone", "Copy", "Debug", "Default", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd"});
    Fault fault{name_.span, kUnknownMethod,
                fmt::format("`{}` has `{}` only if `{}`, and that bound is not satisfied",
                            typer_.show(type), name_.name, to_string(unmet))};
    const Ty subject = unmet->args[0];
    if (subject->is(TyKind::kAdt) && subject->def->crate == typer_.owner_.crate &&
        unmet->def->crate->is_std && std::ranges::count(kDerivable, unmet->def->name.text()) > 0) {
      fault.help.push_back(
          fmt::format("add `#[derive({})]` to `{}`", unmet->def->name, subject->def->name));
    }
    typer_.context_.fail(stable::kTypeAgreement, std::move(fault));
  }

  bool exists_for_numbers(Ty variable) {
    const Ty number = typer_.is_float(variable) ? common(world_).f32 : common(world_).i32;
    collect_inherent(number);
    return has_candidate() || !trait_members_named(world_, name_.name).empty();
  }

  Typer& typer_;
  World& world_;
  Inference& inference_;
  ast::Ident name_;
  const Def* scope_;
  bool is_method_;
  std::vector<Ty> collected_;
  std::vector<Pick> inherent_;
  std::vector<Pick> in_scope_;
  std::vector<const Def*> unstable_;
  const Def* private_ = nullptr;
};

Pick Typer::find_method(std::span<const DerefStep> steps, const ast::Ident& name,
                        const Def* scope) {
  std::vector<Ty> types;
  for (const DerefStep& step : steps) types.push_back(inference_.resolve(step.type));
  if (types.back()->is(TyKind::kArray)) types.push_back(make_slice(world_, types.back()->args[0]));
  MethodProbe lookup(*this, name, scope, true);
  for (const Ty type : types) lookup.collect_inherent(type);
  for (std::size_t i = 0; i < types.size(); ++i) {
    if (std::optional<Pick> pick = lookup.choose_receiver(types[i], i == steps.size())) {
      pick->unsizes = i == steps.size();
      pick->derefs = std::min(i, steps.size() - 1);
      return *pick;
    }
  }
  return lookup.report_missing(types.back()->is(TyKind::kVar) ? types.back() : types[0]);
}

bool Typer::finds_method(std::span<const DerefStep> steps, const ast::Ident& name,
                         const Def* scope) {
  MethodProbe lookup(*this, name, scope, true);
  for (const DerefStep& step : steps) lookup.collect_inherent(inference_.resolve(step.type));
  return std::ranges::any_of(steps, [&](const DerefStep& step) {
    return lookup.choose_receiver(inference_.resolve(step.type), false).has_value();
  });
}

Pick Typer::find_associated(Ty type, const ast::Ident& name, const Def* scope) {
  MethodProbe lookup(*this, name, scope, false);
  lookup.collect_inherent(type);
  const std::optional<Pick> pick = lookup.choose(type);
  return pick ? *pick : lookup.report_missing(type);
}

// Only to choose between two errors.
bool Typer::has_method(Ty type, const ast::Ident& name) {
  return finds_method(deref_steps(type, name.span), name, nullptr);
}

}  // namespace fieldspec::types
