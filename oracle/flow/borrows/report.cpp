// Turns conflicts into errors, with the code and the place that rustc gives each.
#include <set>
#include <tuple>
#include <utility>

#include "oracle/base/world.h"
#include "oracle/flow/borrows/loans.h"
#include "oracle/specs/stable.h"

namespace fieldspec::flow {
namespace {

ErrorKind kind_of_second_borrow(const Access& second, mir::BorrowKind first) {
  using mir::BorrowKind;
  if (first == BorrowKind::kFake) return kChangedInGuard;
  if (second.borrow() == BorrowKind::kUnique)
    return first == BorrowKind::kUnique ? kTwoUniqueClosures : kClosureNeedsUniqueAccess;
  if (first == BorrowKind::kUnique) return kBorrowedByClosure;
  const bool is_mutable = second.is(Access::Kind::kActivate) || second.borrows_mutably();
  return is_mutable && first != BorrowKind::kShared ? kTwoMutableBorrows : kSharedAndMutableBorrow;
}

class ConflictReport {
 public:
  ConflictReport(const Subject& subject, const Typing& typing, Regions& regions)
      : subject_(subject),
        body_(subject.body),
        typing_(typing),
        regions_(regions),
        interface_(typing.interface),
        context_(subject.world.context()) {}

  void report(const Conflict& conflict) {
    const Access* access = conflict.access;
    if (access != nullptr && std::exchange(last_, access) == access) return;
    if (access == nullptr || access->is(Access::Kind::kDead) || access->is(Access::Kind::kDrop)) {
      return report_too_short(*conflict.loan, access);
    }
    if (access->is(Access::Kind::kActivate) && refused_.contains(access->statement)) return;
    if (access->is(Access::Kind::kBorrow)) refused_.insert(access->statement);
    if (!is_first(access->place.local, access->span, false)) return;
    const auto [kind, verb] = words_for(*access, conflict.loan->borrow->borrow());
    const Access& borrow = *conflict.loan->borrow;
    const char* how = borrow.borrows_mutably() ? "borrowed mutably" : "borrowed";
    if (borrow.borrow() == mir::BorrowKind::kFake) how = "being matched on";
    const std::string lent = describe(body_, borrow.place);
    const bool is_same_place =
        is_prefix(borrow.place, access->place) && is_prefix(access->place, borrow.place);
    Fault fault{access->span, kind,
                fmt::format("{} cannot be {} while {} is {}", describe(body_, access->place), verb,
                            is_same_place ? "it" : lent, how)};
    fault.labels.push_back({borrow.span, fmt::format("{} is {} here", lent, how)});
    explain_extent(*conflict.loan, access, fault);
    context_.fail(stable::kBorrowConflict, std::move(fault));
  }

 private:
  // Labels what keeps the loan in force at `conflict`, which is null for the end of the body.
  void explain_extent(const Loan& loan, const Access* conflict, Fault& fault) {
    if (loan.borrow->borrow() == mir::BorrowKind::kFake) return;
    if (escapes(regions_, loan)) {
      const RegionId end = blamed_end(loan);
      fault.labels.push_back({regions_.graph.blame(loan.region, end).span,
                              "this needs the borrow to last for " + regions_.name_of(end)});
    } else if (const Access* use = later_use(subject_, typing_, regions_, loan, conflict->point)) {
      fault.labels.push_back(
          {use->span, use->is(Access::Kind::kDrop)
                          ? fmt::format("the borrow may be used when {} is dropped",
                                        describe(body_, use->place))
                          : "the borrow is used later, here"});
    }
  }

  bool is_first(mir::LocalId local, Span span, bool is_ending) {
    return reported_.emplace(local, span.lo, span.hi, span.mark, is_ending).second;
  }

  static std::pair<ErrorKind, const char*> words_for(const Access& access, mir::BorrowKind loan) {
    switch (access.kind) {
      case Access::Kind::kMove:
        return {kMovedWhileBorrowed, "moved"};
      case Access::Kind::kWrite:
        return {loan == mir::BorrowKind::kFake ? kChangedInGuard : kAssignedWhileBorrowed,
                "assigned"};
      case Access::Kind::kBorrow:
      case Access::Kind::kActivate:
        return {kind_of_second_borrow(access, loan), "borrowed in this way"};
      default:
        return {kUsedWhileBorrowed, "used"};
    }
  }

  // Whether the loan is of something that a destructor of the dropped value could reach.
  [[nodiscard]] bool is_seen_by_destructor(PlaceView lent) const {
    for (std::size_t i = 0; i < lent.steps.size(); ++i) {
      if (has_own_destructor(subject_.world, subject_.type_of(lent.prefix(i)))) return true;
    }
    return false;
  }

  // The free region that is to blame for an escaping loan: the longest, or else the first.
  [[nodiscard]] RegionId blamed_end(const Loan& loan) const {
    std::optional<RegionId> best;
    for (const RegionId end : regions_.graph.ends(loan.region)) {
      if (regions_.graph.kind(end) != RegionKind::kFree) continue;
      if (!best || (regions_.is_known(end, *best) && !regions_.is_known(*best, end))) best = end;
    }
    return *best;
  }

  void fail(Fault fault) { context_.fail(stable::kBorrowOutlives, std::move(fault)); }

  // True if the way in which the loan leaves the body has an error of its own.
  bool report_escape(const Loan& loan, const std::string& what) {
    const Access& borrow = *loan.borrow;
    const RegionId end = blamed_end(loan);
    const Origin origin = regions_.graph.blame(loan.region, end);
    const bool is_returned = origin.cause == Cause::kReturn || origin.cause == Cause::kOpaqueType;
    if (origin.is_in_closure) return false;
    const SpanLabel borrowed{borrow.span, what + " is borrowed here"};
    if (borrow.closure != nullptr && (is_returned || origin.cause == Cause::kCallArgument)) {
      fail({.span = borrow.span,
            .kind = kClosureOutlivesBorrow,
            .message =
                fmt::format("the closure may outlive the function, but borrows {} from it", what),
            .labels = {{borrow.capture->span, borrowed.message}},
            .help = {"write `move` before the closure, so that it takes what it uses"}});
    } else if (is_returned && body_.owner->kind != DefKind::kConstBlock) {
      fail({.span = origin.span,
            .kind = kReturnsLocalBorrow,
            .message =
                fmt::format("the result refers to {}, which ends when the function returns", what),
            .labels = {borrowed}});
    } else if (origin.cause == Cause::kAssignment && is_captured(end) &&
               name_of(body_, borrow.place)) {
      fail({.span = origin.span,
            .kind = kBorrowEscapes,
            .message = fmt::format("a borrow of {} escapes from the closure", what),
            .labels = {borrowed}});
    } else {
      return false;
    }
    return true;
  }

  [[nodiscard]] bool is_captured(RegionId region) const {
    return interface_.outer_regions && region >= regions_.param_count() &&
           region < *interface_.outer_regions;
  }

  void report_too_short(const Loan& loan, const Access* end) {
    const Access& borrow = *loan.borrow;
    const Span span = borrow.capture != nullptr ? borrow.capture->span : borrow.span;
    if (!is_first(borrow.place.local, span, true)) return;
    const std::optional<std::string> name = name_of(body_, borrow.place);
    const std::string what = name ? fmt::format("`{}`", *name) : "a temporary";
    Fault fault{span, kDroppedWhileBorrowed, fmt::format("{} does not live long enough", what)};
    if (end != nullptr && is_seen_by_destructor(borrow.place)) {
      fault = {span, kBorrowedInDestructor,
               fmt::format("{} is still borrowed when a destructor runs", what)};
    } else if (escapes(regions_, loan) && report_escape(loan, what)) {
      return;
    } else if (!name) {
      fault = {body_.locals[borrow.place.local].span, kTemporaryDropped,
               "a temporary is dropped while it is still borrowed"};
      if (!escapes(regions_, loan)) {
        fault.help.emplace_back("give the value a `let` of its own, so that it lives longer");
      }
    }
    if (end != nullptr) {
      const char* when = end->statement != nullptr ? "here" : "first if there is a panic";
      fault.labels.push_back({end->span, fmt::format("{} is dropped {}", what, when)});
    }
    explain_extent(loan, end, fault);
    fail(std::move(fault));
  }

  const Subject& subject_;
  const mir::Body& body_;
  const Typing& typing_;
  Regions& regions_;
  const Interface& interface_;
  Context& context_;
  const Access* last_ = nullptr;
  std::set<const mir::Statement*> refused_;
  std::set<std::tuple<mir::LocalId, std::uint32_t, std::uint32_t, MarkId, bool>> reported_;
};

}  // namespace

void report_conflicts(const Subject& subject, const Typing& typing, Regions& regions,
                      std::span<const Conflict> conflicts) {
  ConflictReport report(subject, typing, regions);
  for (const Conflict& conflict : conflicts) report.report(conflict);
}

}  // namespace fieldspec::flow
