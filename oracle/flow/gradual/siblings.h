// Borrows between the fields of a value that is built a field at a time.
#pragma once

#include <span>
#include <vector>

#include "oracle/flow/borrows/loans.h"

namespace fieldspec::flow {

// Finds the fields of piecemeal values that borrow their siblings, and sets the order of their
// drops. Removes the conflicts which that order resolves, and those that the spec reports itself.
void settle_sibling_borrows(const Subject& subject, Typing& typing, Regions& regions,
                            std::span<const Loan> loans, std::span<PiecemealValue> piecemeal,
                            std::vector<Conflict>& conflicts);

}  // namespace fieldspec::flow
