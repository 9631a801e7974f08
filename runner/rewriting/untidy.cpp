#include "runner/rewriting/untidy.h"

#include <vector>

#include "oracle/text.h"
#include "reports/text.h"
#include "runner/implementations/outline.h"

namespace fieldspec {
namespace {

constexpr std::string_view kGap = "           ";
constexpr std::string_view kUntidyItem = "\n\n\n\n \tconst  _ :( )  =( ) ;  \n\n\n";

// Indentation is no gap, and nor is what aligns a comment.
std::ptrdiff_t count_gaps(std::string_view text) {
  std::ptrdiff_t count = 0;
  for (std::string_view line : split_lines(text)) {
    line = trim(line.substr(0, line.find("//")));
    for (std::size_t at = line.find(kGap); at != std::string_view::npos;
         at = line.find(kGap, line.find_first_not_of(' ', at))) {
      ++count;
    }
  }
  return count;
}

struct Disturbance {
  std::vector<std::size_t> gaps;
  std::vector<Outline::Range> defaults;  // And each bare `..`.
};

Disturbance disturbance_of(const Outline& outline) {
  Disturbance found;
  for (const Outline::Type& type : outline.types) {
    if (!type.has_default()) continue;
    for (const Outline::Field& field : type.fields) {
      // A tuple's field has no name.
      if (field.name_range.from < field.type.from)
        found.gaps.insert(found.gaps.end(), {field.name_range.to, field.type.from});
      if (field.has_default) found.defaults.push_back({field.type.to, field.value.to});
    }
  }
  for (const Outline::Literal& literal : outline.literals) {
    if (!literal.rest || literal.is_in_macro) continue;
    found.gaps.push_back(literal.name_range.to);
    found.defaults.push_back({*literal.rest, *literal.rest + 2});
  }
  return found;
}

std::string disturbed(std::string_view text, const Disturbance& found, bool keeps_defaults) {
  std::vector<bool> is_default(text.size());
  std::vector<bool> has_gap(text.size());
  for (const auto [from, to] : found.defaults) {
    for (std::size_t at = from; at < to; ++at) is_default[at] = true;
  }
  for (const std::size_t at : found.gaps) has_gap[at] = !is_default[at];
  std::string copy;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (has_gap[at]) copy += kGap;
    if (keeps_defaults || !is_default[at]) copy += text[at];
  }
  return copy;
}

}  // namespace

std::optional<UntidyPair> untidy_copies(const CrateSource& crate, const Spec& spec) {
  const std::string text = decode_text(crate.text, crate.file);
  const Disturbance found = disturbance_of(outline_of({crate.file, text, crate.edition}, spec));
  if (found.gaps.empty()) return std::nullopt;
  return UntidyPair{disturbed(text, found, true),
                    disturbed(text, found, false).append(kUntidyItem)};
}

std::ptrdiff_t gaps_closed(std::string_view untidy, std::string_view formatted) {
  return count_gaps(untidy) - count_gaps(formatted);
}

std::string lines_with_gaps(std::string_view formatted) {
  std::string lines;
  for (const std::string_view line : split_lines(formatted)) {
    if (count_gaps(line) > 0) lines.append("-").append(line).append("\n");
  }
  return lines;
}

}  // namespace fieldspec
