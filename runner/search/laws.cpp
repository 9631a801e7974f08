#include "runner/search/laws.h"

#include <fmt/format.h>

#include <algorithm>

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
bool is_about_proposal(const Diagnostic& error, const Dialect& dialect, const Program& program) {
  if (error.rule == "stable.field.no-default") return dialect.has_defaults();
  if (error.rule == "stable.literal.bare-rest") return dialect.has_rest;
  if (error.rule == "stable.derive.unit-variant") return dialect.derives_any_variant;
  if (error.rule == "stable.init.whole") return dialect.builds_piecemeal;
  if (error.rule == "stable.syntax.grammar" || error.rule == "stable.macro.expansion") {
    const std::vector<std::string_view> lines = split_lines(program.root.text);
    const auto line = static_cast<std::size_t>(error.line - 1);
    return (dialect.has_underscore || dialect.infers_literals) && line < lines.size() &&
           std::ranges::count(split_words(lines[line], " (){},&"), "_") > 0;
  }
  // Before it sees that a variable has no value, stable Rust may want its type, or want to drop the
  // old value of its field in a constant.
  const std::string& text = program.root.text;
  return dialect.builds_piecemeal && ((error.code == "E0282" && has_let_without(text, "=:")) ||
                                      (error.code == "E0493" && has_let_without(text, "=")));
}

// Only a default that has been parsed meets one of the proposals' rules for fields.
bool declares_default(const Judgement& judgement) {
  return std::ranges::any_of(judgement.rules, [](const RuleUse& use) {
    return !use.rule.starts_with("stable.") && use.rule.find(".field.") != std::string::npos;
  });
}

// A value with no fields is complete with no assignment, so its use may be a use of the proposal.
bool uses_fieldless(const Judgement& judgement) {
  return judgement.verdict == Verdict::kUnspecified &&
         judgement.diagnostics.front().rule == "gradual-init.use.fieldless";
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

}  // namespace

LawCheck check_laws(const Program& program, const Spec& spec,
                    const std::vector<std::string>& disabled_rules, Oracle& oracle) {
  LawCheck check;
  try {
    check.judgement = oracle.check(
        program, {.spec = spec, .disabled_rules = disabled_rules, .runs_unguarded = true});
    if (spec.proposals().size() == 1 || declares_default(check.judgement) ||
        uses_fieldless(check.judgement)) {
      return check;
    }
    const Judgement stable = oracle.check(program, {.spec = Spec::parse("stable")});
    const Dialect dialect(spec);
    check.is_plain = stable.verdict != Verdict::kUnsupported &&
                     std::ranges::none_of(stable.diagnostics, [&](const Diagnostic& error) {
                       return is_about_proposal(error, dialect, program);
                     });
    if (check.is_plain) check.breach = difference_from_stable(stable, check.judgement);
  } catch (const SoundnessError& error) {
    check.judgement.verdict = Verdict::kAccept;
    check.breach = {"not sound: " + error.breach, "the program has no `unsafe`, and is accepted"};
  } catch (const LimitError&) {
    check.judgement.verdict = Verdict::kUnsupported;
  }
  return check;
}

}  // namespace fieldspec::search
