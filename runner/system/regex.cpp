// Translates Rust's syntax to ECMAScript's, which std::regex reads.
#include "runner/system/regex.h"

#include <fmt/format.h>

#include <cctype>
#include <charconv>
#include <regex>

#include "oracle/base/large_stack.h"
#include "oracle/program.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

// std::regex recurses for each character that it matches.
constexpr std::size_t kLongestPattern = 1000;
constexpr std::size_t kLongestText = std::size_t{32} << 10U;

void search_safely(std::string_view text, const std::function<void()>& search) {
  if (text.size() > kLongestText) {
    throw LimitError(
        fmt::format("past the limit on text for a regular expression ({} bytes)", kLongestText));
  }
  run_on_large_stack(search);
}

// Takes `(?ms)` from the front, and gives its letters.
std::string_view take_flags(std::string_view& pattern) {
  const std::size_t end = pattern.find_first_not_of("ims", 2);
  if (!pattern.starts_with("(?") || end == std::string_view::npos || pattern[end] != ')') return "";
  const std::string_view flags = pattern.substr(2, end - 2);
  pattern.remove_prefix(end + 1);
  return flags;
}

// Absent for an escape that ECMAScript would quietly take for a plain letter.
std::optional<std::string> translate(std::string_view pattern, bool dot_takes_newline) {
  std::string translated;
  bool is_in_class = false;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    const char letter = pattern[i];
    if (letter == '\\' && i + 1 < pattern.size()) {
      if (contains("ApPzauU<>", pattern.substr(i + 1, 1))) return std::nullopt;
      translated += pattern.substr(i++, 2);
    } else if (letter == '.' && dot_takes_newline && !is_in_class) {
      translated += R"([\s\S])";
    } else {
      if (letter == '[' || letter == ']') is_in_class = letter == '[';
      translated += letter;
    }
  }
  return translated;
}

// A `$name` that is no group's number stands for nothing, as in Rust.
void append_replacement(std::string_view replacement, const std::cmatch& match, std::string& text) {
  const auto is_name = [](char letter) {
    return letter == '_' || std::isalnum(static_cast<unsigned char>(letter)) != 0;
  };
  for (std::size_t i = 0; i < replacement.size();) {
    const bool is_braced = replacement.substr(i).starts_with("${");
    const std::size_t start = i + (is_braced ? 2 : 1);
    std::size_t end = start;
    while (end < replacement.size() && is_name(replacement[end])) ++end;
    if (replacement[i] != '$' || end == start) {
      text += replacement[i];
      i += replacement.substr(i).starts_with("$$") ? 2U : 1U;
      continue;
    }
    std::size_t group = match.size();
    const char* last = replacement.data() + end;
    if (std::from_chars(replacement.data() + start, last, group).ptr == last) {
      text += match[group].str();
    }
    i = end + (is_braced ? 1 : 0);
  }
}

}  // namespace

struct Regex::Compiled {
  std::regex regex;
};

std::optional<Regex> Regex::compile(std::string_view pattern) {
  const std::string_view flags = take_flags(pattern);
  const std::optional<std::string> translated = translate(pattern, contains(flags, "s"));
  if (!translated || pattern.size() > kLongestPattern) return std::nullopt;
  auto options = std::regex::ECMAScript;
  if (contains(flags, "i")) options |= std::regex::icase;
  if (contains(flags, "m")) options |= std::regex::multiline;
  try {
    return Regex(std::make_shared<Compiled>(Compiled{std::regex(*translated, options)}));
  } catch (const std::regex_error&) {
    return std::nullopt;
  }
}

std::optional<std::string> Regex::find(std::string_view text) const {
  std::optional<std::string> found;
  search_safely(text, [&] {
    std::cmatch match;
    if (std::regex_search(text.data(), text.data() + text.size(), match, compiled_->regex)) {
      found = match[match.size() > 1 ? 1 : 0].str();
    }
  });
  return found;
}

std::string Regex::replace_all(std::string_view text, std::string_view replacement) const {
  std::string result;
  const char* rest = text.data();
  const char* end = text.data() + text.size();
  search_safely(text, [&] {
    for (std::cregex_iterator match(rest, end, compiled_->regex), last; match != last; ++match) {
      result.append(rest, (*match)[0].first);
      append_replacement(replacement, *match, result);
      rest = (*match)[0].second;
    }
  });
  return result.append(rest, end);
}

}  // namespace fieldspec
