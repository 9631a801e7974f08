// Our values as plain Python data. The keys are the fields of the package's dataclasses.
#pragma once

#include <pybind11/pybind11.h>

#include <string_view>

#include "oracle/program.h"
#include "oracle/rule.h"
#include "reports/coverage.h"
#include "reports/record.h"
#include "reports/spec_diff.h"
#include "runner/cases/case.h"
#include "runner/export/export.h"
#include "runner/gate/expectation.h"
#include "runner/implementations/registry.h"

namespace fieldspec::python {

// A compiler or a file may hold any bytes.
pybind11::object decoded(std::string_view bytes);

pybind11::dict plain(const Diagnostic& diagnostic);
pybind11::dict plain(const Judgement& judgement, std::string_view spec);
pybind11::dict plain(const CrateSource& crate);
pybind11::dict plain(const Rule* rule);
pybind11::dict plain(const Case& subject, const Assessment& assessment);
pybind11::dict plain(const RunRecord& run);
pybind11::dict plain(const Coverage& coverage);
pybind11::dict plain(const Availability& entry);
pybind11::dict plain(const SpecDiff& diff);
pybind11::dict plain(const ExportSummary& summary);

template <class Items>
pybind11::list plain_list(const Items& items) {
  pybind11::list list;
  for (const auto& item : items) list.append(plain(item));
  return list;
}

}  // namespace fieldspec::python
