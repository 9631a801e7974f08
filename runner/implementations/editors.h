// The tools that editors run: rust-analyzer and rustfmt.
#pragma once

#include <memory>

#include "runner/implementations/tool.h"

namespace fieldspec {

// All throw MissingError.
std::unique_ptr<Implementation> open_rust_analyzer(const Selector& selector, const Bounds& bounds);
std::unique_ptr<Implementation> open_rust_analyzer_edits(const Selector& selector,
                                                         const Bounds& bounds);
std::unique_ptr<Implementation> open_rustfmt(const Selector& selector, const Bounds& bounds);

}  // namespace fieldspec
