// The gate from end to end: select cases, examine them, apply the baselines.
#include "runner/gate/run.h"

#include <fmt/chrono.h>
#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "reports/summary.h"
#include "reports/text.h"
#include "runner/baselines/apply.h"
#include "runner/cases/annotations.h"
#include "runner/cases/corpus.h"
#include "runner/error.h"
#include "runner/gate/doubt.h"
#include "runner/gate/macro_cases.h"
#include "runner/implementations/identity.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

bool applies_any(const Case& subject, const CaseRecord& record,
                 const std::vector<std::string>& rules) {
  // A case that the oracle could not judge might be about any rule, and must not pass unseen.
  if (!subject.problem.empty()) return true;
  return std::ranges::any_of(rules, [&](const std::string& rule) {
    return std::ranges::count(record.rules, rule, &RuleUse::rule) > 0 ||
           std::ranges::count(subject.annotations, rule, &Annotation::rule) > 0;
  });
}

void keep_those_applying(const std::vector<std::string>& rules, std::vector<Case>& cases,
                         ExamOptions options) {
  for (const std::string& rule : rules) {
    if (find_rule(rule) == nullptr) throw RunnerError(unknown_rule(rule));
  }
  options.on_result = {};
  const std::vector<CaseRecord> records = Examiner(options).consult_oracle(cases);
  if (is_set(options.bounds.stop)) throw Interrupted();
  std::vector<Case> kept;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (applies_any(cases[i], records[i], rules)) kept.push_back(std::move(cases[i]));
  }
  cases = std::move(kept);
}

// The cases of this shard. Notes in the record what they are a part of.
std::vector<Case> select_cases(const RunOptions& options, RunRecord& record) {
  const Selection& selection = options.selection;
  std::optional<Dialect> dialect = selection.dialect;
  if (!dialect && options.config) dialect = configured_dialect(*options.config);
  std::vector<Case> cases =
      selection.loaded ? *selection.loaded : load_cases(selection.paths, selection.spec, dialect);
  const std::size_t found = cases.size();
  if (!selection.filters.empty()) {
    std::erase_if(cases, [&](const Case& subject) {
      return std::ranges::none_of(selection.filters, [&](const std::string& glob) {
        return matches_filter(subject, glob);
      });
    });
  }
  if (!selection.rules.empty()) keep_those_applying(selection.rules, cases, options.exam);
  if (cases.empty()) {
    throw RunnerError(found == 0 ? "the selection is empty: no cases were found"
                                 : fmt::format("the selection is empty: --filter and --rule leave "
                                               "none of {}",
                                               counted(found, "case")));
  }
  record.corpus = corpus_digest(cases);
  record.shard = selection.shard;
  record.max_skips = options.max_skips;
  std::erase_if(cases, [&](const Case& subject) { return !in_shard(subject, selection.shard); });
  return cases;
}

void require_claimed(const Spec& spec, const Implementations& implementations) {
  if (std::ranges::any_of(implementations,
                          [&](const auto& each) { return each->unclaimed_part(spec).empty(); })) {
    return;
  }
  throw RunnerError(
      fmt::format("{} does not claim {}; `--impl lowered` runs it through stable Rust",
                  implementations.front()->profile().record.name,
                  implementations.front()->unclaimed_part(spec)));
}

using Words = std::vector<std::string>;

Words words_that_select(const Case& subject, const Selection& selection) {
  Words words;
  if (selection.paths.size() > 1) {
    words = {subject.file.string()};
    if (!subject.revision.empty())
      words.insert(words.end(), {"--filter", "*#" + subject.revision + "*"});
  } else {
    words.assign(selection.paths.begin(), selection.paths.end());
    words.insert(words.end(), {"--filter", subject.id});
  }
  if (selection.spec == subject.spec) words.insert(words.end(), {"--spec", subject.spec.name()});
  if (selection.dialect) {
    words.insert(words.end(), {"--dialect", std::string(to_string(subject.dialect))});
  }
  return words;
}

Words words_that_judge(const std::string& selector, const RunOptions& options) {
  Words words = {"--impl", selector};
  if (options.config) words.insert(words.end(), {"--config", options.config->string()});
  if (options.baseline) words.insert(words.end(), {"--baseline", options.baseline->string()});
  if (options.referee) words.insert(words.end(), {"--referee", *options.referee});
  if (!options.use_baseline) words.emplace_back("--no-baseline");
  if (const Seconds timeout = options.exam.bounds.timeout; timeout != Bounds().timeout) {
    words.insert(words.end(), {"--timeout", fmt::format("{}", timeout.count())});
  }
  return words;
}

// `selectors` is empty for `verify`.
void add_repeat_commands(std::span<const Case> cases, const Words& selectors,
                         const RunOptions& options, RunRecord& record) {
  for (std::size_t i = 0; i < cases.size(); ++i) {
    for (std::size_t j = 0; j < record.implementations.size(); ++j) {
      Result& result = record.cases[i].results[j];
      if (result.status == Status::kPassed || result.status == Status::kSkipped) continue;
      const bool needs_implementation = result.outcome != Outcome::kBadCase && !selectors.empty();
      // No command can name an implementation that the caller made.
      if (needs_implementation && options.supplied.contains(selectors.at(j))) continue;
      result.repeat = shell_quote(options.command) + (needs_implementation ? " run" : " verify");
      for (const Words& words :
           {words_that_select(cases[i], options.selection),
            needs_implementation ? words_that_judge(selectors.at(j), options) : Words()}) {
        for (const std::string& word : words) result.repeat += ' ' + shell_quote(word);
      }
    }
  }
}

ImplementationRecord record_of(const Profile& profile, const RunOptions& options) {
  ImplementationRecord record = profile.record;
  if (options.exam.cache) record.cache_off = profile.unidentified;
  if (options.selection.shard.count > 1) record.build = build_digest(profile);
  return record;
}

std::vector<Profile> profiles_of(const Implementations& implementations) {
  std::vector<Profile> profiles;
  for (const auto& each : implementations) profiles.push_back(each->profile());
  return profiles;
}

// A tool that will not say what it is may still be shown to fail, but it cannot pass or be blessed.
std::string probe_failure(const Implementations& implementations) {
  for (const auto& each : implementations) {
    if (each->profile().failed_probe.empty()) continue;
    return fmt::format("the implementation `{}` cannot be identified: {}",
                       each->profile().record.name, each->profile().failed_probe);
  }
  return "";
}

BaselineOptions baseline_options(const RunOptions& options) {
  const Selection& selection = options.selection;
  BaselineOptions chosen{options.use_baseline, options.baseline, options.bless};
  chosen.config = options.config;
  if (!selection.loaded && !selection.spec && selection.filters.empty() &&
      selection.rules.empty() && selection.shard.count == 1) {
    chosen.whole_folders =
        selection.paths.empty() ? std::vector{bundled_corpus()} : selection.paths;
  }
  return chosen;
}

class Stopwatch {
 public:
  void stamp(RunRecord& record) const {
    record.started = fmt::format("{:%FT%TZ}", fmt::gmtime(date_));
    record.seconds = Seconds(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::time_t date_ = std::time(nullptr);
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace

std::vector<Case> selected_cases(const Selection& selection, const ExamOptions& exam) {
  RunRecord unused;
  return select_cases({.selection = selection, .exam = exam}, unused);
}

// One shard of several may rightly be empty.
void require_some_judged(RunRecord& record) {
  if (record.shard.count == 1 && gate_holds(record) && tally(record).judged() == 0) {
    record.error = "nothing was judged: every selected case was skipped";
  }
}

RunRecord run(const RunOptions& options) {
  const Stopwatch stopwatch;
  RunRecord record;
  const std::vector<Case> cases = select_cases(options, record);
  Words selectors;
  for (const std::string& selector : options.implementations) {
    if (std::ranges::count(selectors, selector) == 0) selectors.push_back(selector);
  }
  const Implementations implementations =
      open_implementations(selectors, options.config, options.exam.bounds, options.supplied);
  if (options.selection.spec) require_claimed(*options.selection.spec, implementations);
  for (const auto& each : implementations)
    record.implementations.push_back(record_of(each->profile(), options));
  const std::string unidentified = probe_failure(implementations);
  if (options.bless && !unidentified.empty()) throw RunnerError(unidentified);

  // Read first, so that a fault in one is told before the work.
  Baselines baselines(cases, record.implementations, baseline_options(options));
  const LazyReferee referee(options.referee, options.exam.bounds);
  ExamOptions exam = options.exam;
  exam.referee = &referee;
  exam.compiler = options.referee;
  Examiner examiner(std::move(exam));
  record.cases =
      examiner.examine(cases, implementations, baselines.known_failures(record.implementations));
  skip_cases_of_other_crates(cases, record.cases, options.config);
  if (options.finds_pins) examiner.find_evidence(cases, record.cases, profiles_of(implementations));
  std::ranges::move(examiner.notes(), std::back_inserter(record.notes));
  record.complete = !is_set(options.exam.bounds.stop);
  baselines.apply(record);
  if (gate_holds(record)) record.error = unidentified;
  require_some_judged(record);
  add_repeat_commands(cases, selectors, options, record);
  stopwatch.stamp(record);
  return record;
}

RunRecord verify(const RunOptions& options) {
  const Stopwatch stopwatch;
  RunRecord record{.implementations = {oracle_record()}};
  const std::vector<Case> cases = select_cases(options, record);
  Examiner examiner(options.exam);
  record.cases = examiner.consult_oracle(cases);
  skip_cases_of_other_crates(cases, record.cases, options.config);
  if (options.finds_pins) examiner.find_evidence(cases, record.cases, std::vector<Profile>(1));
  record.complete = !is_set(options.exam.bounds.stop);
  require_some_judged(record);
  add_repeat_commands(cases, {}, options, record);
  stopwatch.stamp(record);
  return record;
}

}  // namespace fieldspec
