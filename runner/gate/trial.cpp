// One case put to one implementation: what is asked of it, and with what it may share a process.
#include "runner/gate/trial.h"

#include <fmt/core.h>

#include <algorithm>

#include "runner/gate/judge.h"
#include "runner/gate/phases.h"

namespace fieldspec {
namespace {

// A rejection is sought with a whole build: it stops as early as a check would, and no proposal
// says how early that must be.
Request::Action action_for(const Expectation& expected, Depth depth) {
  if (depth != Depth::kRun || expected.mode == Mode::kCheckPass) return Request::Action::kCheck;
  return expected.is_acceptance() && expected.output ? Request::Action::kRun
                                                     : Request::Action::kBuild;
}

Program with_plain_names(Program program) {
  program.root.file = "main.rs";
  for (std::size_t i = 0; i < program.dependencies.size(); ++i) {
    program.dependencies[i].file = fmt::format("auxiliary{}.rs", i + 1);
  }
  return program;
}

}  // namespace

std::variant<Request, Result> plan_trial(const Case& subject, const Expectation& expected,
                                         const Implementation& implementation, Oracle& oracle) {
  const Profile& profile = implementation.profile();
  if (const std::string_view part = implementation.unclaimed_part(subject.spec); !part.empty()) {
    return skipped(fmt::format("it does not claim {}", part));
  }
  const auto is_elsewhere = [&](const Diagnostic& d) {
    return d.file != subject.program.root.file;
  };
  if (profile.record.depth == Depth::kParse &&
      std::ranges::any_of(expected.diagnostics, is_elsewhere)) {
    return skipped("the error is in an auxiliary crate, which a parser is not given");
  }
  Request request{with_plain_names(subject.program), action_for(expected, profile.record.depth),
                  subject.spec, subject.common_items};
  if (request.needs_feature() && !profile.has_feature) {
    return departure(Outcome::kNoFeature,
                     fmt::format("{} {} does not have the feature `default_field_values`",
                                 profile.record.family, profile.record.version));
  }
  try {
    auto adapted = implementation.adapt(std::move(request), oracle);
    if (const auto* declined = std::get_if<Declined>(&adapted)) return skipped(declined->reason);
    return std::get<Request>(std::move(adapted));
  } catch (const InputError& error) {
    return departure(Outcome::kCrash, error.what());
  }
}

std::optional<std::string> group_of(const Request& request, const Expectation& expected,
                                    const Implementation& implementation) {
  std::optional<std::string> key = implementation.batch_key(request);
  if (!key || implementation.profile().batching == Batching::kAsCrates) return key;
  // Any verdict agrees with an open question, so nothing would catch one that the batch changed.
  if (expected.mode == Mode::kUnspecified) return std::nullopt;
  if (expected.is_acceptance()) return *key + " valid";
  const auto first = std::ranges::min_element(expected.diagnostics, {}, phase_of);
  // An error that may come early would hide those of the other programs too.
  const auto may_overtake = [&](const Diagnostic& other) {
    return phase_of(other) > phase_of(*first) && may_hide(other, *first);
  };
  return fmt::format("{} {} {}", *key, static_cast<int>(phase_of(*first)),
                     std::ranges::any_of(expected.diagnostics, may_overtake));
}

Observation with_case_names(Observation observed, const Request& request, const Case& subject) {
  const std::vector<CrateSource>& dependencies = request.program.dependencies;
  for (ObservedError& error : observed.errors) {
    const auto dependency = std::ranges::find(dependencies, error.file, &CrateSource::file);
    if (error.file == request.program.root.file) {
      error.file = subject.program.root.file;
    } else if (dependency != dependencies.end()) {
      const auto index = static_cast<std::size_t>(dependency - dependencies.begin());
      error.file = subject.program.dependencies.at(index).file;
    }
  }
  return observed;
}

}  // namespace fieldspec
