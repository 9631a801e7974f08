// The first two parties: what a case says, held against what the oracle says.
#include "runner/gate/expectation.h"

#include <fmt/format.h>

#include <algorithm>

#include "reports/comparison.h"
#include "reports/summary.h"
#include "reports/text.h"
#include "runner/gate/judge.h"
#include "runner/gate/phases.h"

namespace fieldspec {
namespace {

// A way in which the case and the oracle differ.
struct Dispute {
  std::string message;
  int line = 1;
};

using Disputes = std::vector<Dispute>;

Verdict verdict_of(Mode mode) {
  if (mode == Mode::kUnspecified) return Verdict::kUnspecified;
  return Expectation{mode}.is_rejection() ? Verdict::kReject : Verdict::kAccept;
}

Mode mode_for(const Case& subject, const Judgement& judgement) {
  if (judgement.verdict == Verdict::kUnspecified) return Mode::kUnspecified;
  if (judgement.verdict == Verdict::kReject) {
    const bool needs_build =
        subject.mode == Mode::kBuildFail ||
        std::ranges::count(judgement.diagnostics, Stage::kBuild, &Diagnostic::stage) > 0;
    return needs_build ? Mode::kBuildFail : Mode::kCheckFail;
  }
  if (judgement.exit_code) return *judgement.exit_code == 0 ? Mode::kRunPass : Mode::kRunFail;
  return subject.mode == Mode::kCheckPass ? Mode::kCheckPass : Mode::kBuildPass;
}

std::string place_of(const Diagnostic& diagnostic) {
  return fmt::format("{}:{}:{}", diagnostic.file, diagnostic.line, diagnostic.column);
}

std::string phrase(const Diagnostic& diagnostic) {
  return fmt::format("{}{}{}: {}", diagnostic.rule, diagnostic.code.empty() ? "" : ", ",
                     diagnostic.code, diagnostic.message);
}

// An annotation with a rule must be on the oracle's own line. One without may have been written
// for rustc, which can point at any line of the construct.
bool describes(const Annotation& annotation, const Diagnostic& diagnostic, const Case& subject) {
  if (!annotation.rule.empty() && annotation.rule != diagnostic.rule) return false;
  if (!annotation.code.empty() && annotation.code != diagnostic.code) return false;
  if (!annotation.line) return true;
  if (diagnostic.file != subject.program.root.file) return false;
  return annotation.rule.empty() ? lies_on(*annotation.line, diagnostic)
                                 : *annotation.line == diagnostic.line;
}

void dispute_annotations(const Case& subject, const Judgement& judgement, Disputes& disputes) {
  if (subject.annotations.empty()) return;
  std::vector<bool> is_annotated(judgement.diagnostics.size());
  for (const Annotation& annotation : subject.annotations) {
    bool is_found = false;
    for (std::size_t i = 0; i < is_annotated.size(); ++i) {
      if (describes(annotation, judgement.diagnostics[i], subject))
        is_annotated[i] = is_found = true;
    }
    if (is_found) continue;
    const std::string what = annotation.rule + (annotation.rule.empty() ? annotation.code : "");
    const int line = annotation.line.value_or(1);
    disputes.push_back(
        {fmt::format("{}:{}: the case expects {}, which the oracle does not find here",
                     subject.program.root.file, line, what.empty() ? "an error" : what),
         line});
  }
  // A case that names no rule may have been written for rustc, which stops after a phase with
  // errors.
  const auto is_hidden_from_rustc = [&](const Diagnostic& later) {
    const auto names_rule = [](const Annotation& each) { return !each.rule.empty(); };
    if (std::ranges::any_of(subject.annotations, names_rule)) return false;
    for (std::size_t i = 0; i < is_annotated.size(); ++i) {
      if (is_annotated[i] && may_hide(judgement.diagnostics[i], later)) return true;
    }
    return false;
  };
  for (std::size_t i = 0; i < is_annotated.size(); ++i) {
    const Diagnostic& diagnostic = judgement.diagnostics[i];
    if (is_annotated[i] || is_hidden_from_rustc(diagnostic)) continue;
    disputes.push_back({fmt::format("{}: the oracle finds an error that is not annotated ({})",
                                    place_of(diagnostic), phrase(diagnostic)),
                        diagnostic.line});
  }
}

// Editors change line ends, and add or drop a last newline.
std::string as_saved(std::string_view output) {
  std::string text = replace_all(output, "\r\n", "\n");
  if (text.ends_with('\n')) text.pop_back();
  return text;
}

void dispute_execution(const Case& subject, const Judgement& judgement, Disputes& disputes) {
  const auto add = [&](std::string_view message) {
    disputes.push_back({fmt::format("{}: {}", subject.program.root.file, message)});
  };
  const bool wants_run = subject.mode == Mode::kRunPass || subject.mode == Mode::kRunFail;
  if (!judgement.exit_code || !judgement.output) {
    if (wants_run) add("a library cannot be run; did you mean `build-pass`?");
    return;
  }
  if (wants_run && (*judgement.exit_code == 0) != (subject.mode == Mode::kRunPass)) {
    add(fmt::format("the case says {}, but under the oracle the program exits with {}",
                    to_string(*subject.mode), *judgement.exit_code));
  } else if (subject.exit_code && subject.exit_code != judgement.exit_code) {
    add(fmt::format("the case expects exit code {}, but under the oracle it is {}",
                    *subject.exit_code, *judgement.exit_code));
  }
  if (subject.output && as_saved(*subject.output) != as_saved(*judgement.output)) {
    add("the oracle's output is not the case's: " +
        first_difference(as_saved(*subject.output), as_saved(*judgement.output)));
  }
}

Disputes find_disputes(const Case& subject, const Judgement& judgement) {
  const std::string& file = subject.program.root.file;
  Disputes disputes;
  if (subject.mode && verdict_of(*subject.mode) != judgement.verdict) {
    disputes.push_back(
        {fmt::format("{}: the case says {}, but the oracle's verdict under {} is {}", file,
                     to_string(*subject.mode), subject.spec.name(), to_string(judgement.verdict))});
    for (const Diagnostic& diagnostic : judgement.diagnostics) {
      disputes.push_back({place_of(diagnostic) + ": " + phrase(diagnostic), diagnostic.line});
    }
    return disputes;
  }
  dispute_annotations(subject, judgement, disputes);
  if (judgement.verdict == Verdict::kAccept) dispute_execution(subject, judgement, disputes);
  for (const std::string& rule : subject.subjects) {
    if (std::ranges::find(judgement.rules, rule, &RuleUse::rule) != judgement.rules.end()) continue;
    disputes.push_back({fmt::format(
        "{}: the case is about {}, which the oracle does not apply to it", file, rule)});
  }
  return disputes;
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

Result weigh(const Case& subject, Judgement judgement, CaseRecord& record) {
  if (judgement.verdict == Verdict::kUnsupported) {
    const Diagnostic& gap = judgement.diagnostics.at(0);
    record.line = std::max(gap.line, 1);
    const std::string why = "unsupported by the oracle: " + gap.message;
    return is_written_for_oracle(subject) ? bad_case(place_of(gap) + ": " + why) : skipped(why);
  }
  record.rules = judgement.rules;
  record.subjects = subject.subjects.empty() ? deciding_rules(judgement) : subject.subjects;
  if (const Disputes disputes = find_disputes(subject, judgement); !disputes.empty()) {
    std::string detail;
    for (const Dispute& dispute : disputes) {
      detail += (detail.empty() ? "" : "\n") + dispute.message;
      if (record.line == 1) record.line = std::max(dispute.line, 1);
    }
    record.subjects.clear();
    return bad_case(detail);
  }
  if (!judgement.diagnostics.empty() &&
      judgement.diagnostics[0].file == subject.program.root.file) {
    record.line = judgement.diagnostics[0].line;
  }
  record.expected = {mode_for(subject, judgement), std::move(judgement.diagnostics),
                     std::move(judgement.output), judgement.exit_code};
  return {};
}

}  // namespace

CheckOptions check_options(const Case& subject) {
  const bool may_run =
      !subject.mode || subject.mode == Mode::kRunPass || subject.mode == Mode::kRunFail;
  return {.spec = subject.spec, .run = may_run};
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
      assessment.result = weigh(subject, oracle.check(subject.program, options), assessment.record);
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
  record.sources.push_back({subject.program.root.file, subject.program.root.text});
  for (const CrateSource& dependency : subject.program.dependencies) {
    record.sources.push_back({dependency.file, dependency.text});
  }
  return record;
}

}  // namespace fieldspec
