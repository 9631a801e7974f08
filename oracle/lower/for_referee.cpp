// Decides whether stable rustc can have a say on a judgement, and which rewriting lets it.
#include <fmt/format.h>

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
    // A private field or `#[non_exhaustive]` also hides the constructor of a tuple struct.
    const bool hides_constructor =
        error.code == "E0423" || error.code == "E0532" || error.code == "E0603";
    errors.of_privacy |= hides_constructor || refereeing == Refereeing::kWithPrivacy;
    errors.of_closed_type |= hides_constructor || error.code == "E0638" || error.code == "E0639";
    errors.of_coercion |= refereeing == Refereeing::kWithoutCoercion;
    errors.of_unwritten_parts |= refereeing == Refereeing::kEveryPartWritten;
    errors.of_bare_rest |= error.code == "E0797";
    errors.of_missing_field |= error.code == "E0063";
    errors.of_evaluation |= error.stage == Stage::kBuild;
    errors.of_moves_or_borrows |= error.code == "E0382" || error.code == "E0596" ||
                                  find_rule(error.rule)->section == "Borrows" ||
                                  error.code == "E0505";
  }
  return errors;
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
  const bool uses_proposal = std::ranges::any_of(
      judgement.rules, [](const RuleUse& use) { return !use.rule.starts_with("stable."); });
  // Rustc meets an error of grammar before all else in its crate.
  const bool is_unparsed =
      std::ranges::count(judgement.diagnostics, Stage::kParse, &Diagnostic::stage) > 0;
  if (!uses_proposal || (is_unparsed && program.dependencies.empty())) return Rewritten{program};
  if (is_unparsed || world.crates.back()->defs.empty()) {
    return "the program has an error before its names are resolved";
  }
  if (std::ranges::count(judgement.diagnostics, "E0391", &Diagnostic::code) > 0) {
    return "rustc may report a cycle at any constant in it";
  }
  try {
    return rewrite(world, program, errors_of(judgement, has_bodies));
  } catch (const Unsupported& obstacle) {
    return "no faithful lowering: " + obstacle.construct;
  }
}

bool keeps_errors(const Rewritten& rewritten, const Judgement& original,
                  const Judgement& of_rewriting) {
  const std::vector<CrateSource>& crates = rewritten.program.dependencies;
  return std::ranges::all_of(original.diagnostics, [&](const Diagnostic& error) {
    const auto crate = std::ranges::find(crates, error.file, &CrateSource::file) - crates.begin();
    const LineOrigins& origins = rewritten.origins.at(static_cast<std::size_t>(crate));
    return std::ranges::any_of(of_rewriting.diagnostics, [&](const Diagnostic& kept) {
      const auto line = static_cast<std::size_t>(kept.line - 1);
      return kept.file == error.file && (error.code.empty() || kept.code == error.code) &&
             line < origins.size() && std::ranges::count(origins[line], error.line) > 0;
    });
  });
}

}  // namespace fieldspec::lower
