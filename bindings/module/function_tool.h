// A Python function as a checker or a rewriter.
#pragma once

#include <pybind11/pybind11.h>

#include "bindings/module/caller.h"
#include "runner/implementations/registry.h"

namespace fieldspec::python {

// `tools` holds what `Implementation` says of each; see fieldspec/_implementation.py. It and the
// caller must outlive the result.
SuppliedImplementations function_tools(const pybind11::list& tools, Caller& caller);

}  // namespace fieldspec::python
