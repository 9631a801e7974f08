// The record of a run: all that any report needs, with no reference back to the files.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "oracle/program.h"

namespace fieldspec {

enum class Mode : std::uint8_t {
  kCheckPass,
  kBuildPass,
  kRunPass,
  kRunFail,
  kCheckFail,
  kBuildFail,
  kUnspecified,
};

// What a case demands of an implementation, once the case and the oracle agree.
struct Expectation {
  Mode mode = Mode::kCheckPass;
  std::vector<Diagnostic> diagnostics = {};  // The errors, or the open questions.
  std::optional<std::string> output = {};    // Where the program is to be run.
  std::optional<int> exit_code = {};
  // What stopped the oracle from running a valid program. Any output then comes from the case.
  std::string not_run = {};
  // Lines on which the case expects more errors of rustc, which goes on where the oracle stops.
  std::vector<int> further_error_lines = {};

  [[nodiscard]] bool is_run() const { return mode == Mode::kRunPass || mode == Mode::kRunFail; }
  [[nodiscard]] bool is_rejection() const;
  [[nodiscard]] bool is_acceptance() const;
};

struct ObservedError {
  std::string file = {};  // As the case names it. Empty if the error has no place.
  int line = 0;
  int column = 0;
  std::string code = {};
  std::string message = {};
  // Further lines of the file on which the error lies, such as the calls of the macros around it.
  std::vector<int> other_lines = {};

  friend bool operator==(const ObservedError&, const ObservedError&) = default;
};

struct SourceText {
  std::string file;
  std::string text;

  friend bool operator==(const SourceText&, const SourceText&) = default;
};

// One of several programs that a tool made of a case, such as the fix of one lint.
struct Rewrite {
  std::string name;
  std::string text;
  std::vector<SourceText> files = {};  // The other files that it changed or added.

  friend bool operator==(const Rewrite&, const Rewrite&) = default;
};

// What an implementation did with a program.
struct Observation {
  enum class Kind : std::uint8_t { kAccepted, kRejected, kCrashed, kTimedOut };

  Kind kind = Kind::kAccepted;
  std::vector<ObservedError> errors = {};
  std::optional<std::string> output = {};  // Of the program, if it was run.
  std::optional<int> exit_code = {};
  std::optional<std::string> rewritten = {};  // What a formatter made of the program.
  std::string log = {};                       // What explains a crash or an error with no place.
  // What the compiler and the program wrote to standard error, if the case has a pattern for it.
  std::string compiler_stderr = {};
  std::string program_stderr = {};
  std::vector<Rewrite> rewrites = {};             // Each is judged as `rewritten` is.
  std::vector<std::string> absent_defaults = {};  // The fields whose default it does not show.
  std::string declined = {};  // Why the program turned out to be nothing to judge the tool on.
  // Lints that were errors until they were forced down, so that they would not decide the verdict.
  std::vector<ObservedError> lints = {};
  // If not empty, the tool failed so on a batch, and nothing was observed of this program.
  std::string batch_fault = {};
  std::optional<bool> construct = {};  // Whether what a macro builds equals what the defaults give.
  bool fails_in_stable = false;        // The tool fails as well on the program in stable Rust.

  friend bool operator==(const Observation&, const Observation&) = default;
};

// How an observation compares with the expectation. Baselines hold these.
enum class Outcome : std::uint8_t {
  kPass,
  kSkipped,         // Not put to the implementation.
  kBadCase,         // The case cannot be read, or it and the oracle disagree.
  kFalseError,      // A valid program was rejected.
  kMissedError,     // An error that the spec demands was not reported.
  kWrongError,      // Rejected, but in another place or with another code.
  kWrongOutput,     // The program printed something else.
  kWrongExitCode,   // The program ended in another way.
  kChangedMeaning,  // What a rewriter wrote has another verdict or output.
  kNoFeature,       // The implementation does not have the feature at all.
  kCrash,
  kTimeout,
  kMissingDefault,  // Documentation does not show a public field's default.
  kOracleInDoubt,   // It differs from the oracle, and so does the referee.
  kUnformatted,     // A formatter tidies the program only without its defaults.
  kIgnoredDefault,  // What a macro builds with nothing supplied is not what the defaults give.
  kNotTheFeature,   // It fails on a valid program, and also on that program in stable Rust.
};

// What an outcome means for the gate, given the baseline.
enum class Status : std::uint8_t {
  kPassed,
  kSkipped,
  kKnown,    // Fails as the baseline says.
  kFailed,   // Fails, and is not in the baseline.
  kChanged,  // Is in the baseline, but fails in another way, or is now skipped.
  kFixed,    // Is in the baseline, but passes.
  kError,    // The case itself is bad, or the oracle is in doubt.
};

// One case put to one implementation.
struct Result {
  Outcome outcome = Outcome::kPass;
  Status status = Status::kPassed;
  std::string detail = {};  // What went wrong, or why the case was skipped.
  std::string seen = {};    // Tells failures with one outcome apart: error codes, an exit code.
  std::optional<Observation> observed = {};
  std::string known_as = {};  // The baseline's outcome and `seen`, if it lists the case.
  std::string reason = {};    // The baseline's reason.
  std::string repeat = {};    // A shell command that repeats just this.
  double seconds = 0;
  bool cached = false;
  // The rules that a failure is charged to, where they are fewer than the case's subjects.
  std::vector<std::string> at_fault = {};
  // Of a skip: the case needs a spec or a depth that the implementation does not claim.
  bool is_out_of_scope = false;
  // The rules whose breach would have changed what was observed of this tool. The result counts
  // for or against no other. Absent in a record that does not say.
  std::optional<std::vector<std::string>> evidence = {};
  // What went wrong, in phrases that name nothing of the case. Reports group failures by them.
  std::vector<std::string> causes = {};
  std::string difference = {};  // Between the program and what a rewriter made of it.
  bool is_unchanged = false;    // A rewriter left the program as it was.
  // Checks that the proposal does not demand, and that are scored apart. Absent if not made.
  std::optional<bool> formatted = {};  // Whether a formatter tidied the program.
  std::optional<bool> construct = {};  // Whether a macro's value equals that of the defaults.
  // Of a failure: `new`, `renamed` or `changed`, if the baseline was not blessed on this very case.
  std::string case_change = {};
  // How far a failure goes, in words that tell a worse one with the same outcome and `seen`.
  std::string extent = {};
};

// What a test of rustc's expects, where that is a known departure from the spec.
struct ExpectedDeparture {
  Expectation expected;
  std::vector<std::string> rules = {};  // Of the spec: those that it does not follow.
  std::string reason = {};
};

struct CaseRecord {
  std::string id;  // Unique in a run: `rfc3681/privacy/other-crate`, then `#revision` if any.
  std::string spec = {};
  std::vector<SourceText> sources = {};      // The case's own file, then its auxiliary crates.
  std::optional<Expectation> expected = {};  // Absent if the case is bad or cannot be judged.
  int line = 1;                              // The line that a failure is best shown on.
  std::vector<RuleUse> rules = {};           // Every rule that the oracle applied.
  // The rules that the case is about: those broken or left open, or else those of its own
  // proposals that held. A failure is charged to these, unless its result names fewer.
  std::vector<std::string> subjects = {};
  std::vector<Result> results = {};  // One for each implementation of the run, in order.
  // The rules that a compiler could not break and still pass the case. Absent if not measured.
  std::optional<std::vector<std::string>> pins = {};
  int lints_set_aside = 0;  // Annotations of lints that the oracle does not model.
  std::optional<ExpectedDeparture> departure = {};
};

enum class Depth : std::uint8_t { kParse, kCheck, kRun };

struct ImplementationRecord {
  std::string name;          // Unique in a run: `rustc+nightly`.
  std::string family = {};   // Names the baseline: `rustc`.
  std::string version = {};  // As baselines name it: `1.95`.
  std::string banner = {};   // As the tool states it.
  Depth depth = Depth::kRun;
  std::vector<std::string> specs = {};  // The proposals that it claims, beside `stable`.
  std::string build = {};               // In a shard, a digest of the tool's files.
  std::string cache_off = {};           // Why the cache was not used, if it was asked for.
  std::string remark = {};              // What a reader must know of how it is judged.
  std::string kind = {};                // Such as `parser`. Empty in a record that does not say.
};

struct Shard {
  int index = 1;  // From 1.
  int count = 1;
};

struct RunRecord {
  std::string corpus = {};  // A digest of the whole selection, the same in each of its shards.
  Shard shard = {};
  bool complete = true;      // False if the run was interrupted: unfinished results are skips.
  std::string started = {};  // ISO 8601, UTC.
  double seconds = 0;
  std::vector<std::string> notes = {};  // For the reader, such as which baseline stood in.
  std::vector<ImplementationRecord> implementations = {};
  std::vector<CaseRecord> cases = {};  // Sorted by id.
  std::optional<int> max_skips = {};   // For each implementation, of the skips within its scope.
  std::string error = {};              // If not empty, why the job could not be done.
};

// The names used in reports, baselines and directives: `run-pass`, `missed-error`.
std::string_view to_string(Mode mode);
std::string_view to_string(Observation::Kind kind);
std::string_view to_string(Outcome outcome);
std::string_view to_string(Status status);
std::string_view to_string(Depth depth);
std::string_view to_string(Stage stage);
std::string_view to_string(Phase phase);

// Every such name, in the order of the enumerators.
template <typename Enum>
std::vector<std::string_view> names_of();

template <typename Enum>
std::optional<Enum> from_string(std::string_view name) {
  const std::vector<std::string_view> names = names_of<Enum>();
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names[i] == name) return static_cast<Enum>(i);
  }
  return std::nullopt;
}

// Whether the implementation failed on the case, known or not. A baseline may list these.
bool is_departure(Outcome outcome);
bool fails_gate(Status status);

}  // namespace fieldspec
