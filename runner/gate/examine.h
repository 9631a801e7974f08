// Putting cases to implementations: in parallel, through the cache, and in batches.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "oracle/oracle.h"
#include "reports/record.h"
#include "runner/baselines/apply.h"
#include "runner/cases/case.h"
#include "runner/gate/run_notes.h"
#include "runner/implementations/registry.h"
#include "runner/system/parallel.h"

namespace fieldspec {

class LazyReferee;

struct Progress {
  std::size_t done;
  std::size_t total;
  const CaseRecord& record;
  const ImplementationRecord& implementation;
  const Result& result;
};

struct ExamOptions {
  int jobs = default_jobs();
  Bounds bounds = {};
  bool batch = false;
  std::optional<std::filesystem::path> cache = {};  // Its folder.
  std::vector<std::string> disabled_rules = {};
  // Called for each finished result, from any thread but never from two at once.
  std::function<void(const Progress&)> on_result = {};
  // If there is one, it is asked before a failure is charged on the oracle's word alone.
  const LazyReferee* referee = nullptr;
  // The rustc that judges what a rewriter wrote where the oracle cannot. By default, the PATH's.
  std::optional<std::string> compiler = {};
};

// The oracle, where it stands in the place of an implementation.
ImplementationRecord oracle_record();

// Keeps an oracle for each thread, so use one for many calls.
class Examiner {
 public:
  explicit Examiner(ExamOptions options);

  // A record for each case, in order, with a result for each implementation; no baseline is
  // applied, but known failures are kept out of batches of modules. Once `bounds.stop` is set it
  // returns soon, and unfinished results are skips.
  std::vector<CaseRecord> examine(std::span<const Case> cases,
                                  const Implementations& implementations,
                                  const ResultPlaces& known_failures = {});

  // The two halves of `examine`. The first gives each record one result: the oracle's own.
  std::vector<CaseRecord> consult_oracle(std::span<const Case> cases);
  void consult_implementations(std::span<const Case> cases, std::span<CaseRecord> records,
                               const Implementations& implementations,
                               const ResultPlaces& known_failures = {});

  // Sets each record's `pins` and each result's `evidence`. `profiles` are those of the results.
  void find_evidence(std::span<const Case> cases, std::span<CaseRecord> records,
                     std::span<const Profile> profiles);

  // Of all calls so far.
  [[nodiscard]] std::vector<std::string> notes() const { return notes_->sentences(); }

 private:
  ExamOptions options_;
  std::vector<Oracle> oracles_;  // One for each worker.
  std::unique_ptr<RunNotes> notes_ = std::make_unique<RunNotes>();
};

}  // namespace fieldspec
