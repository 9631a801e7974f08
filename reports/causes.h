// The failures of a run, grouped so that each cause is told once.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "reports/record.h"

namespace fieldspec {

// The part of a report in which a result is told.
enum class Standing : std::uint8_t {
  kBadCase,        // The case or the oracle is at fault, and no tool.
  kAgainstGate,    // A tool's result that fails the gate.
  kKnown,          // A departure that the baseline lists.
  kNotTheFeature,  // The tool fails without the feature too, whether or not the baseline says so.
};

// The results of one implementation that fail in one way. A bad case stands for all of them.
struct Cause {
  std::size_t implementation = 0;
  std::string phrase = {};                    // What the cases share. It may be empty.
  std::vector<const CaseRecord*> cases = {};  // The smallest is the first.

  [[nodiscard]] const CaseRecord& smallest() const { return *cases.front(); }
  [[nodiscard]] const Result& result() const { return smallest().results.at(implementation); }
};

// In the order of the implementations, and for each the most widespread first. A result with
// several causes is listed under each.
std::vector<Cause> find_causes(const RunRecord& run, Standing standing);

// "topic/name [tool]: new failure: crash", or for several cases "3 cases [tool]: new failure: …".
std::string title_of(const Cause& cause, const RunRecord& run);

// `explain` for the smallest case, with the names of a few others.
std::string explain(const Cause& cause);

// Of a known cause: the baseline's reason, and the cause itself where no reason is given yet.
std::string reason_of(const Cause& cause);

// An error's code, or else its message without the names and numbers in it.
std::string gist_of(const ObservedError& error);

// The reason that `--bless` gives a new entry.
inline constexpr std::string_view kUnexplained = "No reason has been given yet.";

}  // namespace fieldspec
