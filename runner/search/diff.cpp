#include "runner/search/diff.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <mutex>
#include <tuple>

#include "oracle/base/large_stack.h"
#include "runner/compare.h"
#include "runner/search/case_files.h"
#include "runner/search/reduce.h"

namespace fieldspec::search {
namespace {

struct Difference {
  bool is_decided = false;
  std::string kind = {};  // Empty if the specs agree.
};

std::string verdict_with_rule(const Judgement& judgement) {
  std::string text(to_string(judgement.verdict));
  return judgement.diagnostics.empty() ? text : text + " by " + judgement.diagnostics.front().rule;
}

bool behave_alike(const Judgement& one, const Judgement& other) {
  return one.output == other.output && one.exit_code == other.exit_code;
}

// A rule that only `spec` has, and without which the program would behave as under the other spec.
std::string rule_behind(const Program& program, const Spec& spec, const Judgement& own,
                        const Spec& other_spec, const Judgement& other, Oracle& oracle) {
  for (const RuleUse& use : own.rules) {
    if (other_spec.includes(find_rule(use.rule)->spec())) continue;
    if (behave_alike(oracle.check(program, {.spec = spec, .disabled_rules = {use.rule}}), other)) {
      return use.rule;
    }
  }
  return {};
}

Difference difference_on(const Program& program, const DiffOptions& options, Oracle& oracle) try {
  const Judgement first = oracle.check(program, {.spec = options.first});
  const Judgement second = oracle.check(program, {.spec = options.second});
  if (first.verdict == Verdict::kUnsupported || second.verdict == Verdict::kUnsupported) return {};
  if (first.verdict != second.verdict) {
    return {true, fmt::format("{}, {}", verdict_with_rule(first), verdict_with_rule(second))};
  }
  if (first.not_run || second.not_run) return {};
  if (behave_alike(first, second)) return {true};
  std::string rule = rule_behind(program, options.second, second, options.first, first, oracle);
  if (rule.empty())
    rule = rule_behind(program, options.first, first, options.second, second, oracle);
  return {true, "valid under both, but behaves differently" + (rule.empty() ? "" : " by " + rule)};
} catch (const InputError&) {
  return {};
}

// The order does not depend on which thread came first.
bool is_smaller(const Program& one, const Program& other) {
  return std::tuple(size_of(one), one.root.text, one.root.file) <
         std::tuple(size_of(other), other.root.text, other.root.file);
}

void complete(SpecDifference& difference, const DiffOptions& options, Oracle& oracle) {
  Program& program = difference.program;
  if (options.reduces) {
    program = reduce_program(std::move(program), options.second, [&](const Program& smaller) {
      if (is_set(options.stop)) throw Interrupted();
      return difference_on(smaller, options, oracle).kind == difference.kind;
    });
  }
  // The case's own first line names a spec, which is beside the point here.
  const std::string text = case_text({.id = "example", .program = program});
  difference.source = text.substr(text.find('\n') + 1);
  program.root.file = "example.rs";
  program.root.text = difference.source;
  difference.results = {compare_row(oracle, program, options.first),
                        compare_row(oracle, program, options.second)};
}

}  // namespace

SpecDiff diff_specs(std::span<const Series> programs, const DiffOptions& options) {
  SpecDiff diff{options.first.name(), options.second.name()};
  const int jobs = std::min(options.jobs, default_jobs());
  std::vector<Oracle> oracles(static_cast<std::size_t>(jobs));
  std::map<std::string, SpecDifference> by_kind;
  std::mutex mutex;
  for (const Series& series : programs) {
    const auto try_program = [&](std::size_t item, std::size_t worker) {
      Program program = series.at(item).program;
      const Difference found = difference_on(program, options, oracles[worker]);
      const std::lock_guard lock(mutex);
      ++diff.programs;
      if (!found.is_decided) ++diff.undecided;
      if (found.kind.empty()) return;
      SpecDifference& known =
          by_kind.try_emplace(found.kind, SpecDifference{found.kind}).first->second;
      if (++known.count == 1 || is_smaller(program, known.program))
        known.program = std::move(program);
    };
    parallel_for(series.size, jobs, options.stop, try_program, run_on_large_stack);
  }
  for (auto& [kind, difference] : by_kind) diff.differences.push_back(std::move(difference));
  parallel_for(diff.differences.size(), jobs, options.stop,
               [&](std::size_t item, std::size_t worker) {
                 complete(diff.differences[item], options, oracles[worker]);
               });
  if (is_set(options.stop)) throw Interrupted();
  std::ranges::stable_partition(diff.differences, &SpecDifference::behaves_differently);
  return diff;
}

}  // namespace fieldspec::search
