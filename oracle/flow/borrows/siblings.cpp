// Fields of a piecemeal value that borrow one another.
#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "oracle/base/world.h"
#include "oracle/flow/borrows/loans.h"
#include "oracle/specs/hooks.h"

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

  // The loans that a sibling holds, and those that some destructor would see after their end.
  std::map<const Loan*, const PiecemealValue*> held;
  std::set<const Loan*> unordered;

  // Call it for a value before its parts.
  void settle(PiecemealValue& value, std::span<const Loan* const> loans) {
    Borrows borrows;
    for (const Loan* loan : loans) add_borrows(value, *loan, borrows);
    if (borrows.all.empty()) return;
    Context& context = subject_.world.context();
    const auto try_order = [&](std::span<const SiblingBorrow> respected) {
      value.drop_order =
          context.hooks().flow.piecemeal.drop_order(context, borrows.field_count, respected);
      return std::ranges::all_of(borrows.watched, [&](const SiblingBorrow& borrow) {
        return std::ranges::find(value.drop_order, borrow.borrower) <
               std::ranges::find(value.drop_order, borrow.lender);
      });
    };
    // In a cycle, the borrows that no destructor sees give way.
    if (!try_order(borrows.all) && !try_order(borrows.watched)) {
      cyclic_.insert(borrows.watched_loans.begin(), borrows.watched_loans.end());
    }
    unordered.insert(cyclic_.begin(), cyclic_.end());
  }

 private:
  struct Borrows {
    std::size_t field_count = 0;
    std::vector<SiblingBorrow> all;
    std::vector<SiblingBorrow> watched;  // By a destructor.
    std::vector<const Loan*> watched_loans;
  };

  void add_borrows(const PiecemealValue& value, const Loan& loan, Borrows& borrows) {
    const std::optional<std::size_t> lender = field_within(value, loan.borrow->place);
    if (!lender) return;
    const Ty type = subject_.type_of(loan.borrow->place.prefix(value.path.size()));
    borrows.field_count = type->is(TyKind::kAdt) ? type->def->fields.size() : type->args.size();
    // A field that watches a part of itself is in order only if it is piecemeal and settles that.
    if (!cyclic_.contains(&loan)) unordered.erase(&loan);
    for (const auto& [borrower, is_watched] : holders(value, loan)) {
      if (borrower == *lender) {
        if (is_watched) unordered.insert(&loan);
        continue;
      }
      held.emplace(&loan, &value);
      borrows.all.push_back({loan.borrow->span, borrower, *lender});
      if (!is_watched) continue;
      borrows.watched.push_back(borrows.all.back());
      borrows.watched_loans.push_back(&loan);
    }
  }

  // The fields that may be given the loan, each with whether a destructor could then use it.
  std::map<std::size_t, bool> holders(const PiecemealValue& value, const Loan& loan) {
    std::vector<RegionId> reached = regions_.graph.outlived_by({loan.region});
    std::ranges::sort(reached);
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
  std::set<const Loan*> cyclic_;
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
      return !search.unordered.contains(conflict.loan) && !escapes(regions, *conflict.loan) &&
             !regions.graph.points(conflict.loan->region).contains(access->point + 1);
    }
    if (!access->is(Access::Kind::kMove) || field_within(*held->second, access->place))
      return false;
    if (std::exchange(last_move, access) != access) {
      context.hooks().flow.piecemeal.moved_while_self_borrowed(
          context, access->span, name_of(subject.body, access->place).value_or("_"));
    }
    return true;
  });
}

}  // namespace fieldspec::flow
