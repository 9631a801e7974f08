// Our values as plain Python data. The keys are the fields of the package's dataclasses.
#pragma once

#include <pybind11/pybind11.h>

#include <string_view>

#include "oracle/program.h"
#include "oracle/rule.h"
#include "reports/coverage.h"
#include "reports/record.h"
#include "runner/cases/case.h"
#include "runner/gate/expectation.h"

namespace fieldspec::python {

pybind11::dict plain(const Diagnostic& diagnostic);
pybind11::dict plain(const Judgement& judgement, std::string_view spec);
pybind11::dict plain(const CrateSource& crate);
pybind11::dict plain(const Rule* rule);
pybind11::dict plain(const Case& subject, const Assessment& assessment);
pybind11::dict plain(const RunRecord& run);
pybind11::dict plain(const Coverage& coverage);

template <class Items>
pybind11::list plain_list(const Items& items) {
  pybind11::list list;
  for (const auto& item : items) list.append(plain(item));
  return list;
}

}  // namespace fieldspec::python
