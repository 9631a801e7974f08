// A stack of known size, whichever thread asks for a check.
#pragma once

#include <functional>

namespace fieldspec {

// Runs `work` to its end on a stack with room for kStackLimit, and rethrows what it throws. That
// takes a new thread, unless the caller is near the base of such a stack.
void run_on_large_stack(const std::function<void()>& work);

}  // namespace fieldspec
