// One program under every proposal.
#include "runner/compare.h"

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
  if (rule.starts_with("stable.")) return false;
  try {
    const Judgement without = oracle.check(program, {.spec = spec, .disabled_rules = {rule}});
    return without.verdict != with.verdict || without.output != with.output ||
           without.exit_code != with.exit_code;
  } catch (const LimitError&) {
    return true;
  }
}

}  // namespace

Comparison compare(Oracle& oracle, const Program& program, std::span<const Spec> more) {
  Comparison comparison;
  for (const Spec& spec : specs_to_compare(more)) {
    ComparisonRow row{spec.name(), oracle.check(program, {.spec = spec})};
    row.rules = deciding_rules(row.judgement);
    if (row.judgement.verdict == Verdict::kAccept) {
      std::erase_if(row.rules, [&](const std::string& rule) {
        return !is_needed(rule, oracle, program, spec, row.judgement);
      });
    }
    comparison.push_back(std::move(row));
  }
  return comparison;
}

}  // namespace fieldspec
