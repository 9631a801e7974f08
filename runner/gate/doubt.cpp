#include "runner/gate/doubt.h"

#include <fmt/format.h>

#include <algorithm>

#include "runner/gate/judge.h"
#include "runner/gate/sight.h"

namespace fieldspec {
namespace {

bool is_rejected(const std::optional<Observation>& observed) {
  return observed && observed->kind == Observation::Kind::kRejected;
}

// Whether nothing in the case's own files says that the tool is wrong.
bool rests_on_oracle(const Case& subject, const Result& result) {
  switch (result.outcome) {
    case Outcome::kFalseError:
      return !subject.mode;
    case Outcome::kMissedError:
    case Outcome::kWrongError:
      return !subject.mode || (is_rejected(result.observed) && subject.annotations.empty());
    case Outcome::kWrongOutput:
      return !subject.output;
    case Outcome::kWrongExitCode:
      return subject.mode != Mode::kRunPass && !subject.exit_code;
    default:
      return false;
  }
}

// Whether the tool has the right verdict, and differs only in its lines or codes.
bool differs_in_details(const Result& result) {
  return (result.outcome == Outcome::kMissedError || result.outcome == Outcome::kWrongError) &&
         is_rejected(result.observed);
}

// The codes of its kind still do as well. With no code, any does.
Diagnostic allowing_code(Diagnostic error, const std::string& code) {
  error.code = code;
  if (code.empty()) error.kind = ErrorKind::kUncoded;
  return error;
}

// Cuts the oracle's errors down to what the case, the rule or the referee bears out.
class DemandTrimmer {
 public:
  DemandTrimmer(const Case& subject, const SecondOpinion& opinion, const Observation& by_tool)
      : subject_(subject), by_tool_(by_tool) {
    if (is_rejected(opinion.observed)) by_referee_ = opinion.observed->errors;
  }

  // Absent if nothing is to be demanded in its place.
  [[nodiscard]] std::optional<Diagnostic> trim(Diagnostic error) const {
    if (shows(by_referee_, error)) return error;
    const Rule& rule = *find_rule(error.rule);
    const Annotation* annotation = annotation_of(error);
    if (annotation == nullptr) {
      const bool is_denied = !by_referee_.empty() && refereeing_of(rule) != Refereeing::kNone;
      return is_denied ? std::nullopt : std::optional(error);
    }
    if (!annotation->line) error.line = 0;
    if (!annotation->code.empty() || error.code == rule.code) return error;
    if (const std::optional<std::string> code = referees_code(error)) {
      return allowing_code(error, *code);
    }
    return annotation->rule.empty() ? allowing_code(error, "") : error;
  }

 private:
  static bool shows(const std::vector<ObservedError>& errors, const Diagnostic& error) {
    return std::ranges::any_of(errors, [&](const ObservedError& each) {
      return reports(each, error, plain_profile(Sight()));
    });
  }

  [[nodiscard]] const Annotation* annotation_of(const Diagnostic& error) const {
    const Annotation* placeless = nullptr;
    for (const Annotation& each : subject_.annotations) {
      if (!each.line) placeless = &each;
      if (each.line && error.file == subject_.program.root.file && lies_on(*each.line, error))
        return &each;
    }
    return placeless;
  }

  // What the referee calls the error. Of several codes, one that the tool has too.
  [[nodiscard]] std::optional<std::string> referees_code(const Diagnostic& error) const {
    std::optional<std::string> found;
    for (const ObservedError& each : by_referee_) {
      const Diagnostic renamed = allowing_code(error, each.code);
      if (shows({each}, renamed) && (!found || shows(by_tool_.errors, renamed))) found = each.code;
    }
    return found;
  }

  const Case& subject_;
  const Observation& by_tool_;
  std::vector<ObservedError> by_referee_;
};

bool meets_confirmed_demands(const Case& subject, Expectation expected, const Profile& profile,
                             const SecondOpinion& opinion, const Observation& observed) {
  const DemandTrimmer trimmer(subject, opinion, observed);
  std::vector<Diagnostic> demands;
  for (const Diagnostic& error : expected.diagnostics) {
    if (std::optional<Diagnostic> demand = trimmer.trim(error)) demands.push_back(*demand);
  }
  if (demands.empty()) return false;
  expected.diagnostics = std::move(demands);
  return judge(subject, expected, profile, observed).outcome == Outcome::kPass;
}

Judgement judgement_behind(const Expectation& expected) {
  Judgement judgement{expected.is_rejection() ? Verdict::kReject : Verdict::kAccept,
                      expected.diagnostics};
  if (expected.not_run.empty()) {
    judgement.output = expected.output;
    judgement.exit_code = expected.exit_code;
  }
  return judgement;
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

void LazyReferee::review(const Case& subject, const CaseRecord& record, const Profile& profile,
                         Result& result, Oracle& oracle) const {
  const bool has_only_oracle = rests_on_oracle(subject, result);
  if (result.status != Status::kFailed || (!has_only_oracle && !differs_in_details(result))) return;
  const std::optional<Referee>& referee = open();
  if (!referee) {
    result.detail += "\nThere is no rustc on the PATH to confirm the oracle; --referee names one.";
    return;
  }
  const Expectation& expected = record.expected.value();
  const SecondOpinion opinion =
      referee->confirm(subject.program, subject.spec, judgement_behind(expected), oracle);
  if (differs_in_details(result) &&
      meets_confirmed_demands(subject, expected, profile, opinion, *result.observed)) {
    result = {.detail = fmt::format("only the oracle says that {}", result.detail),
              .observed = std::move(result.observed),
              .seconds = result.seconds,
              .cached = result.cached};
  } else if (has_only_oracle && opinion.result == SecondOpinion::Result::kDisagrees) {
    result.outcome = Outcome::kOracleInDoubt;
    result.status = Status::kError;
    result.detail = fmt::format("{}\nBut the referee, {}.\n{}", result.detail, opinion.detail,
                                kHowToReportDoubt);
  }
}

}  // namespace fieldspec
