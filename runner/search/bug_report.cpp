#include "runner/search/bug_report.h"

#include <fmt/format.h>

#include <algorithm>
#include <variant>

#include "reports/markdown_writer.h"
#include "reports/scores.h"
#include "reports/text.h"
#include "runner/compare.h"
#include "runner/gate/trial.h"
#include "runner/implementations/tool.h"

namespace fieldspec::search {
namespace {

std::vector<const CrateSource*> crates_of(const Program& program) {
  std::vector<const CrateSource*> crates;
  for (const CrateSource& crate : program.dependencies) crates.push_back(&crate);
  crates.push_back(&program.root);
  return crates;
}

std::string program_section(const Program& program) {
  std::string text = "## Program\n\n";
  for (const CrateSource* crate : crates_of(program)) {
    if (crate != &program.root)
      text += fmt::format("The crate {}:\n\n", markdown::code(crate->name));
    if (crate == &program.root && !program.dependencies.empty()) text += "The program:\n\n";
    text += markdown::code_block(crate->text, "rust");
    for (const ModuleFile& module : crate->modules) {
      text += fmt::format("Its file {}:\n\n{}", markdown::code(module.path),
                          markdown::code_block(module.text, "rust"));
    }
  }
  return text;
}

// The same disagreement over the program as a user would write it: each crate that needs the
// feature turns it on. It is judged again, so that the report's line numbers are those of the text
// that it shows.
Disagreement with_feature_attribute(const Disagreement& found, Arbiter& arbiter) {
  if (!found.subject.spec.includes("rfc3681")) return found;
  Case subject = found.subject;
  std::vector<CrateSource*> crates = {&subject.program.root};
  for (CrateSource& crate : subject.program.dependencies) crates.push_back(&crate);
  Oracle oracle;
  const CheckOptions options{.spec = subject.spec, .run = false};
  for (CrateSource* crate : crates) {
    crate->text = fmt::format("{}\n", trim(without_feature_attribute(crate->text)));
    crate->is_feature_gated = false;
    const Judgement with_feature = oracle.check(subject.program, options);
    crate->is_feature_gated = true;
    const bool is_stable = crates.size() > 1 && with_feature.verdict == Verdict::kAccept &&
                           oracle.check(subject.program, options).verdict == Verdict::kAccept;
    if (!is_stable) crate->text.insert(0, "#![feature(default_field_values)]\n");
  }
  const std::optional<Disagreement> again =
      Arbiter::disagreement_in(subject, arbiter.examine({&subject, 1}).front());
  return again && again->result.outcome == found.result.outcome ? *again : found;
}

std::string title_of(const Disagreement& found) {
  const Result& result = found.result;
  if (result.outcome == Outcome::kFalseError) {
    if (!result.observed || result.observed->errors.empty()) return "rejects a valid program";
    return "rejects a valid program: " + result.observed->errors.front().message;
  }
  if (result.outcome == Outcome::kMissedError || result.outcome == Outcome::kWrongError) {
    if (const Diagnostic* missed = error_at_fault(found.expected, result))
      return "misses an error: " + missed->message;
  }
  if (result.outcome == Outcome::kCrash) return "crashes on default field values";
  const std::string_view what = result.causes.empty() ? result.detail : result.causes.front();
  return fmt::format("departs from {}: {}", found.subject.spec.name(),
                     what.empty() ? to_string(result.outcome) : what);
}

std::string citation(const Rule& rule) {
  const Proposal& proposal = **std::ranges::find(all_proposals(), rule.spec(), &Proposal::name);
  std::string text = fmt::format("- {}, section \"{}\": {}", markdown::prose(proposal.title),
                                 markdown::prose(rule.section), markdown::prose(rule.statement));
  if (rule.strength == Strength::kProposed) text += " Only a non-normative section says so.";
  return text + "\n";
}

std::string expected_section(const Disagreement& found, const std::vector<std::string>& rules) {
  const Expectation& expected = found.expected;
  std::string text = "## Expected\n\n";
  if (expected.is_rejection()) {
    text += "The program is invalid.\n\n";
    for (const Diagnostic& error : expected.diagnostics) {
      text += fmt::format("- Line {}: {}{}\n", error.line, markdown::prose(error.message),
                          error.code.empty() ? "" : " (" + error.code + ")");
    }
  } else if (expected.output && !expected.output->empty()) {
    text += "The program is valid, and prints:\n\n" + markdown::code_block(*expected.output);
    text.pop_back();
  } else {
    text += expected.is_acceptance() ? "The program is valid.\n"
                                     : "The text leaves this program open.\n";
  }
  if (expected.exit_code.value_or(0) != 0) {
    text += fmt::format("\nIt exits with {}.\n", *expected.exit_code);
  }
  if (found.result.outcome == Outcome::kMissingDefault || is_beyond_demands(found.result.outcome))
    text += "\nThe RFC does not demand what the tool fails in; that is fieldspec's expectation.\n";
  if (!rules.empty())
    text += "\nThat follows from these rules, which are in fieldspec's words:\n\n";
  for (const std::string& id : rules) text += citation(*find_rule(id));
  return text + "\n";
}

std::string actual_section(const Result& result) {
  std::string text = fmt::format("## Actual\n\n{}{}{}\n\n", to_string(result.outcome),
                                 result.detail.empty() ? "" : ": ", markdown::prose(result.detail));
  if (!result.observed) return text;
  const Observation& observed = *result.observed;
  std::string errors;
  for (const ObservedError& error : observed.errors) {
    errors += fmt::format("line {}: error{}: {}\n", error.line,
                          error.code.empty() ? "" : "[" + error.code + "]", error.message);
  }
  const auto show = [&](std::string_view what, const std::string& block) {
    if (!block.empty()) text += fmt::format("{}:\n\n{}", what, markdown::code_block(block));
  };
  show("It reports", errors);
  show("It changes the program so", result.difference);
  show("It rewrites the program to", observed.rewritten.value_or(""));
  show("The program prints", observed.output.value_or(""));
  show("Its log", observed.log);
  if (result.outcome == Outcome::kMissedError && errors.empty()) text += "It reports no error.\n\n";
  return text;
}

std::string command_that_writes(const std::string& file, std::string text) {
  std::string end = "EOF";
  while (contains(text, end)) end += '_';
  if (!text.ends_with('\n')) text += '\n';
  const std::string folder = std::filesystem::path(file).parent_path();
  return (folder.empty() ? "" : fmt::format("mkdir -p {}\n", shell_quote(folder))) +
         fmt::format("cat > {0} <<'{1}'\n{2}{1}\n", shell_quote(file), end, text);
}

std::string repeat_section(const Disagreement& found, const Implementation& tool, Oracle& oracle) {
  const auto plan = plan_trial(found.subject, found.expected, tool, oracle);
  const auto* request = std::get_if<Request>(&plan);
  const std::string command = request != nullptr ? tool.direct_command(*request) : "";
  if (command.empty()) return "## To repeat\n\nGive the program above to the tool.\n";
  std::string script;
  for (const CrateSource* crate : crates_of(request->program)) {
    script += command_that_writes(crate->file, text_for_tool(*crate));
    for (const ModuleFile& module : crate->modules)
      script += command_that_writes(module_file_name(*crate, module), module.text);
  }
  return "## To repeat\n\nIn an empty folder:\n\n" + markdown::code_block(script + command);
}

}  // namespace

std::string bug_report(const Disagreement& reduced, Arbiter& arbiter) {
  const ImplementationRecord& tool = arbiter.implementation().profile().record;
  const Disagreement found = with_feature_attribute(reduced, arbiter);
  Oracle oracle;
  const std::string title = title_of(found);
  std::string text = fmt::format("# {} {}\n\n", markdown::text(tool.name),
                                 markdown::prose(title.substr(0, title.find('\n'))));
  std::vector<std::string> rules = found.result.at_fault;
  for (const std::string& quirk : arbiter.explaining_quirks(found)) {
    text += fmt::format("fieldspec knows this departure as `{}`.\n\n", quirk);
  }
  if (rules.empty()) rules = compare_row(oracle, found.subject.program, found.subject.spec).rules;
  return text + program_section(found.subject.program) + expected_section(found, rules) +
         actual_section(found.result) + "## Version\n\n" +
         markdown::code_block(tool.banner.empty() ? tool.version : tool.banner) +
         repeat_section(found, arbiter.implementation(), oracle);
}

}  // namespace fieldspec::search
