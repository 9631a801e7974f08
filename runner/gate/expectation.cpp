// The first two parties: what a case says, held against what the oracle says.
#include "runner/gate/expectation.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "reports/comparison.h"
#include "runner/gate/judge.h"
#include "runner/gate/mismatches.h"
#include "runner/implementations/rustc.h"

namespace fieldspec {
namespace {

constexpr std::string_view kQuirksOverlay = "rustc-quirks";

// A valid program that the oracle could not run is run only if the case says what to expect of it.
Expectation expectation_without_run(const Case& subject, const std::string& not_run) {
  const Mode mode = subject.mode.value_or(Mode::kRunPass);
  const bool says_run = subject.mode && Expectation{mode}.is_run();
  if (!says_run && !subject.output && !subject.checks.has_patterns())
    return {.mode = Mode::kBuildPass, .not_run = not_run};
  return {mode,
          {},
          subject.output,
          mode == Mode::kRunPass ? std::optional(0) : subject.exit_code,
          not_run};
}

// A case that was written for fieldspec must be within the oracle's reach. One that was not, such
// as a test of rustc's, is only skipped.
bool is_written_for_oracle(const Case& subject) {
  return (subject.names_spec && subject.mode) ||
         std::ranges::any_of(subject.annotations,
                             [](const Annotation& a) { return !a.rule.empty(); });
}

Result bad_case(std::string detail) {
  return {.outcome = Outcome::kBadCase, .status = Status::kError, .detail = std::move(detail)};
}

// Holds the case against the oracle, and fills in its record.
class Assessor {
 public:
  Assessor(const Case& subject, CheckOptions options, Oracle& oracle, CaseRecord& record)
      : subject_(subject), options_(std::move(options)), oracle_(oracle), record_(record) {}

  Result assess() {
    const Judgement judgement = judge_program(subject_, options_, oracle_);
    if (judgement.verdict == Verdict::kUnsupported) return unsupported(judgement);
    record_.rules = judgement.rules;
    const CaseComparison comparison = compare_case(subject_, judgement);
    if (comparison.mismatches.empty()) {
      accept(judgement, comparison);
      return {};
    }
    if (std::optional<Result> result = assess_as_departure(judgement)) return std::move(*result);
    if (const std::optional<Case> marked = with_feature_lints_marked()) {
      return Assessor(*marked, options_, oracle_, record_).assess();
    }
    if (subject_.is_known_bug) return skipped("it is a `known-bug` that no known quirk explains");
    std::string detail;
    for (const Mismatch& mismatch : comparison.mismatches) {
      detail += (detail.empty() ? "" : "\n") + mismatch.message;
      if (record_.line == 1) record_.line = std::max(mismatch.line, 1);
    }
    return bad_case(detail);
  }

 private:
  Result unsupported(const Judgement& judgement) {
    const Diagnostic& gap = judgement.diagnostics.at(0);
    record_.line = std::max(gap.line, 1);
    const std::string why = "unsupported by the oracle: " + gap.message;
    return is_written_for_oracle(subject_) ? bad_case(place_of(gap) + ": " + why) : skipped(why);
  }

  void accept(const Judgement& judgement, const CaseComparison& comparison) {
    record_.subjects = subject_.subjects.empty() ? deciding_rules(judgement) : subject_.subjects;
    if (!judgement.diagnostics.empty() &&
        judgement.diagnostics[0].file == subject_.program.root.file) {
      record_.line = judgement.diagnostics[0].line;
    }
    record_.expected = expectation_of(subject_, judgement);
    record_.expected->further_error_lines = comparison.further_error_lines;
    record_.lints_set_aside = comparison.lints_set_aside;
  }

  // A test of rustc's says what rustc does. If that is what the quirks predict, the test is sound,
  // and shows a departure.
  std::optional<Result> assess_as_departure(const Judgement& by_spec) {
    const std::optional<Spec> joined = with_quirks(subject_.spec);
    if (!joined || (subject_.dialect != Dialect::kRustc && !subject_.is_known_bug))
      return std::nullopt;
    CheckOptions options = options_;
    options.spec = *joined;
    // The feature's lint is no departure, and its annotations are set aside like any other lint's.
    options.disabled_rules.emplace_back(kOverridesLintRule);
    const Judgement by_quirks = judge_program(subject_, options, oracle_);
    if (by_quirks.verdict == Verdict::kUnsupported) return unsupported(by_quirks);
    const CaseComparison comparison = compare_case(subject_, by_quirks);
    if (!comparison.mismatches.empty()) return std::nullopt;
    // Where the spec leaves a question open, rustc's answer departs from nothing.
    if (by_spec.verdict == Verdict::kUnspecified) {
      accept(by_quirks, comparison);
      return Result();
    }
    accept(by_spec, {.lints_set_aside = comparison.lints_set_aside});
    ExpectedDeparture& known =
        record_.departure.emplace(ExpectedDeparture{expectation_of(subject_, by_quirks)});
    known.expected.further_error_lines = comparison.further_error_lines;
    name_quirks(by_spec, by_quirks, options);
    return as_known(departure(outcome_of(by_spec, by_quirks), "the test expects what rustc does"),
                    known);
  }

  // An annotation need not quote the feature's lint, since the quirks say where that fires. Absent
  // if they tell nothing new.
  std::optional<Case> with_feature_lints_marked() {
    const std::optional<Spec> joined = with_quirks(subject_.spec);
    if (!joined || subject_.dialect != Dialect::kRustc) return std::nullopt;
    std::optional<Case> marked;
    for (const Diagnostic& error : oracle_.check(subject_.program, {*joined, false}).diagnostics) {
      for (std::size_t i = 0;
           error.kind == ErrorKind::kDefaultOverridden && i < subject_.annotations.size(); ++i) {
        const Annotation& each = subject_.annotations[i];
        if (each.may_be_lint || !each.code.empty() || !lies_on(each.line.value_or(0), error))
          continue;
        if (!marked) marked = subject_;
        marked->annotations[i].may_be_lint = true;
      }
    }
    return marked;
  }

  // The quirks at work are those without which the case would not hold.
  void name_quirks(const Judgement& by_spec, const Judgement& by_quirks, CheckOptions options) {
    ExpectedDeparture& known = record_.departure.value();
    known.reason = "The test expects a known departure of rustc.";
    for (const RuleUse& use : by_quirks.rules) {
      if (find_rule(use.rule)->spec() != kQuirksOverlay) continue;
      options.disabled_rules.push_back(use.rule);
      if (!compare_case(subject_, judge_program(subject_, options, oracle_)).mismatches.empty()) {
        known.reason += fmt::format(" `{}`: {}", use.rule, find_rule(use.rule)->statement);
      }
      options.disabled_rules.pop_back();
    }
    for (const Diagnostic& error : by_spec.diagnostics) {
      if (std::ranges::count(by_quirks.diagnostics, error) > 0) continue;
      if (std::ranges::count(known.rules, error.rule) == 0) known.rules.push_back(error.rule);
    }
  }

  [[nodiscard]] Outcome outcome_of(const Judgement& by_spec, const Judgement& by_quirks) const {
    if (!record_.departure.value().rules.empty()) return Outcome::kMissedError;
    return by_quirks.diagnostics != by_spec.diagnostics ? Outcome::kFalseError
                                                        : Outcome::kWrongOutput;
  }

  const Case& subject_;
  CheckOptions options_;
  Oracle& oracle_;
  CaseRecord& record_;
};

void add_sources(const CrateSource& crate, CaseRecord& record) {
  record.sources.push_back({crate.file, crate.text});
  for (const ModuleFile& module : crate.modules) {
    record.sources.push_back({module_file_name(crate, module), module.text});
  }
}

}  // namespace

CheckOptions check_options(const Case& subject) {
  const bool may_run =
      !subject.mode || subject.mode == Mode::kRunPass || subject.mode == Mode::kRunFail;
  return {.spec = subject.spec, .run = may_run};
}

// compiletest never builds a `check-pass` test, so it meets no error that waits for instantiation.
Judgement judge_program(const Case& subject, const CheckOptions& options, Oracle& oracle) {
  Judgement judgement = oracle.check(subject.program, options);
  const auto is_late = [](const Diagnostic& each) { return each.stage == Stage::kBuild; };
  if (subject.dialect == Dialect::kRustc && subject.mode == Mode::kCheckPass &&
      judgement.verdict == Verdict::kReject &&
      std::ranges::all_of(judgement.diagnostics, is_late)) {
    judgement.verdict = Verdict::kAccept;
    judgement.diagnostics.clear();
  }
  return judgement;
}

Expectation expectation_of(const Case& subject, const Judgement& judgement) {
  Expectation expected{Mode::kUnspecified, judgement.diagnostics, judgement.output,
                       judgement.exit_code};
  if (judgement.verdict == Verdict::kReject) {
    const bool needs_build =
        subject.mode == Mode::kBuildFail ||
        std::ranges::count(judgement.diagnostics, Stage::kBuild, &Diagnostic::stage) > 0;
    expected.mode = needs_build ? Mode::kBuildFail : Mode::kCheckFail;
  } else if (judgement.verdict == Verdict::kAccept && judgement.not_run) {
    return expectation_without_run(subject, *judgement.not_run);
  } else if (judgement.verdict == Verdict::kAccept && judgement.exit_code) {
    expected.mode = *judgement.exit_code == 0 ? Mode::kRunPass : Mode::kRunFail;
  } else if (judgement.verdict == Verdict::kAccept) {
    const bool is_checked = subject.mode == Mode::kCheckPass || subject.mode == Mode::kCheckFail;
    expected.mode = is_checked ? Mode::kCheckPass : Mode::kBuildPass;
  }
  return expected;
}

Assessment assess(const Case& subject, Oracle& oracle,
                  const std::vector<std::string>& disabled_rules) {
  Assessment assessment{blank_record(subject)};
  if (!subject.problem.empty()) {
    assessment.result = bad_case(subject.problem);
  } else if (!subject.skip.empty()) {
    assessment.result = skipped(subject.skip);
  } else {
    CheckOptions options = check_options(subject);
    options.disabled_rules = disabled_rules;
    try {
      assessment.result = Assessor(subject, options, oracle, assessment.record).assess();
    } catch (const InputError& error) {
      assessment.result = bad_case(error.what());
    } catch (const std::logic_error& error) {
      assessment.result = bad_case(fmt::format("a fault in the oracle itself: {}", error.what()));
    }
  }
  return assessment;
}

CaseRecord blank_record(const Case& subject) {
  CaseRecord record{.id = subject.id, .spec = subject.spec.name(), .line = subject.problem_line};
  add_sources(subject.program.root, record);
  for (const CrateSource& dependency : subject.program.dependencies)
    add_sources(dependency, record);
  return record;
}

std::optional<Spec> with_quirks(const Spec& spec) {
  if (!spec.includes("rfc3681") || spec.includes(kQuirksOverlay)) return std::nullopt;
  return Spec::parse(fmt::format("{}+{}", spec.name(), kQuirksOverlay));
}

Spec without_quirks(const Spec& spec) {
  std::vector<std::string_view> names;
  for (const Proposal* proposal : spec.proposals()) {
    if (proposal->name != kQuirksOverlay) names.push_back(proposal->name);
  }
  return Spec::parse(fmt::format("{}", fmt::join(names, "+")));
}

Result as_known(Result result, const ExpectedDeparture& known) {
  result.status = Status::kKnown;
  result.reason = known.reason;
  if (!known.rules.empty()) result.at_fault = known.rules;
  return result;
}

}  // namespace fieldspec
