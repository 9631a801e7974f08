// Fields of a piecemeal value that borrow one another. Stable Rust refuses such a borrow whenever a
// destructor could use it. Here the conflict is lifted if, at every level from the variable down to
// the borrowed field, the spec's order drops each such destructor's field first.
#include "oracle/flow/gradual/siblings.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "oracle/base/world.h"
#include "oracle/flow/between.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/hooks.h"
#include "oracle/types/queries.h"

namespace fieldspec::flow {
namespace {

// The field of `value` that `place` lies within.
std::optional<std::size_t> field_within(const PiecemealValue& value, PlaceView place) {
  if (place.local != value.local || place.steps.size() <= value.path.size()) return std::nullopt;
  for (std::size_t i = 0; i < value.path.size(); ++i) {
    const mir::Projection& step = place.steps[i];
    if ((is_deref(step) ? PiecemealValue::kBoxed : step.index) != value.path[i])
      return std::nullopt;
  }
  return place.steps[value.path.size()].index;
}

class SiblingSearch {
 public:
  SiblingSearch(const Subject& subject, Typing& typing, Regions& regions)
      : subject_(subject), typing_(typing), regions_(regions) {}

  // Call it for a value before its parts.
  void settle(PiecemealValue& value, std::span<const Loan* const> loans) {
    Borrows borrows;
    for (const Loan* loan : loans) {
      if (field_within(value, loan->borrow->place)) add_borrows(value, *loan, borrows);
    }
    if (borrows.all.empty()) return;
    Context& context = subject_.world.context();
    const auto try_order = [&](std::span<const SiblingBorrow> respected) {
      value.drop_order = context.hooks().flow.drop_order(context, borrows.field_count, respected);
      return std::ranges::all_of(borrows.watched, [&](const SiblingBorrow& borrow) {
        return std::ranges::find(value.drop_order, borrow.borrower) <
               std::ranges::find(value.drop_order, borrow.lender);
      });
    };
    // In a cycle, the borrows that no destructor sees give way.
    if (!try_order(borrows.all) && !try_order(borrows.watched)) {
      cyclic_.insert(borrows.watched_loans.begin(), borrows.watched_loans.end());
    }
  }

  // Whether no destructor can see the loan after its end, once every value has been settled.
  bool is_safe(const Loan& loan) {
    if (unordered_.contains(&loan) || cyclic_.contains(&loan)) return false;
    // Above the levels that have an order of their own, the rules of stable Rust hold.
    const std::set<std::size_t>& ordered = ordered_levels_[&loan];
    for (std::size_t level = 0; level < *ordered.rbegin(); ++level) {
      if (!ordered.contains(level) && is_watched_by_other_field(loan, level)) return false;
    }
    return true;
  }

  // The loans that a sibling holds.
  std::map<const Loan*, const PiecemealValue*> held;

 private:
  struct Borrows {
    std::size_t field_count = 0;
    std::vector<SiblingBorrow> all;
    std::vector<SiblingBorrow> watched;  // By a destructor.
    std::vector<const Loan*> watched_loans;
  };

  // Whether, at the borrow, the value may have been built whole; and whether it may not have been.
  [[nodiscard]] std::pair<bool, bool> origins_at(const Access& borrow, PlaceView value) const {
    const auto writes = [&](const Access& access) {
      return access.is(Access::Kind::kWrite) && is_prefix(access.place, value);
    };
    const auto empties = [&](const Access& access) {
      return (access.is(Access::Kind::kMove) || access.is(Access::Kind::kLive)) &&
             is_prefix(access.place, value);
    };
    const bool is_param = subject_.is_param(value.local);
    return {
        points_between(subject_, value.local, is_param, writes, empties).contains(borrow.point),
        points_between(subject_, value.local, !is_param, empties, writes).contains(borrow.point)};
  }

  void add_borrows(const PiecemealValue& value, const Loan& loan, Borrows& borrows) {
    const PlaceView place = loan.borrow->place.prefix(value.path.size());
    const std::size_t lender = loan.borrow->place.steps[value.path.size()].index;
    const Ty type = subject_.type_of(place);
    borrows.field_count = type->is(TyKind::kAdt) ? type->def->fields.size() : type->args.size();
    const auto [may_be_whole, may_be_piecemeal] = origins_at(*loan.borrow, place);
    // A value that was built whole is dropped as in stable Rust.
    if (may_be_whole && is_watched_by_other_field(loan, value.path.size())) cyclic_.insert(&loan);
    if (!may_be_piecemeal) return;
    ordered_levels_[&loan].insert(value.path.size());
    // A field that watches a part of itself is in order only if it is piecemeal and settles that.
    if (!may_be_whole) unordered_.erase(&loan);
    for (const auto& [borrower, is_watched] : holders(value, loan)) {
      if (borrower == lender) {
        if (is_watched) unordered_.insert(&loan);
        continue;
      }
      held.emplace(&loan, &value);
      borrows.all.push_back({loan.borrow->span, borrower, lender});
      if (!is_watched) continue;
      borrows.watched.push_back(borrows.all.back());
      borrows.watched_loans.push_back(&loan);
    }
  }

  std::vector<RegionId> regions_reached_by(const Loan& loan) {
    std::vector<RegionId> reached = regions_.graph.outlived_by({loan.region});
    std::ranges::sort(reached);
    return reached;
  }

  // Whether, in the value that is `level` steps into the borrowed place, the type of some field
  // other than the borrowed one lets a destructor use the loan.
  bool is_watched_by_other_field(const Loan& loan, std::size_t level) {
    const PlaceView borrowed = loan.borrow->place;
    if (is_deref(borrowed.steps[level])) return false;
    const Ty type = typing_.type_of(borrowed.prefix(level));
    const std::vector<RegionId> reached = regions_reached_by(loan);
    bool is_reached = false;
    const auto visit = [&](Ty part) {
      visit_drop_regions(subject_.world, subject_.env, part, [&](Ty region) {
        is_reached = is_reached || std::ranges::binary_search(reached, regions_.id_of(region));
      });
    };
    const bool is_plain_struct =
        type->is(TyKind::kAdt) && type->def->kind == DefKind::kStruct &&
        !has_own_destructor(subject_.world, subject_.type_of(borrowed.prefix(level)));
    if (!is_plain_struct && !type->is(TyKind::kTuple)) {
      visit(type);
      return is_reached;
    }
    const std::size_t count = is_plain_struct ? type->def->fields.size() : type->args.size();
    for (std::size_t field = 0; field < count; ++field) {
      if (field == borrowed.steps[level].index) continue;
      visit(is_plain_struct
                ? regions_.instantiate(types::type_of(subject_.world, *type->def->fields[field]),
                                       type->args)
                : type->args[field]);
    }
    return is_reached;
  }

  // The fields that may be given the loan, each with whether a destructor could then use it.
  std::map<std::size_t, bool> holders(const PiecemealValue& value, const Loan& loan) {
    const std::vector<RegionId> reached = regions_reached_by(loan);
    bool is_reached = false;
    const auto test = [&](Ty region) {
      is_reached = is_reached || std::ranges::binary_search(reached, regions_.id_of(region));
    };
    std::map<std::size_t, bool> fields;
    for (const Access* access : subject_.accesses_of(value.local)) {
      const std::optional<std::size_t> field = field_within(value, access->place);
      const Ty type = field && access != loan.borrow ? type_stored_by(*access) : nullptr;
      if (type == nullptr) continue;
      is_reached = false;
      visit_regions(subject_.world, type, test);
      if (!std::exchange(is_reached, false)) continue;
      visit_drop_regions(subject_.world, subject_.env,
                         typing_.type_of(access->place.prefix(value.path.size() + 1)), test);
      fields[*field] |= is_reached;
    }
    return fields;
  }

  // The type of what an access may leave in its place, or null.
  Ty type_stored_by(const Access& access) {
    if (access.borrows_mutably()) return typing_.type_of(access.place);
    if (!access.replaces()) return nullptr;
    const auto value =
        std::ranges::lower_bound(typing_.in_flight, access.point, {}, &ValueInFlight::point);
    return value != typing_.in_flight.end() && value->point == access.point ? value->type : nullptr;
  }

  const Subject& subject_;
  Typing& typing_;
  Regions& regions_;
  // The loans that some destructor would see after their end: for good, and unless a deeper value
  // settles that.
  std::set<const Loan*> cyclic_;
  std::set<const Loan*> unordered_;
  std::map<const Loan*, std::set<std::size_t>> ordered_levels_;
};

}  // namespace

void settle_sibling_borrows(const Subject& subject, Typing& typing, Regions& regions,
                            std::span<const Loan> loans, std::span<PiecemealValue> piecemeal,
                            std::vector<Conflict>& conflicts) {
  std::map<mir::LocalId, std::vector<const Loan*>> by_local;
  for (const Loan& loan : loans) by_local[loan.borrow->place.local].push_back(&loan);
  SiblingSearch search(subject, typing, regions);
  for (PiecemealValue& value : piecemeal) search.settle(value, by_local[value.local]);
  Context& context = subject.world.context();
  const Access* last_move = nullptr;
  std::erase_if(conflicts, [&](const Conflict& conflict) {
    const Access* access = conflict.access;
    const auto held = search.held.find(conflict.loan);
    if (access == nullptr || held == search.held.end()) return false;
    if (access->is(Access::Kind::kDrop)) {
      // Whatever else holds the loan keeps it in force after the drop.
      return search.is_safe(*conflict.loan) && !escapes(regions, *conflict.loan) &&
             !regions.graph.points(conflict.loan->region).contains(access->point + 1);
    }
    if (!access->is(Access::Kind::kMove) || field_within(*held->second, access->place))
      return false;
    if (std::exchange(last_move, access) != access) {
      context.hooks().flow.used(context,
                                {.span = access->span,
                                 .place = name_of(subject.body, access->place).value_or("_"),
                                 .is_whole = true,
                                 .rest_is_initialised = true,
                                 .moves_self_borrow = conflict.loan->borrow->span});
    }
    return true;
  });
}

}  // namespace fieldspec::flow
