// Follows each loan through the points of its region, and finds the accesses that it forbids.
#include "oracle/flow/borrows/loans.h"

#include <algorithm>
#include <tuple>
#include <unordered_map>

#include "oracle/resolve/def.h"

namespace fieldspec::flow {
namespace {

// How far into a value an access reaches.
enum class Depth : std::uint8_t {
  kHeader,   // Only the length of a slice, or what a guard must not change.
  kShallow,  // The value, but nothing that it points to.
  kOwned,    // All that dropping it would touch.
  kDeep,
};

Depth depth_of(const Subject& subject, const Access& access) {
  switch (access.kind) {
    case Access::Kind::kLength:
      return Depth::kHeader;
    case Access::Kind::kVariant:
      return Depth::kShallow;
    case Access::Kind::kWrite:
      return access.replaces() && subject.needs_drop(subject.type_of(access.place))
                 ? Depth::kOwned
                 : Depth::kShallow;
    case Access::Kind::kDrop:
    case Access::Kind::kDead:
      return Depth::kOwned;
    case Access::Kind::kBorrow:
      return access.borrow() == mir::BorrowKind::kFake ? Depth::kHeader : Depth::kDeep;
    default:
      return Depth::kDeep;
  }
}

bool overlaps(const Subject& subject, const Access& borrow, const Access& access) {
  const PlaceView lent = borrow.place;
  const std::size_t common = std::min(lent.steps.size(), access.place.steps.size());
  for (std::size_t i = 0; i < common; ++i) {
    const Ty base = subject.type_of(lent.prefix(i));
    if (are_disjoint(base, lent.steps[i], access.place.steps[i])) return false;
    if (is_union(base) && !is_same_step(lent.steps[i], access.place.steps[i])) return true;
  }
  if (access.place.steps.size() > common) return borrow.borrow() != mir::BorrowKind::kFake;
  const Depth depth = depth_of(subject, access);
  for (std::size_t i = common; i < lent.steps.size() && depth != Depth::kDeep; ++i) {
    const Ty base = subject.type_of(lent.prefix(i));
    if (depth == Depth::kHeader) return false;
    if (is_deref(lent.steps[i]) && (depth == Depth::kShallow || !is_box(base))) return false;
    if (depth == Depth::kOwned && has_own_destructor(subject.world, base)) return true;
  }
  return true;
}

bool is_read(const Access& access) {
  return access.is(Access::Kind::kCopy) || access.is(Access::Kind::kVariant) ||
         access.is(Access::Kind::kLength) ||
         (access.is(Access::Kind::kBorrow) && !access.borrows_mutably());
}

bool is_reservation(const Access& access) {
  return access.is(Access::Kind::kBorrow) && access.borrow() == mir::BorrowKind::kTwoPhase;
}

// Nothing that is done to a shared reference or a raw pointer can affect what lies behind it.
bool is_out_of_reach(const Subject& subject, PlaceView place) {
  for (; !place.is_local(); place = place.base()) {
    const Ty base = subject.type_of(place.base());
    if (base->is(TyKind::kPointer) || (base->is(TyKind::kRef) && !base->is_mut)) return true;
  }
  return false;
}

class ConflictSearch {
 public:
  ConflictSearch(const Subject& subject, const Regions& regions)
      : subject_(subject), regions_(regions) {}

  std::vector<Conflict> found;

  void follow(const Loan& loan) {
    const Access& borrow = *loan.borrow;
    const Lists& lists = lists_of(borrow.place.local);
    const IntervalSet scope = scope_of(loan, lists.writes, nullptr);
    const IntervalSet reserved =
        loan.activation != nullptr ? scope_of(loan, lists.writes, loan.activation) : IntervalSet();
    for (const Interval run : scope.intervals()) {
      for (const Access* access :
           within(borrow.borrows_mutably() ? lists.all : lists.changes, run)) {
        if (forbids(loan, *access, reserved) && overlaps(subject_, borrow, *access)) {
          found.push_back({access, &loan});
        }
      }
    }
    // However the body ends, its locals end with it. Those of a constant may stay.
    const Access exit{Access::Kind::kDead, 0, {borrow.place.local}, {}};
    if (escapes(regions_, loan) && !subject_.body.locals[borrow.place.local].is_extended &&
        overlaps(subject_, borrow, exit) && std::ranges::none_of(borrow.place.steps, is_deref)) {
      found.push_back({nullptr, &loan});
    }
  }

 private:
  // The accesses of one local that can conflict with a mutable loan, and with a shared one; and
  // those that can end one.
  struct Lists {
    std::vector<const Access*> all;
    std::vector<const Access*> changes;
    std::vector<const Access*> writes;
  };

  const Lists& lists_of(mir::LocalId local) {
    const auto [entry, is_new] = lists_.try_emplace(local);
    Lists& lists = entry->second;
    if (!is_new) return lists;
    for (const Access* access : subject_.accesses_of(local)) {
      if (access->is(Access::Kind::kFakeRead) || access->is(Access::Kind::kMention) ||
          access->is(Access::Kind::kLive)) {
        continue;
      }
      lists.all.push_back(access);
      if (!is_read(*access) && !is_reservation(*access)) lists.changes.push_back(access);
      if (access->is(Access::Kind::kWrite) || access->is(Access::Kind::kDead)) {
        lists.writes.push_back(access);
      }
    }
    return lists;
  }

  // Once a prefix of its place has been assigned, a loan no longer refers to what the place names.
  [[nodiscard]] static bool ends_loan(const Access& write, const Access& borrow) {
    const auto is_indexed = [](const mir::Projection& step) {
      return step.kind == mir::Projection::Kind::kIndex;
    };
    const PlaceView place = write.place;
    return (is_prefix(place, borrow.place) && std::ranges::none_of(place.steps, is_indexed)) ||
           (is_prefix(borrow.place, place) && borrow.borrow() != mir::BorrowKind::kFake &&
            std::ranges::none_of(borrow.place.steps, is_indexed));
  }

  // The points at which the loan is in force, short of `until` if that is given.
  [[nodiscard]] IntervalSet scope_of(const Loan& loan, AccessList writes,
                                     const Access* until) const {
    const bool is_endless = escapes(regions_, loan);
    const IntervalSet& region = regions_.graph.points(loan.region);
    const Point start = loan.borrow->point + 1;
    return subject_.points.walk_forward({&start, 1}, [&](Interval range) -> Points::Step {
      Interval covered = range;
      if (!is_endless) covered.end = std::min(range.end, region.run_from(range.begin).end);
      if (until != nullptr && covered.contains(until->point)) covered.end = until->point;
      for (const Access* write : within(writes, covered)) {
        if (ends_loan(*write, *loan.borrow)) return {{range.begin, write->point + 1}, false};
      }
      return {covered, covered.end == range.end};
    });
  }

  [[nodiscard]] static bool forbids(const Loan& loan, const Access& access,
                                    const IntervalSet& reserved) {
    if (&access == loan.activation) return false;
    if (loan.borrow->borrow() == mir::BorrowKind::kFake) {
      return access.is(Access::Kind::kWrite) || access.is(Access::Kind::kActivate) ||
             access.borrows_mutably();
    }
    if (!is_read(access)) return true;
    const bool is_fake =
        access.is(Access::Kind::kBorrow) && access.borrow() == mir::BorrowKind::kFake;
    return !is_fake && !reserved.contains(access.point);
  }

  const Subject& subject_;
  const Regions& regions_;
  std::unordered_map<mir::LocalId, Lists> lists_;
};

}  // namespace

std::vector<Loan> loans_of(const Subject& subject, const Typing& typing) {
  std::vector<Loan> loans;
  std::unordered_map<const mir::Statement*, std::size_t> two_phase;
  for (const Access& access : subject.accesses()) {
    if (access.is(Access::Kind::kActivate)) {
      const auto loan = two_phase.find(access.statement);
      if (loan != two_phase.end()) loans[loan->second].activation = &access;
    }
    if (!access.is(Access::Kind::kBorrow) || is_out_of_reach(subject, access.place)) continue;
    const auto region = typing.borrow_regions.find(access.statement);
    if (region == typing.borrow_regions.end()) continue;
    if (is_reservation(access)) two_phase.emplace(access.statement, loans.size());
    loans.push_back({&access, region->second});
  }
  return loans;
}

std::vector<Conflict> find_conflicts(const Subject& subject, const Regions& regions,
                                     std::span<const Loan> loans) {
  ConflictSearch search(subject, regions);
  for (const Loan& loan : loans) search.follow(loan);
  std::ranges::sort(search.found, {}, [](const Conflict& conflict) {
    return std::tuple(conflict.access == nullptr, conflict.access, conflict.loan);
  });
  return std::move(search.found);
}

}  // namespace fieldspec::flow
