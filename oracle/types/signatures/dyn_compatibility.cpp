// Which traits can be the trait of a `dyn` type.
#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/types/facts.h"
#include "oracle/types/return_position.h"
#include "oracle/types/terms.h"
#include "oracle/types/written.h"

namespace fieldspec::types {
namespace {

class DynCheck {
 public:
  DynCheck(World& world, const Def& trait)
      : world_(&world),
        trait_(&trait),
        self_(identity_args(world, trait)[0]),
        supertraits_(supertraits_of(
            world, make(world, TyKind::kImplements, trait, identity_args(world, trait)))) {}

  [[nodiscard]] bool passes() const {
    return trait_->lang != "sized" &&
           std::ranges::none_of(written_predicates_of(*world_, *trait_),
                                [&](const Clause& clause) { return has_self_argument(clause); }) &&
           std::ranges::all_of(trait_->members, [&](const Def* member) { return allows(*member); });
  }

 private:
  // `Self` is unknown behind a `dyn`, but the associated types of its traits are given.
  [[nodiscard]] bool references_self_illegally(Ty term) const {
    if (term == self_) return true;
    if (term->is(TyKind::kProjection)) {
      const Predicate behind =
          erase_regions(*world_, erase_escaping(*world_, trait_ref_behind(*world_, term)));
      const bool is_given = std::ranges::any_of(supertraits_, [&](Predicate super) {
        return instantiate_erased(*world_, erase_regions(*world_, super)) ==
               instantiate_erased(*world_, behind);
      });
      if (is_given) return false;
    }
    return std::ranges::any_of(term->args, [&](Ty arg) { return references_self_illegally(arg); });
  }

  [[nodiscard]] bool has_self_argument(const Clause& clause,
                                       bool allows_projections = false) const {
    const Predicate predicate = clause.predicate;
    if (predicate->is(TyKind::kOutlives)) return false;
    const std::size_t count = predicate->args.size() - (predicate->is(TyKind::kProjects) ? 2 : 1);
    return std::ranges::any_of(predicate->args.subspan(1, count), [&](Ty arg) {
      return allows_projections ? references_self_illegally(arg) : mentions(arg, self_);
    });
  }

  [[nodiscard]] bool allows(const Def& member) const {
    if (requires_sized_self(*world_, member)) return true;
    if (member.kind == DefKind::kFunction) return allows_method(member);
    return member.kind == DefKind::kAlias && member.params.empty() &&
           std::ranges::none_of(item_bounds_of(*world_, member), [&](const Clause& clause) {
             return has_self_argument(clause, true);
           });
  }

  [[nodiscard]] bool allows_method(const Def& method) const {
    if (!has_self_param(method) || method.params.size() != lifetime_param_count(method))
      return false;
    if (!result_projections_of(*world_, method).empty()) return false;
    const Args types = signature_of(*world_, method)->args;
    if (std::ranges::any_of(types.subspan(1),
                            [&](Ty type) { return references_self_illegally(type); }))
      return false;
    return can_dispatch_on(types[0]) &&
           std::ranges::all_of(own_predicates_of(*world_, method), [&](const Clause& clause) {
             const Predicate predicate = clause.predicate;
             return predicate->is(TyKind::kOutlives) || !references_self_illegally(predicate) ||
                    (predicate->args[0] == self_ && is_auto_trait(*predicate->def));
           });
  }

  // One pointer to `Self`, which `Pin` may wrap.
  [[nodiscard]] bool can_dispatch_on(Ty receiver) const {
    if (receiver == self_ || receiver->has(Term::kErrors)) return true;
    if (receiver->is(TyKind::kAdt) && receiver->def->name == "Pin") receiver = receiver->args[0];
    return !receiver->args.empty() && receiver->args.back() == self_;
  }

  World* world_;
  const Def* trait_;
  Ty self_;
  std::vector<Predicate> supertraits_;
};

}  // namespace

bool is_dyn_compatible(World& world, const Def& trait) {
  return std::ranges::all_of(supertrait_defs(trait), [&](const Def* super) {
    return facts_of(world, *super).is_dyn_compatible.get(world, *super, [&] {
      return DynCheck(world, *super).passes();
    });
  });
}

}  // namespace fieldspec::types
