// One program under every proposal.
#include "runner/compare.h"

#include <fmt/format.h>

#include <algorithm>

namespace fieldspec {
namespace {

std::vector<Spec> specs_to_compare(std::span<const Spec> more) {
  std::vector<Spec> specs;
  for (const Proposal* proposal : all_proposals()) {
    if (proposal->builds_on == nullptr) specs.push_back(Spec::parse(proposal->name));
  }
  for (const Spec& spec : more) {
    if (std::ranges::find(specs, spec) == specs.end()) specs.push_back(spec);
  }
  return specs;
}

// Most rules that hold in a valid program only forbid something that it does not do. Those that
// decide are the ones without which it would be invalid or would behave otherwise.
bool is_needed(const std::string& rule, Oracle& oracle, const Program& program, const Spec& spec,
               const Judgement& with) {
  if (find_rule(rule)->spec() == "stable") return false;
  try {
    const Judgement without = oracle.check(program, {.spec = spec, .disabled_rules = {rule}});
    return without.verdict != with.verdict || without.output != with.output ||
           without.exit_code != with.exit_code;
  } catch (const LimitError&) {
    return true;
  }
}

// Whether the error is gone, and is not merely hidden by one that comes sooner.
bool gets_past(const Judgement& other, const Diagnostic& error) {
  const auto is_same = [&](const Diagnostic& each) {
    return each.file == error.file && each.line == error.line;
  };
  if (other.verdict != Verdict::kReject) return other.verdict == Verdict::kAccept;
  // Code that does not parse has no other error, so any further one shows progress.
  const bool is_of_syntax = error.phase == Phase::kParsing || error.kind == ErrorKind::kBadSyntax;
  return is_of_syntax && std::ranges::none_of(other.diagnostics, [&](const Diagnostic& each) {
           return is_same(each) || each.phase == Phase::kParsing ||
                  each.kind == ErrorKind::kBadSyntax;
         });
}

}  // namespace

ComparisonRow compare_row(Oracle& oracle, const Program& program, const Spec& spec) {
  ComparisonRow row{spec.name(), oracle.check(program, {.spec = spec})};
  row.rules = deciding_rules(row.judgement);
  if (row.judgement.verdict == Verdict::kAccept) {
    std::erase_if(row.rules, [&](const std::string& rule) {
      return !is_needed(rule, oracle, program, spec, row.judgement);
    });
  }
  return row;
}

Comparison compare(Oracle& oracle, const Program& program, std::span<const Spec> more) {
  Comparison comparison;
  for (const Spec& spec : specs_to_compare(more)) {
    comparison.push_back(compare_row(oracle, program, spec));
  }
  return comparison;
}

void add_edition_help(Judgement& judgement, Oracle& oracle, const Program& program,
                      const Spec& spec) {
  if (judgement.verdict != Verdict::kReject || !program.root.is_edition_assumed) return;
  Diagnostic& error = judgement.diagnostics.front();
  Program other = program;
  for (const Edition edition : {Edition::k2024, Edition::k2021, Edition::k2018, Edition::k2015}) {
    if (edition == program.root.edition) continue;
    other.root.edition = edition;
    try {
      if (!gets_past(oracle.check(other, {.spec = spec, .run = false}), error)) continue;
    } catch (const LimitError&) {
      continue;
    }
    error.help.push_back(fmt::format(
        "this is no error in edition {0}. No Cargo.toml was read, so edition {1} was assumed; "
        "pass `--edition {0}`, or check the package's folder",
        static_cast<int>(edition), static_cast<int>(program.root.edition)));
    return;
  }
}

std::vector<std::string> specs_that_accept(Oracle& oracle, const Program& program,
                                           const Spec& spec) {
  const auto accepts = [&](const std::string& name) {
    try {
      const Spec other = Spec::parse(name);
      return other != spec &&
             oracle.check(program, {.spec = other, .run = false}).verdict == Verdict::kAccept;
    } catch (const SpecError&) {
      return false;  // Rivals cannot be joined.
    } catch (const LimitError&) {
      return false;
    }
  };
  std::vector<std::string> names;
  for (const Proposal* proposal : all_proposals().subspan(1)) {
    if (proposal->builds_on != nullptr) continue;
    const std::string name(proposal->name);
    if (accepts(name)) {
      names.push_back(name);
    } else if (const std::string join = spec.name() + "+" + name;
               spec.proposals().size() > 1 && accepts(join)) {
      names.push_back(Spec::parse(join).name());
    }
  }
  return names;
}

}  // namespace fieldspec
