#include "runner/gate/sight.h"

#include <algorithm>

#include "runner/implementations/outline.h"

namespace fieldspec {
namespace {

void keep_errors_at_defaults(const Case& subject, std::vector<Diagnostic>& errors) {
  const Outline outline = outline_of(subject.program.root, subject.spec);
  std::erase_if(errors, [&](const Diagnostic& error) {
    return std::ranges::none_of(outline.bodies, [&](const auto& body) {
      return body.first == Outline::Position{error.line, error.column};
    });
  });
}

std::vector<Diagnostic> errors_in_sight(std::vector<Diagnostic> errors, const Case& subject,
                                        const Expectation& expected, const Sight& sight) {
  if (!sight.checks_bodies) excuse_errors_in_bodies(subject, errors);
  const Profile profile = plain_profile(sight);
  std::erase_if(errors, [&](const Diagnostic& error) {
    const bool is_given = sight.depth != Depth::kParse || error.file == subject.program.root.file;
    const bool is_reached = error.stage != Stage::kBuild || expected.mode != Mode::kCheckPass;
    return !is_due(error, profile) || !is_given || !is_reached;
  });
  if (sight.reads_only_defaults && !errors.empty()) keep_errors_at_defaults(subject, errors);
  return errors;
}

}  // namespace

bool is_due(const Diagnostic& diagnostic, const Profile& profile) {
  const Depth depth = profile.record.depth;
  return depth == Depth::kRun || diagnostic.stage == Stage::kParse ||
         (depth == Depth::kCheck && diagnostic.stage == Stage::kCheck);
}

void excuse_errors_in_bodies(const Case& subject, std::vector<Diagnostic>& errors) {
  const Outline outline = outline_of(subject.program.root, subject.spec);
  for (Diagnostic& error : errors) {
    const bool is_excused =
        error.file != subject.program.root.file || outline.is_in_body(error.line, error.column);
    if (error.stage == Stage::kCheck && is_excused) error.stage = Stage::kBuild;
  }
}

// Whatever a tool that is no front end does with a program, all that a pass surely shows is that it
// has read the syntax. It may be ignorant of every other rule and still do no harm.
Sight sight_of(const Profile& profile) {
  if (profile.role == Role::kFrontEnd) {
    return {profile.record.depth, profile.has_codes, profile.has_lines, profile.checks_bodies};
  }
  return {.depth = Depth::kParse,
          .has_codes = false,
          .reads_only_defaults = profile.role != Role::kRewriter};
}

Profile plain_profile(const Sight& sight) {
  return {.record = {.depth = sight.depth},
          .has_codes = sight.has_codes,
          .has_lines = sight.has_lines,
          .checks_bodies = sight.checks_bodies};
}

Observation observation_of(const Judgement& judgement, const Case& subject,
                           const Expectation& expected, const Sight& sight) {
  Observation observed;
  // An open question allows either verdict, so it allows the one that the case does not.
  if (judgement.verdict == Verdict::kReject ||
      (judgement.verdict == Verdict::kUnspecified && !expected.is_rejection())) {
    for (const Diagnostic& error :
         errors_in_sight(judgement.diagnostics, subject, expected, sight)) {
      observed.kind = Observation::Kind::kRejected;
      observed.errors.push_back({error.file, error.line, error.column, error.code});
    }
  } else if (sight.depth == Depth::kRun) {
    observed.output = judgement.output;
    observed.exit_code = judgement.exit_code;
  }
  return observed;
}

}  // namespace fieldspec
