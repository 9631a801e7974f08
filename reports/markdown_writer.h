// Writes Markdown in which text stays text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fieldspec::markdown {

// Any text, on one line, with nothing in it that Markdown or a code host would act on.
std::string text(std::string_view raw);

// The same, as a span of code.
std::string code(std::string_view raw);

// A sentence of ours, in which backticks mark code.
std::string prose(std::string_view sentence);

std::string code_block(std::string_view raw, std::string_view language = "text");

// The cells are Markdown already. The first row is the head.
using Row = std::vector<std::string>;
std::string table(const std::vector<Row>& rows);

// A part that is closed at first. The title is plain text.
std::string folded(std::string_view title, std::string_view body);

}  // namespace fieldspec::markdown
