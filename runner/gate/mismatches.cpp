#include "runner/gate/mismatches.h"

#include <fmt/format.h>

#include <algorithm>

#include "runner/gate/judge.h"
#include "runner/gate/phases.h"
#include "runner/implementations/outline.h"
#include "runner/system/regex.h"

namespace fieldspec {
namespace {

Verdict verdict_of(Mode mode) {
  if (mode == Mode::kUnspecified) return Verdict::kUnspecified;
  return Expectation{mode}.is_rejection() ? Verdict::kReject : Verdict::kAccept;
}

std::string phrase(const Diagnostic& diagnostic) {
  return fmt::format("{}{}{}: {}", diagnostic.rule, diagnostic.code.empty() ? "" : ", ",
                     diagnostic.code, diagnostic.message);
}

// A literal has one error for all its private fields, whether it names them or takes them.
bool is_rule_of(std::string_view rule, const Diagnostic& diagnostic) {
  if (rule == diagnostic.rule) return true;
  const Rule* named = find_rule(rule);
  return !diagnostic.labels.empty() && diagnostic.kind == ErrorKind::kPrivateField &&
         named != nullptr && named->error == diagnostic.kind;
}

std::string without_quoted_names(std::string_view text) {
  static const Regex kName = Regex::compile("`[^`]*`").value();
  return kName.replace_all(text, "``");
}

class CaseComparer {
 public:
  CaseComparer(const Case& subject, const Judgement& judgement)
      : subject_(subject), judgement_(judgement), is_annotated_(judgement.diagnostics.size()) {}

  CaseComparison compare() && {
    const std::vector<const Annotation*> unmatched = match_annotations();
    const bool has_verdict = compare_verdict();
    if (has_verdict) {
      for (const Annotation* annotation : unmatched) add_unmatched(*annotation);
      if (!subject_.annotations.empty() && !subject_.may_omit_errors) add_unannotated();
      if (judgement_.verdict == Verdict::kAccept) compare_execution();
    }
    result_.unmet_demands = result_.mismatches.size() + result_.further_error_lines.size() +
                            static_cast<std::size_t>(result_.lints_set_aside);
    if (!has_verdict) return std::move(result_);
    for (const std::string& rule : subject_.subjects) {
      if (std::ranges::count(judgement_.rules, rule, &RuleUse::rule) > 0) continue;
      add(fmt::format("the case is about {}, which the oracle does not apply to it", rule));
    }
    return std::move(result_);
  }

 private:
  // An annotation with a rule must be on the oracle's own line, or that of a label. One without may
  // have been written for rustc, which can point at any line of the construct, and has codes that
  // no rule fixes.
  [[nodiscard]] bool describes(const Annotation& annotation, const Diagnostic& diagnostic) const {
    if (!annotation.rule.empty() && !is_rule_of(annotation.rule, diagnostic)) return false;
    const bool is_code_right = subject_.dialect == Dialect::kRustc
                                   ? admits_code(diagnostic.kind, annotation.code)
                                   : annotation.code == diagnostic.code;
    if (!annotation.code.empty() && !is_code_right) return false;
    if (!annotation.line) return true;
    if (diagnostic.file != subject_.program.root.file) return false;
    return annotation.rule.empty()
               ? lies_on(*annotation.line, diagnostic)
               : *annotation.line == diagnostic.line ||
                     std::ranges::count(diagnostic.labels, *annotation.line, &Label::line) > 0;
  }

  // Gives those that describe no error of the oracle's, and are not set aside as lints.
  std::vector<const Annotation*> match_annotations() {
    std::vector<const Annotation*> unmatched;
    for (const Annotation& annotation : subject_.annotations) {
      bool is_found = false;
      for (std::size_t i = 0; i < is_annotated_.size(); ++i) {
        if (describes(annotation, judgement_.diagnostics[i])) is_annotated_[i] = is_found = true;
      }
      if (is_found) continue;
      if (annotation.may_be_lint) {
        ++result_.lints_set_aside;
      } else {
        unmatched.push_back(&annotation);
      }
    }
    return unmatched;
  }

  bool compare_verdict() {
    if (!subject_.mode || verdict_of(*subject_.mode) == judgement_.verdict) return true;
    // Lints were all that it failed for.
    if (judgement_.verdict == Verdict::kAccept && result_.lints_set_aside > 0 &&
        static_cast<std::size_t>(result_.lints_set_aside) == subject_.annotations.size()) {
      return true;
    }
    add(fmt::format("the case says {}, but the oracle's verdict under {} is {}",
                    to_string(*subject_.mode), subject_.spec.name(),
                    to_string(judgement_.verdict)));
    for (const Diagnostic& diagnostic : judgement_.diagnostics) {
      result_.mismatches.push_back(
          {place_of(diagnostic) + ": " + phrase(diagnostic), diagnostic.line});
    }
    return false;
  }

  // rustc recovers from an error and reports more, where the oracle leaves what depends on it
  // alone.
  [[nodiscard]] bool may_be_past_the_oracle(const Annotation& annotation) const {
    if (subject_.dialect != Dialect::kRustc || !annotation.rule.empty()) return false;
    const Phase own = row_of(kind_with_code(annotation.code)).phase;
    return std::ranges::any_of(judgement_.diagnostics, [&](const Diagnostic& found) {
      const bool is_beside = annotation.line && lies_on(*annotation.line, found);
      return found.phase < own || found.phase == Phase::kParsing ||
             (is_beside && count_on(found) > 1) || repeats(annotation, found);
    });
  }

  // The oracle may report a fault at its first place in a body, and rustc at each.
  [[nodiscard]] bool repeats(const Annotation& later, const Diagnostic& found) const {
    return std::ranges::any_of(subject_.annotations, [&](const Annotation& first) {
      return first.line < later.line && describes(first, found) && !first.text.empty() &&
             without_quoted_names(first.text) == without_quoted_names(later.text) &&
             lie_in_one_body(found.line, later.line.value_or(0));
    });
  }

  [[nodiscard]] bool lie_in_one_body(int first, int later) const {
    return std::ranges::any_of(
        outline_of(subject_.program.root, subject_.spec).bodies,
        [&](const auto& body) { return body.first.line <= first && later <= body.second.line; });
  }

  [[nodiscard]] std::ptrdiff_t count_on(const Diagnostic& found) const {
    return std::ranges::count_if(subject_.annotations, [&](const Annotation& each) {
      return each.line && lies_on(*each.line, found);
    });
  }

  void add_unmatched(const Annotation& annotation) {
    if (may_be_past_the_oracle(annotation)) {
      if (annotation.line) result_.further_error_lines.push_back(*annotation.line);
      return;
    }
    const std::string& what = annotation.rule.empty() ? annotation.code : annotation.rule;
    const int line = annotation.line.value_or(1);
    result_.mismatches.push_back(
        {fmt::format("{}:{}: the case expects {}, which the oracle does not find here",
                     subject_.program.root.file, line, what.empty() ? "an error" : what),
         line});
  }

  // A case that names no rule may have been written for rustc, which stops after a phase with
  // errors.
  [[nodiscard]] bool is_hidden_from_rustc(const Diagnostic& later) const {
    const auto names_rule = [](const Annotation& each) { return !each.rule.empty(); };
    if (std::ranges::any_of(subject_.annotations, names_rule)) return false;
    for (std::size_t i = 0; i < is_annotated_.size(); ++i) {
      if (is_annotated_[i] && may_hide(judgement_.diagnostics[i], later)) return true;
    }
    return false;
  }

  void add_unannotated() {
    for (std::size_t i = 0; i < is_annotated_.size(); ++i) {
      const Diagnostic& diagnostic = judgement_.diagnostics[i];
      if (is_annotated_[i] || is_hidden_from_rustc(diagnostic)) continue;
      result_.mismatches.push_back(
          {fmt::format("{}: the oracle finds an error that is not annotated ({})",
                       place_of(diagnostic), phrase(diagnostic)),
           diagnostic.line});
    }
  }

  void compare_execution() {
    if (judgement_.not_run) return;
    const bool wants_run = Expectation{subject_.mode.value_or(Mode::kCheckPass)}.is_run();
    if (!subject_.mode && subject_.checks.demands_pattern() &&
        judgement_.exit_code.value_or(0) == 0) {
      add("the case has an `error-pattern`, but under the oracle nothing fails");
    }
    if (!judgement_.exit_code || !judgement_.output) {
      if (wants_run) add("a library cannot be run; did you mean `build-pass`?");
      return;
    }
    const int code = *judgement_.exit_code;
    if (wants_run &&
        !(subject_.mode == Mode::kRunPass ? code == 0 : subject_.failure_codes.allow(code))) {
      add(fmt::format("the case says {}, but under the oracle the program exits with {}",
                      subject_.failure_codes.least > 1 ? "run-crash" : to_string(*subject_.mode),
                      code));
    } else if (subject_.exit_code && subject_.exit_code != code) {
      add(fmt::format("the case expects exit code {}, but under the oracle it is {}",
                      *subject_.exit_code, code));
    }
    if (!subject_.output) return;
    const std::string difference = subject_.checks.difference(OutputChecks::Stream::kStdout,
                                                              *subject_.output, *judgement_.output);
    if (!difference.empty()) add("the oracle's output is not the case's: " + difference);
  }

  void add(std::string_view message) {
    result_.mismatches.push_back({fmt::format("{}: {}", subject_.program.root.file, message)});
  }

  const Case& subject_;
  const Judgement& judgement_;
  std::vector<bool> is_annotated_;
  CaseComparison result_;
};

}  // namespace

CaseComparison compare_case(const Case& subject, const Judgement& judgement) {
  return CaseComparer(subject, judgement).compare();
}

std::string place_of(const Diagnostic& diagnostic) {
  return fmt::format("{}:{}:{}", diagnostic.file, diagnostic.line, diagnostic.column);
}

}  // namespace fieldspec
