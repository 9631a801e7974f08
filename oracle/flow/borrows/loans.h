// The loans of a body, and the accesses that conflict with them.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "oracle/flow/flow.h"
#include "oracle/flow/regions/typing.h"

namespace fieldspec::flow {

struct Loan {
  const Access* borrow;
  RegionId region;
  const Access* activation = nullptr;  // If it is two-phase.
};

struct Conflict {
  const Access* access;
  const Loan* loan;
};

// The borrows that something could invalidate, in the order of their points.
std::vector<Loan> loans_of(const Subject& subject, const Typing& typing);

// Gives each region that a loan can reach the points at which a value that mentions it is live.
void compute_liveness(const Subject& subject, const Typing& typing, Regions& regions,
                      std::span<const Loan> loans, std::span<const PiecemealValue> piecemeal);

// Whether a loan must last beyond the body.
inline bool escapes(const Regions& regions, const Loan& loan) {
  return std::ranges::any_of(regions.graph.ends(loan.region), [&](RegionId end) {
    return regions.graph.kind(end) == RegionKind::kFree;
  });
}

// In the order of their accesses, and then of their loans. A null access is the end of the body.
std::vector<Conflict> find_conflicts(const Subject& subject, const Regions& regions,
                                     std::span<const Loan> loans);

// The use or drop that keeps the loan in force after `point`, or null if the body has none.
const Access* later_use(const Subject& subject, const Typing& typing, Regions& regions,
                        const Loan& loan, Point point);

void report_conflicts(const Subject& subject, const Typing& typing, Regions& regions,
                      std::span<const Conflict> conflicts);

}  // namespace fieldspec::flow
