// Holds a proposal's text to its trace: the places and digests of its passages, with their rules.
#pragma once

#include <filesystem>
#include <optional>

#include "oracle/rule.h"
#include "reports/book/traced_text.h"

namespace fieldspec::book {

// With no `trace`, the bundled one that fits the text is taken, if any does. Throws InputError or
// RunnerError, also if the text is that of a proposal which `spec` leaves out.
TracedText trace_text(const std::filesystem::path& text,
                      const std::optional<std::filesystem::path>& trace,
                      const std::optional<Spec>& spec);

}  // namespace fieldspec::book
