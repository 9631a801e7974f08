// The order in which items are checked.
#include <unordered_set>

#include "oracle/types/items/checks.h"
#include "oracle/types/types.h"

namespace fieldspec::types {
namespace items {
namespace {

bool has_signature(const Def& def) {
  return is_adt(def) || (def.kind >= DefKind::kTrait && def.kind <= DefKind::kStatic);
}

// Converting reports the errors in what is written.
void convert_item(World& world, const Def& item) {
  predicates_of(world, item);
  for (const Def* param : item.params) {
    if (param->kind == DefKind::kConstParam) type_of(world, *param);
    if (param->kind != DefKind::kLifetimeParam) default_of(world, *param);
  }
  for (const Def* variant : item.variants) {
    for (const Def* field : variant->fields) type_of(world, *field);
  }
  if (item.kind == DefKind::kFunction) {
    signature_of(world, item);
  } else if (item.kind == DefKind::kImpl) {
    header_of_impl(world, item);
  } else if (item.kind == DefKind::kAlias && item.parent->kind == DefKind::kTrait) {
    item_bounds_of(world, item);
  } else if (item.kind != DefKind::kTrait) {
    type_of(world, item);
  }
}

class ItemChecker {
 public:
  ItemChecker(World& world, const Crate& crate) : world_(&world), crate_(&crate) {
    for (const Def* def : crate.defs) {
      if (has_signature(*def)) items_.push_back(def);
    }
  }

  bool run() {
    if (!check_supertrait_cycles(*world_, *crate_)) return false;
    // No other check can be trusted while a signature is not understood.
    if (!each([&](const Def& item) { convert_item(*world_, item); })) return false;
    if (!check_recursive_types(*world_, *crate_)) return false;
    each([&](const Def& item) { check_coherence(item); });
    each([&](const Def& item) { check_item(item); });
    Context& context = world_->context();
    context.attempt([&] { check_inherent_overlap(*world_, *crate_); });
    context.attempt([&] { check_main(*world_, *crate_); });
    // With such impls rustc's solver keeps quiet, where this one would guess.
    return is_sound_;
  }

 private:
  template <class Check>
  bool each(const Check& check) {
    bool is_whole = true;
    for (const Def* item : items_) is_whole &= world_->context().attempt([&] { check(*item); });
    return is_whole;
  }

  void check_coherence(const Def& item) {
    if (item.kind != DefKind::kImpl) return;
    Context& context = world_->context();
    const std::size_t faults = context.fault_count();
    const bool is_constrained = check_constrained_parameters(*world_, item);
    const Def* trait = trait_of_impl(item);
    const bool is_coherent = check_impl_header(*world_, item) &&
                             (trait == nullptr || check_trait_overlap(*world_, item));
    if (trait != nullptr && (!is_coherent || !is_constrained)) unsound_traits_.insert(trait);
    is_sound_ = is_sound_ && is_constrained && is_coherent;
    if (faults == context.fault_count()) context.hold(stable::kItemCoherence, item.span);
  }

  void check_item(const Def& item) {
    const Def* container = item.kind == DefKind::kImpl ? &item : container_of(item);
    const bool is_in_impl = container != nullptr && container->kind == DefKind::kImpl;
    if (is_in_impl && unsound_traits_.contains(trait_of_impl(*container))) return;
    Context& context = world_->context();
    const std::size_t faults = context.fault_count();
    check_signature(*world_, item);
    check_parameters(*world_, item);
    if (is_adt(item)) check_adt(*world_, item);
    if (item.kind == DefKind::kTrait) check_required_bounds(*world_, item);
    if (item.kind == DefKind::kImpl && trait_of_impl(item) != nullptr)
      check_trait_impl(*world_, item);
    if (faults == context.fault_count()) context.hold(stable::kItemWellFormed, item.span);
  }

  World* world_;
  const Crate* crate_;
  std::vector<const Def*> items_;
  std::unordered_set<const Def*> unsound_traits_;
  bool is_sound_ = true;
};

}  // namespace

Ty header_of_impl(World& world, const Def& impl) {
  const Predicate trait_ref = trait_ref_of(world, impl);
  return trait_ref != nullptr ? trait_ref : type_of(world, impl);
}

}  // namespace items

bool check_items(World& world, const Crate& crate) {
  return items::ItemChecker(world, crate).run();
}

}  // namespace fieldspec::types
