// One case as a UI test of rustc's. rustc itself supplies the words, so the test holds under
// compiletest with that version.
#pragma once

#include <filesystem>
#include <string>

#include "runner/cases/case.h"
#include "runner/export/folder.h"
#include "runner/export/purpose.h"
#include "runner/implementations/implementation.h"

namespace fieldspec {

struct UiTest {
  ExportedFiles files = {};
  bool is_known_bug = false;
  std::string obstacle = {};  // If not empty, why the case has no such test.
};

// Why the case can have no such test, as far as shows without a compiler. Empty if nothing does.
std::string export_obstacle(const Case& subject);

// `record` holds the result of this rustc on the case.
UiTest make_ui_test(const Case& subject, const CaseRecord& record, const Purpose& purpose,
                    const std::filesystem::path& rustc, const Bounds& bounds);

}  // namespace fieldspec
