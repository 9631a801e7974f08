// Text from compilers and programs, made fit for a report.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace fieldspec {

// Valid UTF-8 that XML allows and that cannot steer a terminal: every other byte, and each control
// character but tab and newline, is spelt `\xNN`. So is the bracket of `##[`, which GitHub Actions
// takes for a workflow command anywhere in a line.
std::string printable(std::string_view bytes);

// The same lines, with a `|` before any that GitHub Actions would obey because it starts with `::`.
std::string defused(std::string_view text);

// At most `limit` bytes of the text, and a mark if there was more. No character is cut in two.
std::string clip(std::string_view text, std::size_t limit);

// The lines, without their ends. A last newline starts no further line.
std::vector<std::string_view> split_lines(std::string_view text);

// The non-empty pieces between any of the separators.
std::vector<std::string_view> split_words(std::string_view text,
                                          std::string_view separators = " \t");

std::string_view trim(std::string_view text);

// `from` may not be empty.
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);

bool contains(std::string_view text, std::string_view part);

// Whether the word is one of `words`, which have spaces between them.
bool has_word(std::string_view words, std::string_view word);

// "1 case", "2 cases".
std::string counted(std::size_t count, std::string_view noun);

// The word as a POSIX shell must be given it.
std::string shell_quote(std::string_view word);

// "; did you mean `x`?", or nothing if no candidate is close.
std::string suggestion(std::string_view word, const std::vector<std::string_view>& candidates);

}  // namespace fieldspec
