// What directives and annotations have in common.
#include "runner/cases/comment.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "oracle/text.h"
#include "reports/text.h"

namespace fieldspec {

bool Comment::is_for(std::string_view revision) const {
  return revisions.empty() || std::ranges::find(revisions, revision) != revisions.end();
}

void Comment::take_revisions(std::string_view& text) {
  if (!text.starts_with('[')) return;
  const std::size_t close = text.find(']');
  if (close == std::string_view::npos) refuse(text, "this `[` has no `]` after its revision");
  revisions = split_words(text.substr(1, close - 1), ", \t");
  if (revisions.empty()) refuse(text, "name a revision between the brackets, or remove them");
  text.remove_prefix(close + 1);
}

void Comment::require_declared(const std::vector<std::string_view>& declared) const {
  if (std::ranges::count(declared, "*") > 0) return;
  for (const std::string_view revision : revisions) {
    if (std::ranges::find(declared, revision) != declared.end()) continue;
    std::string advice = suggestion(revision, declared);
    if (declared.empty()) {
      advice = fmt::format("; declare it with `//@ revisions: {}`", revision);
    } else if (advice.empty()) {
      advice = fmt::format("; the revisions are {}", fmt::join(declared, ", "));
    }
    refuse(revision, fmt::format("there is no revision `{}`{}", revision, advice));
  }
}

void Comment::refuse(std::string_view part, std::string_view message) const {
  const int column = count_characters({line_text.data(), part.data()}) + 1;
  throw CaseError(fmt::format("{}:{}:{}: {}", file, line, column, message), line);
}

}  // namespace fieldspec
