// A language server, judged on its code actions and renames.
#pragma once

#include <memory>

#include "runner/implementations/implementation.h"

namespace fieldspec {

// `server` starts one that speaks on its standard input and output. That is done when the first
// program is put to it, and again after it has hung or died.
std::unique_ptr<Implementation> open_editor(Invocation server, Profile profile,
                                            const Bounds& bounds);

}  // namespace fieldspec
