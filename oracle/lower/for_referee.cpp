// Decides whether stable rustc can have a say on a judgement. This is the only part of lowering
// that reads the judgement, and all that it can do is withhold the rewriting.
#include <fmt/format.h>

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/lower/lower.h"
#include "oracle/specs/proposals.h"
#include "oracle/specs/stable.h"

namespace fieldspec::lower {
namespace {

// Whether stable rustc meets nothing of a proposal before it has a verdict. It reports an error of
// grammar before all else in a crate.
bool needs_no_rewriting(const Judgement& judgement, const Program& program) {
  const auto is_stable = [](const RuleUse& use) {
    return std::ranges::count(kStable.rules, find_rule(use.rule)) > 0;
  };
  return std::ranges::all_of(judgement.rules, is_stable) ||
         (program.dependencies.empty() &&
          std::ranges::count(judgement.diagnostics, Stage::kParse, &Diagnostic::stage) > 0);
}

// Each variable has lifetimes of its own, and errors about a missing `mut` are grouped by variable.
bool is_about_a_borrow(const Diagnostic& error) {
  const Rule* rule = find_rule(error.rule);
  return rule == &stable::kBorrowConflict || rule == &stable::kBorrowOutlives ||
         rule == &stable::kMutablePlace;
}

}  // namespace

std::variant<Rewritten, std::string> rewrite_for_referee(World& world, const Program& program,
                                                         bool has_bodies) {
  if (!world.context().is_decided()) return "some of the program is unsupported or left open";
  const Judgement judgement = world.context().judgement();
  for (const Diagnostic& error : judgement.diagnostics) {
    if (refereeing_of(*find_rule(error.rule)) != Refereeing::kNone) continue;
    return fmt::format("rustc cannot referee {}", error.rule);
  }
  try {
    Rewritten rewritten = rewrite(world, program, Purpose::kReferee, has_bodies);
    if (!needs_no_rewriting(judgement, program) &&
        std::ranges::count(judgement.diagnostics, ErrorKind::kCycle, &Diagnostic::kind) > 0) {
      return "rustc may report a cycle at any constant in it";
    }
    return rewritten;
  } catch (const Unsupported& obstacle) {
    if (needs_no_rewriting(judgement, program)) return Rewritten{program};
    return "no faithful lowering: " + obstacle.construct;
  }
}

bool may_lose_errors(const Rewritten& rewritten, const Judgement& original) {
  return rewritten.frees_parts && original.verdict == Verdict::kReject &&
         std::ranges::any_of(original.diagnostics, is_about_a_borrow);
}

bool keeps_errors(const Rewritten& rewritten, const Judgement& original,
                  const Judgement& of_rewriting) {
  const std::vector<CrateSource>& crates = rewritten.program.dependencies;
  return std::ranges::all_of(original.diagnostics, [&](const Diagnostic& error) {
    if (!is_about_a_borrow(error)) return true;
    const auto crate = std::ranges::find(crates, error.file, &CrateSource::file) - crates.begin();
    const LineOrigins& origins = rewritten.origins.at(static_cast<std::size_t>(crate));
    return std::ranges::any_of(of_rewriting.diagnostics, [&](const Diagnostic& kept) {
      const auto line = static_cast<std::size_t>(kept.line - 1);
      return kept.file == error.file && admits_code(error.kind, kept.code) &&
             line < origins.size() && std::ranges::count(origins[line], error.line) > 0;
    });
  });
}

}  // namespace fieldspec::lower
