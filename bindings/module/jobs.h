// The commands that take a while, as functions: run, report, impls, coverage, generate, diff,
// reduce and export.
#pragma once

#include <pybind11/pybind11.h>

namespace fieldspec::python {

void define_jobs(pybind11::module_& module);

}  // namespace fieldspec::python
