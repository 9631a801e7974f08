#include "runner/gate/doubt.h"

#include <fmt/format.h>

namespace fieldspec {
namespace {

// Whether nothing in the case's own files says that the tool is wrong.
bool rests_on_oracle(const Case& subject, const Result& result) {
  const bool was_rejected =
      result.observed && result.observed->kind == Observation::Kind::kRejected;
  switch (result.outcome) {
    case Outcome::kFalseError:
      return !subject.mode;
    case Outcome::kMissedError:
    case Outcome::kWrongError:
      return !subject.mode || (was_rejected && subject.annotations.empty());
    case Outcome::kWrongOutput:
      return !subject.output;
    case Outcome::kWrongExitCode:
      return subject.mode != Mode::kRunPass && !subject.exit_code;
    default:
      return false;
  }
}

}  // namespace

LazyReferee::LazyReferee(const std::optional<std::string>& program, const Bounds& bounds)
    : bounds_(bounds), is_opened_(program.has_value()) {
  if (program) referee_.emplace(program, bounds);
}

const std::optional<Referee>& LazyReferee::open() const {
  const std::lock_guard lock(mutex_);
  if (is_opened_) return referee_;
  is_opened_ = true;
  try {
    referee_.emplace(std::nullopt, bounds_);
  } catch (const MissingError&) {
    referee_.reset();
  }
  return referee_;
}

void LazyReferee::review(const Case& subject, const CaseRecord& record, Result& result,
                         Oracle& oracle) const {
  if (result.status != Status::kFailed || !rests_on_oracle(subject, result)) return;
  const std::optional<Referee>& referee = open();
  if (!referee) {
    result.detail += "\nThere is no rustc on the PATH to confirm the oracle; --referee names one.";
    return;
  }
  const Expectation& expected = record.expected.value();
  Judgement judgement{expected.is_rejection() ? Verdict::kReject : Verdict::kAccept,
                      expected.diagnostics};
  if (expected.not_run.empty()) {
    judgement.output = expected.output;
    judgement.exit_code = expected.exit_code;
  }
  const SecondOpinion opinion = referee->confirm(subject.program, subject.spec, judgement, oracle);
  if (opinion.result != SecondOpinion::Result::kDisagrees) return;
  result.outcome = Outcome::kOracleInDoubt;
  result.status = Status::kError;
  result.detail =
      fmt::format("{}\nBut the referee, {}.\n{}", result.detail, opinion.detail, kHowToReportDoubt);
}

}  // namespace fieldspec
