// A proposal's text with each passage marked, and its renderings.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "oracle/rule.h"
#include "reports/book/proposal_text.h"
#include "reports/coverage.h"
#include "reports/style.h"

namespace fieldspec::book {

// What a trace says of one passage.
struct Mark {
  enum class State : std::uint8_t {
    kTraced,
    kUntraced,
    kChanged,  // Its words or its section are not those that were traced.
    kGone,     // It was traced, and the text no longer has it.
  };

  State state = State::kUntraced;
  std::string section = {};
  std::string digest = {};
  std::vector<const Rule*> rules = {};  // Of a changed passage, those that it had.
  std::string why = {};                 // Why it needs no rule, or a remark on its rules.
};

std::string_view to_string(Mark::State state);

struct TracedText {
  std::string file;
  const Proposal* proposal = nullptr;  // Null if no trace fits the text.
  ProposalText text = {};
  std::vector<Mark> marks = {};  // One for each passage, and then those that are gone.

  // Of all the marks, how many are traced.
  [[nodiscard]] PinCount count_traced() const;
  // The rules that the passages state, as far as they were measured.
  [[nodiscard]] std::vector<const RuleCoverage*> rules(const Coverage& coverage) const;
  [[nodiscard]] PinCount count_pinned(const Coverage& coverage) const;
};

// Null if the rule belongs to a proposal that was not measured.
const RuleCoverage* find_measured(const Coverage& coverage, const Rule& rule);

// "12 of 13 (92.3%) passages traced, and 5 of 5 (100%) of their rules pinned".
std::string headline(const TracedText& traced, const Coverage& coverage);

// `in_full` lists every passage, and not only those that need attention.
std::string render_text(const TracedText& traced, const Coverage& coverage, Style style,
                        bool in_full);
std::string render_json(const TracedText& traced, const Coverage& coverage);
std::string render_markdown(const TracedText& traced, const Coverage& coverage);
std::string render_html(const TracedText& traced, const Coverage& coverage);

}  // namespace fieldspec::book
