// Decides whether stable rustc can have a say on a judgement, and which rewriting lets it.
#include <fmt/core.h>

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/lower/lower.h"

namespace fieldspec::lower {
namespace {

Errors errors_of(const Judgement& judgement, bool has_bodies) {
  Errors errors{.exist = !judgement.diagnostics.empty(), .has_bodies = has_bodies};
  for (const Diagnostic& error : judgement.diagnostics) {
    const Refereeing refereeing = refereeing_of(*find_rule(error.rule));
    errors.of_privacy |= refereeing == Refereeing::kWithPrivacy;
    errors.of_coercion |= refereeing == Refereeing::kWithoutCoercion;
    errors.of_unwritten_parts |= refereeing == Refereeing::kEveryPartWritten;
    errors.of_bare_rest |= error.code == "E0797";
    errors.of_evaluation |= error.stage == Stage::kBuild;
    errors.of_use_after_move |= error.code == "E0382";
    errors.of_move_while_borrowed |= error.code == "E0505";
  }
  return errors;
}

}  // namespace

RefereeInput rewrite_for_referee(World& world, const Program& program, bool has_bodies) {
  if (!world.context().is_decided()) {
    return {.obstacle = "some of the program is unsupported or left open"};
  }
  const Judgement judgement = world.context().judgement();
  for (const Diagnostic& error : judgement.diagnostics) {
    if (refereeing_of(*find_rule(error.rule)) != Refereeing::kNone) continue;
    return {.obstacle = fmt::format("rustc cannot referee {}", error.rule)};
  }
  // Rustc reads every proposal's grammar or refuses it too, so these need no rewriting.
  const bool uses_proposal = std::ranges::any_of(
      judgement.rules, [](const RuleUse& use) { return !use.rule.starts_with("stable."); });
  const bool is_unparsed =
      std::ranges::count(judgement.diagnostics, Stage::kParse, &Diagnostic::stage) > 0;
  if (is_unparsed || (!uses_proposal && !judgement.diagnostics.empty())) return {program};
  if (world.crates.back()->root == nullptr) {
    return {.obstacle = "the program has an error before its names are resolved"};
  }
  try {
    Rewritten rewritten = rewrite(world, program, errors_of(judgement, has_bodies));
    return {.program = std::move(rewritten.program), .origins = std::move(rewritten.origins)};
  } catch (const Unsupported& obstacle) {
    return {.obstacle = "no faithful lowering: " + obstacle.construct};
  }
}

}  // namespace fieldspec::lower
