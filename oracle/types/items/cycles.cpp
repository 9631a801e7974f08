// Traits that are their own supertraits, and types that contain themselves.
#include <algorithm>
#include <unordered_map>
#include <utility>

#include "oracle/types/items/checks.h"

namespace fieldspec::types::items {
namespace {

// A depth-first search that reports each cycle once.
class CycleSearch {
 public:
  using Path = std::span<const Def* const>;

  explicit CycleSearch(World& world) : world_(&world) {}

  template <class Successors, class Report>
  void visit(const Def& node, const Successors& successors, const Report& report) {
    const auto [state, is_new] = is_open_.try_emplace(&node, true);
    if (!is_new) {
      if (!std::exchange(state->second, false)) return;
      report(Path(std::ranges::find(path_, &node), path_.end()));
      has_cycle_ = true;
      return;
    }
    world_->guard_stack(node.span);
    path_.push_back(&node);
    for (const Def* next : successors(node)) visit(*next, successors, report);
    path_.pop_back();
    is_open_[&node] = false;
  }

  [[nodiscard]] bool has_cycle() const { return has_cycle_; }

 private:
  World* world_;
  std::unordered_map<const Def*, bool> is_open_;
  std::vector<const Def*> path_;
  bool has_cycle_ = false;
};

// What is stored within an ADT itself, rather than behind a pointer.
class Storage {
 public:
  explicit Storage(World& world) : world_(&world) {}

  // The ADTs and the parameters, as its fields are written.
  const std::vector<Ty>& of(const Def& adt) {
    const auto [entry, is_new] = known_.try_emplace(&adt);
    std::vector<Ty>& stored = entry->second;
    if (!is_new || adt.lang == "box" || adt.lang == "phantom_data") return stored;
    world_->guard_stack(adt.span);
    std::vector<Ty> found;
    for (const Def* variant : adt.variants) {
      for (const Def* field : variant->fields) add(type_of(*world_, *field), found);
    }
    return stored = std::move(found);
  }

 private:
  void add(Ty type, std::vector<Ty>& found) {
    if (type->is(TyKind::kTuple) || type->is(TyKind::kArray)) {
      for (const Ty part : type->args) add(part, found);
    }
    if (type->is(TyKind::kParam) || type->is(TyKind::kAdt)) found.push_back(type);
    if (!type->is(TyKind::kAdt) || type->args.empty()) return;
    for (const Ty inner : of(*type->def)) {
      if (inner->is(TyKind::kParam)) add(type->args[inner->param_index()], found);
    }
  }

  World* world_;
  std::unordered_map<const Def*, std::vector<Ty>> known_;
};

}  // namespace

bool check_supertrait_cycles(World& world, const Crate& crate) {
  const auto supertraits = [&](const Def& trait) {
    std::vector<const Def*> found;
    for (const ast::Bound* bound : written_bounds_on(trait, trait)) {
      const Def* super = trait_named_by(*bound);
      if (super != nullptr && super->crate == &crate) found.push_back(super);
    }
    return found;
  };
  const auto report = [&](CycleSearch::Path cycle) {
    for (const ast::Bound* bound : written_bounds_on(*cycle[0], *cycle[0])) {
      if (trait_named_by(*bound) != cycle[1 % cycle.size()]) continue;
      return ill_formed(world, bound->span, kCycle, "`{}` is its own supertrait", cycle[0]->name);
    }
  };
  CycleSearch search(world);
  for (const Def* def : crate.defs) {
    if (def->kind == DefKind::kTrait && !search.has_cycle())
      search.visit(*def, supertraits, report);
  }
  return !search.has_cycle();
}

bool check_recursive_types(World& world, const Crate& crate) {
  Storage storage(world);
  const auto stored = [&](const Def& adt) {
    std::vector<const Def*> found;
    for (const Ty type : storage.of(adt)) {
      if (type->is(TyKind::kAdt) && type->def->crate == &crate) found.push_back(type->def);
    }
    return found;
  };
  const auto report = [&](CycleSearch::Path cycle) {
    const Def& first = **std::ranges::min_element(cycle, {}, &Def::serial);
    ill_formed(world, first.item->span, kInfiniteSize,
               "`{}` contains itself, so it has no finite size", first.name);
  };
  CycleSearch search(world);
  for (const Def* def : crate.defs) {
    if (is_adt(*def)) search.visit(*def, stored, report);
  }
  return !search.has_cycle();
}

}  // namespace fieldspec::types::items
