#include "runner/search/laws.h"

#include <fmt/format.h>

#include <algorithm>

#include "oracle/specs/flow_hooks.h"
#include "oracle/specs/stable.h"
#include "oracle/specs/stable_answers.h"
#include "reports/text.h"
#include "runner/search/dialect.h"

namespace fieldspec::search {
namespace {

// Whether some `let` ends before any of these characters: `=` for a value, and `:` for a type.
bool has_let_without(std::string_view text, std::string_view marks) {
  for (std::size_t at = text.find("let "); at != std::string_view::npos;
       at = text.find("let ", at + 1)) {
    if (text.find(';', at) < text.find_first_of(marks, at)) return true;
  }
  return false;
}

// Whether stable Rust's error is about a construct that the spec adds. This is told apart from the
// spec's own rules, so that a rule which reaches too far cannot excuse itself.
bool is_about_proposal(const Diagnostic& error, const Dialect& dialect, const Program& program,
                       Verdict under_spec) {
  const Rule* rule = find_rule(error.rule);
  if (rule == &stable::kNoFieldDefault) return dialect.has_defaults();
  if (rule == &stable::kLiteralBareRest) return dialect.has_rest;
  if (rule == &stable::kDeriveUnitVariant) return dialect.derives_any_variant;
  if (rule == &stable::kInitWhole) return dialect.builds_piecemeal;
  // A value with no fields is complete with no assignment, so its use may be a use of the proposal.
  if (rule == &stable::kInitDefinite) {
    return dialect.builds_piecemeal && under_spec == Verdict::kUnspecified;
  }
  if (rule == &stable::kGrammar || rule == &stable::kMacroExpansion) {
    const std::vector<std::string_view> lines = split_lines(program.root.text);
    const auto line = static_cast<std::size_t>(error.line - 1);
    return (dialect.has_underscore || dialect.infers_literals) && line < lines.size() &&
           std::ranges::count(split_words(lines[line], " (){},&"), "_") > 0;
  }
  // Before it sees that a variable has no value, stable Rust may want its type, or want to drop the
  // old value of its field in a constant.
  const std::string& text = program.root.text;
  return dialect.builds_piecemeal &&
         ((error.kind == ErrorKind::kUnknownType && has_let_without(text, "=:")) ||
          (error.kind == ErrorKind::kDropInConstant && has_let_without(text, "=")));
}

std::string reason_of(const Judgement& judgement) {
  return judgement.diagnostics.empty() ? "" : " by " + judgement.diagnostics.front().rule;
}

std::optional<Breach> difference_from_stable(const Judgement& stable, const Judgement& judgement) {
  if (stable.verdict != judgement.verdict) {
    return Breach{
        fmt::format("not conservative: {}{} becomes {}{}", to_string(stable.verdict),
                    reason_of(stable), to_string(judgement.verdict), reason_of(judgement)),
        "the program uses nothing of the proposal, but its verdict changes"};
  }
  if (stable.output == judgement.output && stable.exit_code == judgement.exit_code) return {};
  return Breach{"not conservative: another output",
                "the program uses nothing of the proposal, but behaves differently"};
}

// The referee's rewriting writes each such value as a full literal of the same type. Stable Rust
// has one way to check that, which the oracle has been held to by rustc.
void compare_with_literals(const Program& program, const Spec& spec, const CheckOptions& as_stable,
                           Oracle& oracle, LawCheck& check) {
  const RefereeInput twin = oracle.lower_for_referee(program, spec, as_stable.disabled_rules);
  if (!twin.program) return;
  const Judgement judgement = oracle.check(*twin.program, as_stable);
  check.has_twin = judgement.verdict != Verdict::kUnsupported;
  if (judgement.verdict != Verdict::kReject) return;
  const Diagnostic& error = judgement.diagnostics.front();
  check.breach = {fmt::format("not like a literal: {} {}", error.rule, error.code),
                  "the program is accepted, but not with its values written as full literals"};
}

}  // namespace

LawCheck check_laws(const Program& program, const Spec& spec,
                    const std::vector<std::string>& disabled_rules, Oracle& oracle) {
  LawCheck check;
  try {
    check.judgement = oracle.check(
        program, {.spec = spec, .disabled_rules = disabled_rules, .runs_unguarded = true});
    if (spec.proposals().size() == 1) return check;
    const Spec stable_spec = Spec::parse("stable");
    const Judgement stable = oracle.check(program, {.spec = stable_spec});
    const Dialect dialect(spec);
    check.is_plain = stable.verdict != Verdict::kUnsupported &&
                     std::ranges::none_of(stable.diagnostics, [&](const Diagnostic& error) {
                       return is_about_proposal(error, dialect, program, check.judgement.verdict);
                     });
    if (check.is_plain) {
      check.breach = difference_from_stable(stable, check.judgement);
    } else if (check.judgement.verdict == Verdict::kAccept) {
      compare_with_literals(program, spec, {stable_spec, false, disabled_rules}, oracle, check);
    }
  } catch (const SoundnessError& error) {
    check.judgement.verdict = Verdict::kAccept;
    check.breach = {"not sound: " + error.breach, "the program has no `unsafe`, and is accepted"};
  } catch (const LimitError&) {
    check.judgement.verdict = Verdict::kUnsupported;
  }
  return check;
}

}  // namespace fieldspec::search
