// Edits of a program's text, and those that need no syntax tree.
#include "runner/search/edits.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "reports/text.h"

namespace fieldspec::search {
namespace {

constexpr std::size_t kLongestFold = 60;
constexpr std::size_t kIndent = 4;

bool opens(char letter) { return letter == '{' || letter == '(' || letter == '['; }
bool closes(char letter) { return letter == '}' || letter == ')' || letter == ']'; }

}  // namespace

std::vector<Edit> folding_edits(const std::string& text) {
  std::vector<Edit> edits;
  std::vector<std::size_t> open;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (opens(text[at])) open.push_back(at);
    if (!closes(text[at]) || open.empty()) continue;
    const std::size_t from = open.back() + 1;
    open.pop_back();
    const std::string_view inside = std::string_view(text).substr(from, at - from);
    if (inside.find('\n') == std::string_view::npos) continue;
    std::string line = fmt::format("{}", fmt::join(split_words(inside, " \n"), " "));
    if (line.size() > kLongestFold || std::ranges::count(line, ';') > 1) continue;
    if (line.ends_with(',')) line.pop_back();
    edits.push_back({{from, at, text[at] == '}' && !line.empty() ? " " + line + " " : line}});
  }
  return edits;
}

std::string edited(const std::string& text, Edit edit) {
  std::ranges::sort(edit, {}, &Cut::from);
  std::string result;
  std::size_t next = 0;
  for (const Cut& cut : edit) {
    if (cut.from >= next) result += text.substr(next, cut.from - next) + cut.replacement;
    next = std::max(next, cut.to);
  }
  result += text.substr(next);
  std::string kept;
  for (const std::string_view line : split_lines(result)) {
    if (!trim(line).empty()) kept += fmt::format("{}\n", line);
  }
  return kept;
}

std::string reindented(const std::string& text) {
  std::string result;
  std::ptrdiff_t depth = 0;
  for (const std::string_view whole : split_lines(text)) {
    const std::string_view line = trim(whole);
    if (line.empty()) continue;
    const std::ptrdiff_t level = std::max<std::ptrdiff_t>(0, depth - (closes(line[0]) ? 1 : 0));
    result += fmt::format("{:{}}{}\n", "", static_cast<std::size_t>(level) * kIndent, line);
    depth += std::ranges::count_if(line, opens) - std::ranges::count_if(line, closes);
  }
  return result;
}

}  // namespace fieldspec::search
