// Counts and sentences that several renderings of a run share.
#include "reports/summary.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <utility>

#include "reports/text.h"

namespace fieldspec {
namespace {

constexpr std::size_t kErrorsShown = 4;
constexpr std::size_t kPhraseLimit = 160;
constexpr std::size_t kLogLimit = 2000;

std::string phrase(const Diagnostic& error) {
  return fmt::format("line {} ({}{}{})", error.line, error.rule, error.code.empty() ? "" : ", ",
                     error.code);
}

std::string phrase(const ObservedError& error) {
  return fmt::format("{} ({}{}{})", error.line > 0 ? fmt::format("line {}", error.line) : "no line",
                     error.code, error.code.empty() ? "" : ": ",
                     clip(error.message.substr(0, error.message.find('\n')), kPhraseLimit));
}

template <typename Error>
std::string list_errors(const std::vector<Error>& errors) {
  std::vector<std::string> phrases;
  for (std::size_t i = 0; i < std::min(errors.size(), kErrorsShown); ++i) {
    phrases.push_back(phrase(errors[i]));
  }
  if (errors.size() > kErrorsShown) {
    phrases.push_back(fmt::format("{} more", errors.size() - kErrorsShown));
  }
  return fmt::format("{}", fmt::join(phrases, ", "));
}

std::string acceptance(const std::optional<std::string>& output, std::optional<int> exit_code) {
  if (!output || !exit_code) return "accepted";
  return fmt::format("accepted, prints {} and exits with {}",
                     output->empty() ? "nothing" : quote(*output), *exit_code);
}

}  // namespace

int count_cached(const RunRecord& run, std::size_t implementation) {
  return static_cast<int>(std::ranges::count_if(
      run.cases, [&](const CaseRecord& each) { return each.results.at(implementation).cached; }));
}

int count_cached(const RunRecord& run) {
  int count = 0;
  for (std::size_t i = 0; i < run.implementations.size(); ++i) count += count_cached(run, i);
  return count;
}

std::vector<std::string> excess_skips(const RunRecord& run) {
  std::vector<std::string> sentences;
  for (std::size_t i = 0; run.max_skips && run.complete && i < run.implementations.size(); ++i) {
    const auto count = std::ranges::count_if(run.cases, [&](const CaseRecord& record) {
      return record.results[i].outcome == Outcome::kSkipped && !record.results[i].is_out_of_scope;
    });
    if (count <= *run.max_skips) continue;
    sentences.push_back(fmt::format(
        "{} skipped {} that it claims, and --max-skips allows {}", run.implementations[i].name,
        counted(static_cast<std::size_t>(count), "case"), *run.max_skips));
  }
  return sentences;
}

std::vector<std::string> all_notes(const RunRecord& run) {
  std::vector<std::string> notes = run.notes;
  for (const ImplementationRecord& each : run.implementations) {
    if (!each.remark.empty()) notes.push_back(fmt::format("{}: {}", each.name, each.remark));
    if (each.cache_off.empty()) continue;
    notes.push_back(fmt::format("the cache is off for {}: {}", each.name, each.cache_off));
  }
  std::size_t lints = 0;
  std::size_t only_built = 0;
  std::size_t run_by_file = 0;
  std::size_t run_for_exit = 0;
  for (const CaseRecord& record : run.cases) {
    lints += static_cast<std::size_t>(record.lints_set_aside);
    if (record.expected && !record.expected->not_run.empty()) {
      std::size_t& run_count = record.expected->output ? run_by_file : run_for_exit;
      ++(record.expected->is_run() ? run_count : only_built);
    }
  }
  const auto add = [&](std::size_t count, std::string_view noun, std::string_view what) {
    if (count > 0) notes.push_back(fmt::format("{} {}", counted(count, noun), what));
  };
  add(lints, "annotation", "set aside: the oracle does not model the lint");
  add(only_built, "case", "judged only as far as building: the oracle cannot run the program");
  add(run_by_file, "case",
      "held to the output in the case's own files: the oracle cannot run the program");
  add(run_for_exit, "case", "run only for the exit code: the oracle cannot run the program");
  std::ranges::move(excess_skips(run), std::back_inserter(notes));
  return notes;
}

bool gate_holds(const RunRecord& run) {
  return run.complete && run.error.empty() && tally(run).against_gate() == 0 &&
         excess_skips(run).empty();
}

bool implementations_differ(const CaseRecord& record) {
  std::set<Outcome> outcomes;
  for (const Result& result : record.results) {
    if (result.outcome != Outcome::kSkipped) outcomes.insert(result.outcome);
  }
  return outcomes.size() > 1;
}

std::string quote(std::string_view text) {
  return fmt::format("\"{}\"", printable(replace_all(clip(text, kPhraseLimit), "\n", "\\n")));
}

std::string describe(const Expectation& expected) {
  if (!expected.not_run.empty() && !expected.output) {
    return fmt::format("accepted; the oracle could not run it ({})", expected.not_run);
  }
  if (expected.is_acceptance()) return acceptance(expected.output, expected.exit_code);
  return fmt::format("{} at {}", expected.is_rejection() ? "rejected" : "left open",
                     list_errors(expected.diagnostics));
}

std::string describe(const Observation& observed) {
  switch (observed.kind) {
    case Observation::Kind::kAccepted:
      if (observed.rewritten) return "it rewrote the program";
      return acceptance(observed.output, observed.exit_code);
    case Observation::Kind::kRejected:
      if (observed.errors.empty()) return "rejected, with no error that could be read";
      return "rejected at " + list_errors(observed.errors);
    case Observation::Kind::kCrashed:
      return "crashed";
    case Observation::Kind::kTimedOut:
      break;
  }
  return "timed out";
}

std::string headline(const Result& result) {
  const std::string_view outcome = to_string(result.outcome);
  switch (result.status) {
    case Status::kPassed:
    case Status::kSkipped:
      break;
    case Status::kKnown:
      return fmt::format("known failure: {}", outcome);
    case Status::kFailed:
      if (result.case_change.empty()) return fmt::format("new failure: {}", outcome);
      return fmt::format("failure on a {} case: {}", result.case_change, outcome);
    case Status::kChanged:
      if (result.outcome == Outcome::kSkipped) {
        return fmt::format("now skipped: the baseline says {}", result.known_as);
      }
      return fmt::format("fails differently: {}, not {}", with_seen(result.outcome, result.seen),
                         result.known_as);
    case Status::kFixed:
      return fmt::format("now passes: the baseline says {}", result.known_as);
    case Status::kError:
      return result.outcome == Outcome::kOracleInDoubt ? "the oracle is in doubt" : "bad case";
  }
  return std::string(to_string(result.status));
}

std::string with_seen(Outcome outcome, std::string_view seen) {
  if (seen.empty()) return std::string(to_string(outcome));
  return fmt::format("{} ({})", to_string(outcome), seen);
}

int failing_line(const CaseRecord& record, const Result& result) {
  if (result.outcome == Outcome::kFalseError && result.observed && !record.sources.empty()) {
    for (const ObservedError& error : result.observed->errors) {
      if (error.file == record.sources.front().file && error.line > 0) return error.line;
    }
  }
  return record.line;
}

std::string labelled(std::string_view label, std::string_view value) {
  std::string text;
  for (const std::string_view line : split_lines(value))
    text += fmt::format("{:<10}{}\n", std::exchange(label, ""), line);
  return defused(printable(text));
}

std::string explain(const CaseRecord& record, const Result& result) {
  std::string text;
  const auto add = [&](std::string_view label, std::string_view value) {
    text += labelled(label, trim(value));
  };
  if (!record.sources.empty()) {
    add("file:", fmt::format("{}:{}", record.sources.front().file, failing_line(record, result)));
  }
  const std::vector<std::string>& rules = charged_rules(record, result);
  if (result.outcome != Outcome::kNotTheFeature && !is_beyond_demands(result.outcome))
    add(rules.size() == 1 ? "rule:" : "rules:", fmt::format("{}", fmt::join(rules, ", ")));
  if (record.expected) add("expected:", describe(*record.expected));
  if (result.observed && result.difference.empty()) add("happened:", describe(*result.observed));
  add("detail:", result.detail);
  text += labelled("change:", clip(result.difference, kLogLimit));
  if (result.observed) add("log:", clip(result.observed->log, kLogLimit));
  add("reason:", result.reason);
  add("repeat:", result.repeat);
  return text;
}

}  // namespace fieldspec
