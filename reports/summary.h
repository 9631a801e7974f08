// Counts and sentences that several renderings of a run share.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "reports/record.h"
#include "reports/scores.h"

namespace fieldspec {

// How many results came from the cache.
int count_cached(const RunRecord& run, std::size_t implementation);
int count_cached(const RunRecord& run);

// A sentence for each implementation that skipped more cases than `max_skips` allows.
std::vector<std::string> excess_skips(const RunRecord& run);

// The record's notes, and what else every report must say: why the cache was off, and the like.
std::vector<std::string> all_notes(const RunRecord& run);

bool gate_holds(const RunRecord& run);

// Whether the implementations that were judged on the case came to different outcomes.
bool implementations_differ(const CaseRecord& record);

// The start of a program's output, on one line and in quotes.
std::string quote(std::string_view text);

// "false-error (E0080)".
std::string with_seen(Outcome outcome, std::string_view seen);

// One line each: "rejected at line 7 (rfc3681.rest.privacy, E0451)", "accepted".
std::string describe(const Expectation& expected);
std::string describe(const Observation& observed);

// "new failure: missed-error", "known failure: crash", and so on.
std::string headline(const Result& result);

// The line of the case's file on which a failure is best shown: that of a false error, or else the
// case's own.
int failing_line(const CaseRecord& record, const Result& result);

// The lines of the value in a column, with the label before the first. They are fit for a CI log.
std::string labelled(std::string_view label, std::string_view value);

// Several lines: the rules, what was expected, what happened, the reason and how to repeat it.
std::string explain(const CaseRecord& record, const Result& result);

}  // namespace fieldspec
