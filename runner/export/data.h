// The corpus as plain files and a manifest, for a harness in any language.
#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "reports/json.h"
#include "runner/cases/case.h"
#include "runner/export/folder.h"

namespace fieldspec {

class Oracle;

struct DataCase {
  ExportedFiles files = {};
  Json entry = {};            // For the manifest.
  std::string obstacle = {};  // If not empty, why the case cannot be given so.
};

// `record` holds what the case and the oracle agree on.
DataCase make_data_case(const Case& subject, const CaseRecord& record, Oracle& oracle);

std::string manifest_of(Json entries);

}  // namespace fieldspec
