// One case put to one implementation: what is asked of it, and with what it may share a process.
#include "runner/gate/trial.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "reports/text.h"
#include "runner/gate/judge.h"
#include "runner/gate/phases.h"

namespace fieldspec {
namespace {

// A rejection is sought with a whole build: it stops as early as a check would, and no proposal
// says how early that must be.
Request::Action action_for(const Expectation& expected, Depth depth) {
  if (depth != Depth::kRun || expected.mode == Mode::kCheckPass) return Request::Action::kCheck;
  return expected.is_run() ? Request::Action::kRun : Request::Action::kBuild;
}

// A crate with modules gets a folder of its own, unless it is the root and can do without.
void give_plain_name(CrateSource& crate, const std::string& stem) {
  const std::filesystem::path file = root_among_modules(crate, stem);
  const bool needs_folder = !crate.modules.empty() && (stem != "main" || file.has_parent_path());
  crate.file = needs_folder ? stem / file : file;
}

Program with_plain_names(Program program) {
  give_plain_name(program.root, "main");
  for (std::size_t i = 0; i < program.dependencies.size(); ++i) {
    give_plain_name(program.dependencies[i], fmt::format("auxiliary{}", i + 1));
  }
  return program;
}

// Output that was saved beside a case may hold the name of its file, which compiletest writes so.
void give_saved_names(Program& named, const Program& own) {
  const auto rename = [](CrateSource& crate, const char* folder,
                         const std::filesystem::path& file) {
    if (crate.modules.empty()) crate.file = folder + file.filename().string();
  };
  rename(named.root, "$DIR/", own.root.file);
  for (std::size_t i = 0; i < own.dependencies.size(); ++i) {
    rename(named.dependencies[i], "$DIR/auxiliary/", own.dependencies[i].file);
  }
}

bool has_absolute_module(const CrateSource& crate) {
  return std::ranges::any_of(crate.modules,
                             [](const ModuleFile& each) { return each.path.starts_with('/'); });
}

// Each file of the crate: its name in the request, and in the case.
void add_names(const CrateSource& asked, const CrateSource& own,
               std::map<std::string, std::string>& names) {
  names.emplace(asked.file, own.file);
  for (const ModuleFile& module : asked.modules) {
    names.emplace(std::filesystem::path(module_file_name(asked, module)).lexically_normal(),
                  module_file_name(own, module));
  }
}

}  // namespace

std::filesystem::path root_among_modules(const CrateSource& crate, const std::string& stem) {
  std::size_t depth = 0;
  std::string name = stem + ".rs";
  for (const ModuleFile& module : crate.modules) {
    const std::filesystem::path path = module.path;
    depth = std::max(depth, static_cast<std::size_t>(std::count(path.begin(), path.end(), "..")));
    if (path.filename() == name) name.insert(0, "root_of_");
  }
  std::filesystem::path folder;
  for (std::size_t i = 0; i < depth; ++i) folder /= "src";
  return folder / name;
}

std::variant<Request, Result> plan_trial(const Case& subject, const Expectation& expected,
                                         const Implementation& implementation, Oracle& oracle) {
  const Profile& profile = implementation.profile();
  if (const std::string_view part = implementation.unclaimed_part(subject.spec); !part.empty()) {
    return out_of_scope(fmt::format("it does not claim {}", part));
  }
  const auto is_elsewhere = [&](const Diagnostic& d) {
    return d.file != subject.program.root.file;
  };
  if (profile.record.depth == Depth::kParse &&
      std::ranges::any_of(expected.diagnostics, is_elsewhere)) {
    return out_of_scope("the error is in another file, which a parser is not given");
  }
  if (has_absolute_module(subject.program.root) ||
      std::ranges::any_of(subject.program.dependencies, has_absolute_module)) {
    return skipped("a module has an absolute path, so it cannot be copied for the tool");
  }
  Request request{with_plain_names(subject.program),
                  action_for(expected, profile.record.depth),
                  subject.spec,
                  subject.common_items,
                  expected.is_acceptance(),
                  subject.checks.has_patterns() || subject.error_output.has_value()};
  if (request.action == Request::Action::kRun && contains(expected.output.value_or(""), "$DIR/")) {
    give_saved_names(request.program, subject.program);
  }
  const bool uses_feature =
      request.turns_feature_on() ||
      (request.needs_feature() && contains(subject.program.root.text, "default_field_values"));
  if (uses_feature && !profile.has_feature) {
    return departure(Outcome::kNoFeature,
                     fmt::format("{} {} does not have the feature `default_field_values`",
                                 profile.record.family, profile.record.version));
  }
  try {
    auto adapted = implementation.adapt(std::move(request), oracle);
    if (const auto* declined = std::get_if<Declined>(&adapted)) {
      return declined->is_out_of_scope ? out_of_scope(declined->reason) : skipped(declined->reason);
    }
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
  const auto first = std::ranges::min_element(expected.diagnostics, {}, &Diagnostic::phase);
  // An error that may come early would hide those of the other programs too.
  const auto may_overtake = [&](const Diagnostic& other) {
    return other.phase > first->phase && may_hide(other, *first);
  };
  return fmt::format("{} {} {}", *key, static_cast<int>(first->phase),
                     std::ranges::any_of(expected.diagnostics, may_overtake));
}

Observation with_case_names(Observation observed, const Request& request, const Case& subject) {
  std::map<std::string, std::string> names;
  add_names(request.program.root, subject.program.root, names);
  for (std::size_t i = 0; i < subject.program.dependencies.size(); ++i) {
    add_names(request.program.dependencies.at(i), subject.program.dependencies[i], names);
  }
  // A tool may name a file by its whole path, or move it first. The longest ending that fits
  // counts.
  const auto rename = [&](ObservedError& error) {
    std::string ending = std::filesystem::path(error.file).lexically_normal();
    while (!names.contains(ending) && contains(ending, "/")) ending.erase(0, ending.find('/') + 1);
    if (const auto found = names.find(ending); found != names.end()) error.file = found->second;
  };
  std::ranges::for_each(observed.errors, rename);
  std::ranges::for_each(observed.lints, rename);
  // As compiletest normalises a panic's place.
  observed.program_stderr = replace_all(observed.program_stderr, request.program.root.file + ":",
                                        fmt::format("$DIR/{}:", subject.file.filename().string()));
  return observed;
}

}  // namespace fieldspec
