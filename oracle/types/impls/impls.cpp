// The index of impls. Only a trait's own impls are converted when it is asked about, so that the
// header of one impl may need the impls of another trait.
#include "oracle/types/impls.h"

#include <algorithm>
#include <bit>
#include <map>
#include <unordered_map>

#include "oracle/base/crate.h"
#include "oracle/resolve/library.h"
#include "oracle/resolve/resolve.h"
#include "oracle/types/facts.h"
#include "oracle/types/impls/heads.h"
#include "oracle/types/impls/term_index.h"
#include "oracle/types/inference/inference.h"
#include "oracle/types/written.h"

namespace fieldspec::types {
namespace {

using Impls = std::vector<const Def*>;
// A type's kind, and its definition or its width.
using Head = std::pair<TyKind, std::uintptr_t>;

bool may_be_anything(Ty type) {
  return type->is(TyKind::kParam) || type->is(TyKind::kProjection) || type->is(TyKind::kError);
}

Head key_of(Ty type) {
  if (type->is(TyKind::kFnPtr)) return {type->kind, 0};
  const Ty named =
      type->is(TyKind::kDyn) && principal_of(type) != nullptr ? principal_of(type) : type;
  return {type->kind,
          named->def != nullptr ? std::bit_cast<std::uintptr_t>(named->def) : type->index};
}

// What an impl is wanted for, beyond the head of its self type.
struct Wanted {
  Ty header = nullptr;  // A trait reference, or the self type of an inherent impl. Null for any.
  Symbol member = {};   // Of an inherent impl.
};

// The impls with one head. Where there are many, their whole headers are indexed.
class Bucket {
 public:
  void add(const Def* impl) { all_.push_back(impl); }

  void find(World& world, const Wanted& wanted, Impls& found) {
    constexpr std::size_t kFew = 16;
    const bool is_indexed = wanted.header != nullptr && all_.size() > kFew;
    if (is_indexed) update(world);
    const Impls& impls = is_indexed ? by_member_[wanted.member].find(wanted.header) : all_;
    found.insert(found.end(), impls.begin(), impls.end());
  }

 private:
  void update(World& world) {
    while (indexed_ < all_.size()) {
      const Def& impl = *all_[indexed_];
      const Predicate trait_ref = trait_ref_of(world, impl);
      ++indexed_;
      if (trait_of_impl(impl) != nullptr) {
        by_member_[{}].add(trait_ref, impl);
        continue;
      }
      for (const Def* member : impl.members)
        by_member_[member->name].add(type_of(world, impl), impl);
    }
  }

  Impls all_;
  std::size_t indexed_ = 0;
  std::unordered_map<Symbol, TermIndex> by_member_;
};

// Those of one trait, or the inherent ones.
struct ImplGroup {
  Impls unsorted;
  Bucket blanket;
  std::map<Head, Bucket> by_head;
};

class ImplIndex {
 public:
  void update(const Crate& crate) {
    std::size_t& seen = seen_[&crate];
    for (; seen < crate.defs.size(); ++seen) {
      const Def* def = crate.defs[seen];
      if (def->kind != DefKind::kImpl) continue;
      const Def* trait = trait_of_impl(*def);
      if (trait != nullptr || !syntax_of<ast::Impl>(*def).trait)
        groups_[trait].unsorted.push_back(def);
    }
  }

  void find(World& world, const Def* trait, Ty type, const Wanted& wanted, Impls& found) {
    const auto entry = groups_.find(trait);
    if (entry == groups_.end()) return;
    ImplGroup& group = entry->second;
    sort(world, group, type);
    const auto add = [&](Bucket& bucket) { bucket.find(world, wanted, found); };
    if (trait != nullptr) add(group.blanket);
    if (type != nullptr && !type->is(TyKind::kVar)) {
      if (const auto same = group.by_head.find(key_of(type)); same != group.by_head.end()) {
        add(same->second);
      }
      return;
    }
    for (auto& [head, impls] : group.by_head) {
      if (type == nullptr || var_kind_of(type) == VarKind::kGeneral ||
          head.first == (var_kind_of(type) == VarKind::kInt ? TyKind::kInt : TyKind::kFloat)) {
        add(impls);
      }
    }
  }

 private:
  // Whether the impl is plainly for some other ADT than `type`: then its header can wait.
  static bool is_for_another(const Def& impl, Ty type) {
    const ast::Path* path = path_in(syntax_of<ast::Impl>(impl).self_type);
    if (type == nullptr || type->is(TyKind::kVar) || path == nullptr) return false;
    const Def* named = path->res.def;
    return named != nullptr && named != type->def && !named->variants.empty();
  }

  static void sort(World& world, ImplGroup& group, Ty wanted) {
    for (std::size_t i = group.unsorted.size(); i > 0; i = std::min(i - 1, group.unsorted.size())) {
      const Def* impl = group.unsorted[i - 1];
      if (facts_of(world, *impl).type.is_busy()) {
        if (is_for_another(*impl, wanted)) continue;
        unsupported(impl->span, "an impl whose header depends on impls of its kind");
      }
      const Ty type = type_of(world, *impl);
      const auto place = std::find(group.unsorted.rbegin(), group.unsorted.rend(), impl);
      if (place == group.unsorted.rend()) continue;
      group.unsorted.erase(std::next(place).base());
      if (is_for_fn_pointers(*impl)) {
        group.by_head[{TyKind::kFnPtr, 0}].add(impl);
      } else {
        (may_be_anything(type) ? group.blanket : group.by_head[key_of(type)]).add(impl);
      }
    }
  }

  std::unordered_map<const Crate*, std::size_t> seen_;
  std::unordered_map<const Def*, ImplGroup> groups_;
};

Impls find_impls(World& world, const Def* trait, Ty type, const Wanted& wanted) {
  Impls found;
  if (trait != nullptr ? trait->crate->is_std : type->def == nullptr || type->def->crate->is_std) {
    if (trait != nullptr) load_trait_impls(world, *trait, type);
    auto& library = world.kept<ImplIndex>();
    library.update(*world.std_crate);
    library.find(world, trait, type, {}, found);
  }
  auto& program = world.scratch<ImplIndex>();
  for (const Crate* crate : world.crates) program.update(*crate);
  program.find(world, trait, type, wanted, found);
  std::ranges::sort(found, {},
                    [](const Def* impl) { return std::pair(!impl->crate->is_std, impl->serial); });
  return found;
}

}  // namespace

std::vector<const Def*> impls_of(World& world, const Def& trait, Ty self_type, Predicate goal) {
  return find_impls(world, &trait, self_type, {goal});
}

std::vector<const Def*> inherent_impls_of(World& world, Ty type, Symbol member, const Def& place) {
  if (type->is(TyKind::kVar)) return {};
  resolve::Library& library = resolve::library_of(world);
  if (const std::string head = head_of(type); !head.empty()) {
    const bool is_whole =
        place.crate->is_std || resolve::is_linked(world, resolve::LibraryCrate::kStd);
    if (!is_whole && !resolve::is_linked(world, library.crate_of_member(head, member))) return {};
    library.load_inherent_impls(head, member);
  }
  return find_impls(world, nullptr, type, {type, member});
}

const Def* destructor_of(World& world, const Def& adt) {
  const auto find = [&]() -> const Def* {
    for (const Def* impl :
         impls_of(world, resolve::lang_item(world, "drop"), type_of(world, adt))) {
      // A declared impl only makes the bound hold: what the type drops is modelled by its fields.
      if (resolve::has_library_attribute(*impl, "declared")) continue;
      if (impl->crate == adt.crate && type_of(world, *impl)->def == &adt) return impl;
    }
    return nullptr;
  };
  return facts_of(world, adt).destructor.get(world, adt, find);
}

bool may_match(Ty pattern, Ty term) {
  if (pattern == term || may_be_anything(pattern) || pattern->is(TyKind::kVar) ||
      pattern->is_region() || term->is(TyKind::kError)) {
    return true;
  }
  if (term->is(TyKind::kVar)) {
    const VarKind kind = var_kind_of(term);
    if (kind == VarKind::kInt) return pattern->is(TyKind::kInt);
    return kind != VarKind::kFloat || pattern->is(TyKind::kFloat);
  }
  return pattern->kind == term->kind && pattern->def == term->def &&
         pattern->is_mut == term->is_mut && pattern->index == term->index &&
         pattern->value == term->value && std::ranges::equal(pattern->args, term->args, may_match);
}

}  // namespace fieldspec::types
