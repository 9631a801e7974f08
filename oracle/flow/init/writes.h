// Questions about where, and on which paths, a place is written.
#pragma once

#include <optional>
#include <span>

#include "oracle/flow/accesses.h"

namespace fieldspec::flow {

// The first write of the place, of a part of it or of a value around it. For a parameter, and if
// there is none, the declaration.
Span first_write(const Subject& subject, PlaceView place);

// The last branch before `use` at which one side goes on to write the place, and another does not.
std::optional<Span> branch_that_skips(const Subject& subject, const Access& use, PlaceView place);

// Whether one path writes each of the places, all of one variable, within one life of it. A place
// that no reachable code writes is left out.
bool some_path_writes_all(const Subject& subject, std::span<const mir::Place> places);

}  // namespace fieldspec::flow
