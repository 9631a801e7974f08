// The names of the record's enumerators.
#include "reports/record.h"

#include <array>

namespace fieldspec {
namespace {

using namespace std::string_view_literals;

constexpr auto spellings(Mode /*unused*/) {
  return std::array{"check-pass"sv, "build-pass"sv, "run-pass"sv,   "run-fail"sv,
                    "check-fail"sv, "build-fail"sv, "unspecified"sv};
}

constexpr auto spellings(Observation::Kind /*unused*/) {
  return std::array{"accepted"sv, "rejected"sv, "crashed"sv, "timed-out"sv};
}

constexpr auto spellings(Outcome /*unused*/) {
  return std::array{"pass"sv,
                    "skipped"sv,
                    "bad-case"sv,
                    "false-error"sv,
                    "missed-error"sv,
                    "wrong-error"sv,
                    "wrong-output"sv,
                    "wrong-exit-code"sv,
                    "changed-meaning"sv,
                    "no-feature"sv,
                    "crash"sv,
                    "timeout"sv,
                    "missing-default"sv,
                    "oracle-in-doubt"sv,
                    "unformatted"sv,
                    "ignored-default"sv,
                    "not-the-feature"sv};
}

constexpr auto spellings(Status /*unused*/) {
  return std::array{"passed"sv,  "skipped"sv, "known"sv, "failed"sv,
                    "changed"sv, "fixed"sv,   "error"sv};
}

constexpr auto spellings(Depth /*unused*/) { return std::array{"parse"sv, "check"sv, "run"sv}; }

constexpr auto spellings(Stage /*unused*/) { return std::array{"parse"sv, "check"sv, "build"sv}; }

constexpr auto spellings(Phase /*unused*/) {
  return std::array{"parsing"sv, "names"sv,       "types"sv,
                    "bodies"sv,  "late-checks"sv, "instantiation"sv};
}

template <typename Enum>
std::string_view spelling(Enum value) {
  return spellings(value).at(static_cast<std::size_t>(value));
}

}  // namespace

template <typename Enum>
std::vector<std::string_view> names_of() {
  constexpr auto kNames = spellings(Enum{});
  return {kNames.begin(), kNames.end()};
}

template std::vector<std::string_view> names_of<Mode>();
template std::vector<std::string_view> names_of<Observation::Kind>();
template std::vector<std::string_view> names_of<Outcome>();
template std::vector<std::string_view> names_of<Status>();
template std::vector<std::string_view> names_of<Depth>();
template std::vector<std::string_view> names_of<Stage>();
template std::vector<std::string_view> names_of<Phase>();

std::string_view to_string(Mode mode) { return spelling(mode); }
std::string_view to_string(Observation::Kind kind) { return spelling(kind); }
std::string_view to_string(Outcome outcome) { return spelling(outcome); }
std::string_view to_string(Status status) { return spelling(status); }
std::string_view to_string(Depth depth) { return spelling(depth); }
std::string_view to_string(Stage stage) { return spelling(stage); }
std::string_view to_string(Phase phase) { return spelling(phase); }

bool Expectation::is_rejection() const {
  return mode == Mode::kCheckFail || mode == Mode::kBuildFail;
}

bool Expectation::is_acceptance() const { return !is_rejection() && mode != Mode::kUnspecified; }

bool is_departure(Outcome outcome) {
  return outcome != Outcome::kPass && outcome != Outcome::kSkipped &&
         outcome != Outcome::kBadCase && outcome != Outcome::kOracleInDoubt;
}

bool fails_gate(Status status) {
  return status != Status::kPassed && status != Status::kSkipped && status != Status::kKnown;
}

}  // namespace fieldspec
