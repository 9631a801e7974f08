// The checks of initialisation, moves and mutability.
#pragma once

#include <vector>

#include "oracle/flow/accesses.h"
#include "oracle/flow/init/init_flow.h"

namespace fieldspec::flow {

// Runs them all. Returns the values that are built a field at a time, each before its own parts.
std::vector<mir::Place> check_moves(const Subject& subject);

// A move must not leave a hole where nothing can track it.
void check_move_out(const Subject& subject, const Access& move);

// A write or a mutable borrow needs a mutable place.
void check_mutability(const Subject& subject, const InitFlow& flow, const Access& access,
                      const InitState& state);

}  // namespace fieldspec::flow
