// Putting cases to implementations: in parallel, through the cache, and in batches.
#include "runner/gate/examine.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <utility>

#include "oracle/base/large_stack.h"
#include "reports/summary.h"
#include "runner/gate/blame.h"
#include "runner/gate/cache.h"
#include "runner/gate/doubt.h"
#include "runner/gate/evidence.h"
#include "runner/gate/expectation.h"
#include "runner/gate/judge.h"
#include "runner/gate/macro_cases.h"
#include "runner/gate/mended.h"
#include "runner/gate/rewrites.h"
#include "runner/gate/stable_retry.h"
#include "runner/gate/trial.h"
#include "runner/implementations/environment.h"

namespace fieldspec {
namespace {

constexpr int kMostJobs = 512;
constexpr std::size_t kFewestModulesInBatch = 64;
constexpr std::size_t kMostModulesInBatch = 320;
constexpr std::size_t kCratesInBatch = 1000;

Result unfinished() { return skipped("the run was interrupted"); }

double seconds_since(std::chrono::steady_clock::time_point start) {
  return Seconds(std::chrono::steady_clock::now() - start).count();
}

// Counts results, and passes them to `on_result` one at a time.
class ProgressCounter {
 public:
  ProgressCounter(const ExamOptions& options, std::size_t total)
      : options_(options), total_(total) {}

  void report(const CaseRecord& record, const ImplementationRecord& implementation,
              const Result& result) {
    if (!options_.on_result) return;
    const std::lock_guard lock(mutex_);
    options_.on_result({++done_, total_, record, implementation, result});
  }

 private:
  const ExamOptions& options_;
  std::size_t total_;
  std::size_t done_ = 0;
  std::mutex mutex_;
};

// One case and one implementation. Only one thread at a time works on it.
struct Trial {
  const Case* subject;
  CaseRecord* record;
  const Implementation* implementation;
  Result* result;
  std::optional<Outcome> known_outcome;  // What its baseline lists, if anything.
  std::string needed_crate;              // The crate of macros that the case names, if any.
  std::optional<Request> request = {};   // Present while it awaits an observation.
  std::string key = {};
  std::optional<std::string> group = {};
  std::optional<Outcome> outcome_in_batch = {};  // If it failed there, and is to be tried alone.

  [[nodiscard]] const Profile& profile() const { return implementation->profile(); }
  [[nodiscard]] bool is_module() const { return profile().batching == Batching::kAsModules; }
  // Even a batch of one gains from the libraries that others have built.
  [[nodiscard]] bool may_share_libraries() const {
    return group && is_module() && !request->program.dependencies.empty();
  }
  // What a batch of modules saw is kept apart, so that a plain run never rests on it.
  [[nodiscard]] std::string batched_key() const {
    return is_module() && !key.empty() ? key + "-batch" : key;
  }
};

using Batch = std::vector<Trial*>;

// Into the fewest even parts of at most `most` trials.
void divide(std::span<Trial* const> group, std::size_t most, std::vector<Batch>& batches) {
  for (std::size_t parts = (group.size() + most - 1) / most; parts > 0; --parts) {
    const auto part = group.first(group.size() / parts);
    batches.emplace_back(part.begin(), part.end());
    group = group.subspan(part.size());
  }
}

class TrialRunner {
 public:
  TrialRunner(const ExamOptions& options, std::vector<Oracle>& oracles, RunNotes& notes,
              std::vector<Trial> trials)
      : options_(options),
        oracles_(oracles),
        notes_(notes),
        trials_(std::move(trials)),
        cache_(options.cache),
        rustc_(options.compiler, options.bounds),
        progress_(options, trials_.size()) {}

  void run() {
    in_parallel(trials_, [&](Trial& trial, Oracle& oracle) { prepare(trial, oracle); });
    // The second round has just those that a batch could not settle.
    for (int round = 0; round < 2; ++round) {
      std::vector<Batch> batches = make_batches();
      in_parallel(batches, [&](const Batch& batch, Oracle& oracle) {
        const bool is_alone = batch.size() == 1 && !batch.front()->may_share_libraries();
        is_alone ? observe_alone(*batch.front(), oracle) : observe_batch(batch, oracle);
      });
    }
  }

 private:
  void in_parallel(auto& items, const auto& work) {
    parallel_for(
        items.size(), options_.jobs, options_.bounds.stop,
        [&](std::size_t item, std::size_t worker) { work(items[item], oracles_[worker]); });
  }

  void prepare(Trial& trial, Oracle& oracle) {
    if (!trial.record->expected) return finish(trial, *trial.result);
    if (!trial.needed_crate.empty() && trial.needed_crate != trial.profile().crate_name)
      return finish(trial, lacks_crate(trial.needed_crate));
    const Expectation& expected = *trial.record->expected;
    auto plan = plan_trial(*trial.subject, expected, *trial.implementation, oracle);
    if (auto* result = std::get_if<Result>(&plan)) return finish(trial, std::move(*result));
    trial.request = std::get<Request>(std::move(plan));
    trial.key = cache_key(trial.profile(), *trial.request);
    // A failure would have to be confirmed alone, and might cost its batch a second compilation.
    if ((options_.batch && !trial.known_outcome && !trial.record->departure) ||
        !trial.is_module()) {
      trial.group = group_of(*trial.request, expected, *trial.implementation);
    }
    for (const bool is_batched : {false, true}) {
      if (is_batched && !(trial.group && trial.is_module())) break;
      const auto observed = cache_.find(is_batched ? trial.batched_key() : trial.key);
      if (!observed) continue;
      Result result = judge_trial(trial, *observed, oracle);
      result.cached = true;
      if (!is_batched || result.outcome == Outcome::kPass) {
        return finish_observed(trial, std::move(result), oracle);
      }
    }
  }

  // A larger batch shares the compiler's start among more, but there must be work for every job.
  [[nodiscard]] std::size_t modules_in_batch() const {
    const std::size_t share = trials_.size() / (2 * static_cast<std::size_t>(options_.jobs));
    return std::clamp(share, kFewestModulesInBatch, kMostModulesInBatch);
  }

  // The largest first, so that no worker is left with a long one at the end.
  std::vector<Batch> make_batches() {
    std::vector<Batch> batches;
    std::map<std::pair<const Implementation*, std::string>, Batch> groups;
    for (Trial& trial : trials_) {
      if (!trial.request) continue;
      (trial.group ? groups[{trial.implementation, *trial.group}] : batches.emplace_back())
          .push_back(&trial);
    }
    for (const auto& [key, group] : groups) {
      divide(group, group.front()->is_module() ? modules_in_batch() : kCratesInBatch, batches);
    }
    std::ranges::sort(batches, [](const Batch& one, const Batch& other) {
      return std::pair(other.size(), one.front()) < std::pair(one.size(), other.front());
    });
    return batches;
  }

  void observe_alone(Trial& trial, Oracle& oracle) {
    const auto start = std::chrono::steady_clock::now();
    const Observation observed =
        trial.implementation->observe(trial.request.value(), options_.bounds);
    require_working_environment(*trial.implementation, observed, options_.bounds);
    Result result = judge_trial(trial, observed, oracle);
    if (trial.outcome_in_batch && result.outcome == Outcome::kPass) {
      note_batch_fault(
          trial, fmt::format("{}, though alone it passes", to_string(*trial.outcome_in_batch)));
    }
    cache_.store(trial.key, observed);
    result.seconds = seconds_since(start);
    finish_observed(trial, std::move(result), oracle);
  }

  void observe_batch(const Batch& batch, Oracle& oracle) {
    const auto start = std::chrono::steady_clock::now();
    std::vector<const Request*> requests;
    for (const Trial* trial : batch) requests.push_back(&trial->request.value());
    const auto observations =
        batch.front()->implementation->observe_together(requests, options_.bounds);
    const double seconds = seconds_since(start) / static_cast<double>(batch.size());
    for (std::size_t i = 0; i < batch.size(); ++i) {
      Trial& trial = *batch[i];
      trial.group.reset();
      const std::optional<Observation>& observed = observations[i];
      if (!observed) continue;
      if (!observed->batch_fault.empty()) {
        note_batch_fault(trial, observed->batch_fault);
        continue;
      }
      Result result = judge_trial(trial, *observed, oracle);
      if (trial.is_module() && result.outcome != Outcome::kPass) {
        // An error may be hidden by that of another module, through no fault of the tool's.
        if (trial.record->expected->is_acceptance()) trial.outcome_in_batch = result.outcome;
        continue;
      }
      require_working_environment(*trial.implementation, *observed, options_.bounds);
      cache_.store(trial.batched_key(), *observed);
      result.seconds = seconds;
      finish_observed(trial, std::move(result), oracle);
    }
  }

  // What it then does alone is not cached, so that the next run with batches tells of it too.
  void note_batch_fault(Trial& trial, std::string_view fault) {
    trial.key.clear();
    notes_.add(fmt::format("{} failed in a batch: {}", trial.profile().record.name, fault),
               trial.record->id);
  }

  // For a further program, through the cache.
  [[nodiscard]] Observation ask(const Implementation& implementation,
                                const Request& request) const {
    const std::string key = cache_key(implementation.profile(), request);
    if (std::optional<Observation> known = cache_.find(key)) return std::move(*known);
    Observation observed = implementation.observe(request, options_.bounds);
    require_working_environment(implementation, observed, options_.bounds);
    cache_.store(key, observed);
    return observed;
  }

  Result judge_trial(const Trial& trial, const Observation& observed, Oracle& oracle) const {
    const Observation named = with_case_names(observed, trial.request.value(), *trial.subject);
    const auto judge_against = [&](const Expectation& expected) {
      return judge(*trial.subject, expected, trial.profile(), named);
    };
    Result result = judge_against(trial.record->expected.value());
    if (trial.record->expected->mode != Mode::kUnspecified) {
      const auto further = [&](const Request& each) { return ask(*trial.implementation, each); };
      result =
          judge_rewrites({*trial.subject, trial.profile(), *trial.request, further, rustc_, oracle},
                         observed, std::move(result));
    }
    const std::optional<ExpectedDeparture>& known = trial.record->departure;
    if (!known || !trial.profile().has_quirks ||
        judge_against(known->expected).outcome != Outcome::kPass) {
      return result;
    }
    // Errors beyond the spec's are let pass, but here they are the departure.
    if (result.outcome == Outcome::kPass && known->rules.empty() &&
        known->expected.is_rejection()) {
      result.outcome = Outcome::kFalseError;
      result.detail = "it reports an error that the spec does not have";
    }
    return is_departure(result.outcome) ? as_known(std::move(result), *known) : result;
  }

  void excuse_mended_quirks(const Trial& trial, Result& result, Oracle& oracle) {
    const ImplementationRecord& tool = trial.profile().record;
    const bool had_failed = result.outcome != Outcome::kPass;
    const bool is_expected_to_fail = trial.known_outcome || trial.record->departure;
    for (const Rule* quirk :
         mended_quirks(*trial.subject, is_expected_to_fail, trial.profile(), result, oracle)) {
      result = {.detail = describe_mending(*quirk),
                .observed = std::move(result.observed),
                .seconds = result.seconds,
                .cached = result.cached};
      // It passes by not doing what the case says, so it shows nothing of the case's rules.
      if (had_failed) result.evidence.emplace();
      notes_.add(fmt::format("{} {}: {}", tool.name, tool.version, result.detail),
                 trial.record->id);
    }
  }

  void finish_observed(Trial& trial, Result result, Oracle& oracle) {
    // Nothing but the case itself has a say on one that names a crate.
    if (!trial.needed_crate.empty()) return finish(trial, std::move(result));
    excuse_mended_quirks(trial, result, oracle);
    // `lowered` is the referee's own work, so a second opinion would only repeat the first.
    if (options_.referee != nullptr && !trial.known_outcome &&
        trial.profile().record.family != "lowered") {
      options_.referee->review(*trial.subject, *trial.record, trial.profile(), result, oracle);
    }
    if (result.outcome != trial.known_outcome) {
      retry_.review(*trial.subject, trial.record->expected.value(), *trial.implementation, result,
                    oracle);
    }
    if (result.at_fault.empty()) {
      result.at_fault =
          rules_at_fault(*trial.subject, *trial.record, trial.profile(), result, oracle);
    }
    finish(trial, std::move(result));
  }

  void finish(Trial& trial, Result result) {
    *trial.result = std::move(result);
    trial.request.reset();
    progress_.report(*trial.record, trial.profile().record, *trial.result);
  }

  const ExamOptions& options_;
  std::vector<Oracle>& oracles_;
  RunNotes& notes_;
  std::vector<Trial> trials_;
  Cache cache_;
  LazyCompiler rustc_;
  StableRetry retry_{
      [this](const Implementation& tool, const Request& request) { return ask(tool, request); }};
  ProgressCounter progress_;
};

}  // namespace

ImplementationRecord oracle_record() {
  ImplementationRecord record{.name = "oracle", .family = "oracle", .banner = "fieldspec's oracle"};
  for (const Proposal* proposal : all_proposals().subspan(1))
    record.specs.emplace_back(proposal->name);
  return record;
}

Examiner::Examiner(ExamOptions options) : options_(std::move(options)) {
  options_.jobs = std::clamp(options_.jobs, 1, kMostJobs);
  oracles_.resize(static_cast<std::size_t>(options_.jobs));
}

std::vector<CaseRecord> Examiner::examine(std::span<const Case> cases,
                                          const Implementations& implementations,
                                          const ResultPlaces& known_failures) {
  auto on_result = std::exchange(options_.on_result, {});
  std::vector<CaseRecord> records = consult_oracle(cases);
  options_.on_result = std::move(on_result);
  consult_implementations(cases, records, implementations, known_failures);
  return records;
}

std::vector<CaseRecord> Examiner::consult_oracle(std::span<const Case> cases) {
  std::vector<CaseRecord> records(cases.size());
  const ImplementationRecord oracle = oracle_record();
  ProgressCounter progress(options_, cases.size());
  // The oracle never waits, so threads beyond the processors would only each load the library.
  parallel_for(
      cases.size(), std::min(options_.jobs, default_jobs()), options_.bounds.stop,
      [&](std::size_t item, std::size_t worker) {
        const auto start = std::chrono::steady_clock::now();
        auto [record, result] = assess(cases[item], oracles_[worker], options_.disabled_rules);
        result.seconds = seconds_since(start);
        progress.report(record, oracle, result);
        record.results = {std::move(result)};
        records[item] = std::move(record);
      },
      run_on_large_stack);
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (!records[i].results.empty()) continue;
    records[i] = blank_record(cases[i]);
    records[i].results = {unfinished()};
  }
  return records;
}

void Examiner::find_evidence(std::span<const Case> cases, std::span<CaseRecord> records,
                             std::span<const Profile> profiles) {
  const Cache cache(options_.cache ? std::optional(*options_.cache / "pins") : std::nullopt);
  parallel_for(
      cases.size(), std::min(options_.jobs, default_jobs()), options_.bounds.stop,
      [&](std::size_t item, std::size_t worker) {
        weigh_results(cases[item], profiles, records[item], cache, oracles_[worker]);
      },
      run_on_large_stack);
  discount_blind_rejections(profiles, records);
}

void Examiner::consult_implementations(std::span<const Case> cases, std::span<CaseRecord> records,
                                       const Implementations& implementations,
                                       const ResultPlaces& known_failures) {
  std::vector<Trial> trials;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    CaseRecord& record = records[i];
    const std::string crate = adopt_case_of_crate(cases[i], implementations, record);
    record.results.assign(implementations.size(),
                          record.expected ? unfinished() : Result(record.results.at(0)));
    for (std::size_t j = 0; j < implementations.size(); ++j) {
      const auto known = known_failures.find({i, j});
      const bool is_known = known != known_failures.end();
      trials.push_back({&cases[i], &record, implementations[j].get(), &record.results[j],
                        is_known ? std::optional(known->second) : std::nullopt, crate});
    }
  }
  TrialRunner(options_, oracles_, *notes_, std::move(trials)).run();
}

}  // namespace fieldspec
