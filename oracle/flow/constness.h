// What a constant context, or a `const fn`, may not do.
#pragma once

#include <vector>

#include "oracle/base/context.h"
#include "oracle/flow/accesses.h"

namespace fieldspec::flow {

// Whether the graph runs at compile time, or may.
bool is_const_context(const mir::Body& body);

// Whether a field's default is a constant expression. Reports nothing.
bool is_constant_default(World& world, const Def& field_default);

std::vector<Fault> find_non_constant(const Subject& subject);

}  // namespace fieldspec::flow
