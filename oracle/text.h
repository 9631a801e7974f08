// Text as people save it, and near misses among names. Shared by every reader of files.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace fieldspec {

// Drops a UTF-8 byte-order mark and reads CRLF as LF. Throws InputError, naming `file`, the place
// and the likely encoding, if the bytes are not UTF-8.
std::string decode_text(std::string_view bytes, std::string_view file);

// The number of characters in valid UTF-8.
int count_characters(std::string_view text);

// The candidate that `word` most likely misspells, if any is close.
std::optional<std::string_view> closest_word(std::string_view word,
                                             std::span<const std::string_view> candidates);

}  // namespace fieldspec
