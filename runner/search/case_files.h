// Programs and findings as files in the dialect of the corpus.
#pragma once

#include <filesystem>
#include <string>

#include "runner/cases/case.h"

namespace fieldspec::search {

// The text without its `//@` directives and `//~` annotations.
std::string without_markup(std::string_view text);

// The program under the directives that shape it. Given what the oracle expects, it also has a
// mode and an annotation for each error.
std::string case_text(const Case& subject, const Expectation* expected = nullptr);

// Writes `<id>.rs` in the folder, with its auxiliary crates and expected output. Gives its path.
std::filesystem::path write_case(const std::filesystem::path& folder, const Case& subject,
                                 const Expectation* expected = nullptr);

}  // namespace fieldspec::search
