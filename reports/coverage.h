// The record of a measurement of coverage, and its plain renderings.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "oracle/rule.h"
#include "reports/record.h"
#include "reports/style.h"

namespace fieldspec {

// Each list holds the ids of cases, sorted.
struct RuleCoverage {
  const Rule* rule = nullptr;
  std::vector<std::string> holds_in = {};
  std::vector<std::string> broken_in = {};
  // The cases that a compiler would fail if it broke this rule alone.
  std::vector<std::string> pinned_by = {};
  // Where no case pins it: those of its proposal that were left out, and so might.
  std::vector<std::string> may_be_pinned_by = {};
};

// A case that counts for nothing: it is bad, or the oracle cannot judge it.
struct LeftOut {
  std::string id;
  std::string reason;
};

// How many of some rules have a case that pins them.
struct PinCount {
  std::size_t pinned = 0;
  std::size_t total = 0;

  [[nodiscard]] double percent() const;
};

struct Coverage {
  std::vector<const Proposal*> proposals = {};
  std::vector<RuleCoverage> rules = {};  // All of theirs, in their order.
  std::size_t measured = 0;              // The number of cases that count.
  std::vector<LeftOut> left_out = {};
  RunRecord run = {};  // The cases, with the results of any implementations that were added.

  [[nodiscard]] const RuleCoverage& of(const Rule& rule) const;
  [[nodiscard]] PinCount count() const;
  [[nodiscard]] PinCount count(const Proposal& proposal) const;
  // Without the rules of stable Rust, many of which are so broad that almost any case pins them.
  [[nodiscard]] PinCount count_proposals() const;
};

// A warning that a rule with no case may be no gap, or nothing if every such rule is one.
std::string doubt_about_gaps(const Coverage& coverage);

// "27 of 28 (96.4%) rules of the proposals pinned, and 40 of stable Rust's 50".
std::string headline(const Coverage& coverage);

// Whether stable rustc can confirm or contradict how the oracle applies the rule.
inline bool has_referee(const Rule& rule) { return refereeing_of(rule) != Refereeing::kNone; }

// "41 of 42 (97.6%)". It is rounded down, so that only all of them make 100%.
std::string fraction(std::size_t part, std::size_t whole);

// The rules that come from one section of a proposal's text.
std::vector<const Rule*> rules_in(const Proposal& proposal, const Section& section);

std::string_view to_string(Question::Kind kind);

std::string render_json(const Coverage& coverage);

// For a terminal. `in_full` adds each proposal's sections and questions.
std::string render_text(const Coverage& coverage, Style style, bool in_full);

}  // namespace fieldspec
