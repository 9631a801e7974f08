// Makes a chapter from a spec's rules, the bundled cases and the outlines in chapters/.
#pragma once

#include <string_view>

#include "reports/book/chapter.h"

namespace fieldspec::book {

// The rules as joined, without those of stable Rust unless the spec is `stable`. A future
// possibility that is named alone gives only its own rules. Throws SpecError or RunnerError.
Chapter make_chapter(std::string_view spec);

}  // namespace fieldspec::book
