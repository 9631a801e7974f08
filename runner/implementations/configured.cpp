// An implementation that an entry of fieldspec.toml describes.
#include <fmt/core.h>

#include <algorithm>

#include "reports/text.h"
#include "runner/implementations/config.h"
#include "runner/implementations/rustc_errors.h"
#include "runner/system/files.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

using Values = std::map<std::string, std::string, std::less<>>;

// In one pass, so that a value is never taken for a placeholder.
std::string fill(std::string_view word, const Values& values) {
  std::string text;
  while (!word.empty()) {
    const auto value =
        word.starts_with('{') ? values.find(word.substr(0, word.find('}') + 1)) : values.end();
    text += value == values.end() ? word.substr(0, 1) : value->second;
    word.remove_prefix(value == values.end() ? 1 : value->first.size());
  }
  return text;
}

void append_filled(std::vector<std::string>& arguments, const Template& words,
                   const Values& values) {
  for (const std::string& word : words) arguments.push_back(fill(word, values));
}

Environment filled_environment(const Recipe& recipe, const Values& values) {
  Environment environment = recipe.environment;
  for (auto& [name, value] : environment) value = fill(value, values);
  return environment;
}

Values with(Values values, const std::string& placeholder, const std::string& value) {
  values[placeholder] = value;
  return values;
}

class Configured : public Implementation {
 public:
  Configured(Recipe recipe, Profile profile)
      : Implementation(std::move(profile)), recipe_(std::move(recipe)) {}

  [[nodiscard]] std::variant<Request, Declined> adapt(Request request,
                                                      Oracle& oracle) const override {
    if (const std::optional<std::string> lack = lack_for(request.program)) return Declined{*lack};
    return Implementation::adapt(std::move(request), oracle);
  }

  [[nodiscard]] Observation observe(const Request& request, const Bounds& bounds) const override {
    const ScratchFolder folder;
    const CrateSource& root = request.program.root;
    const bool is_parser = recipe_.depth == Depth::kParse;
    for (const CrateSource& crate : request.program.dependencies) {
      if (is_parser) break;
      Observation built = compile(recipe_.library, crate, request, folder, bounds);
      if (built.kind != Observation::Kind::kAccepted) return built;
    }
    const bool only_checks = request.action == Request::Action::kCheck && !recipe_.check.empty();
    const Template& usual = only_checks ? recipe_.check : recipe_.build;
    Observation compiled = compile(root.is_library && !is_parser ? recipe_.library : usual, root,
                                   request, folder, bounds);
    if (compiled.kind != Observation::Kind::kAccepted || request.action != Request::Action::kRun) {
      return compiled;
    }
    return run_compiled(
        invocation(recipe_.run.empty() ? Template{"{out}"} : recipe_.run, root, request, folder),
        bounds);
  }

 private:
  [[nodiscard]] std::optional<std::string> lack_for(const Program& program) const {
    const CrateSource& root = program.root;
    if (root.edition != Edition::k2021 && !recipe_.mentions("{edition}")) {
      return "its commands take no `{edition}`";
    }
    if (recipe_.depth == Depth::kParse) return std::nullopt;
    if (recipe_.library.empty() && (root.is_library || !program.dependencies.empty())) {
      return "it has no `library` command";
    }
    if (recipe_.cfg.empty() && tests_own_cfg(root)) return "its commands take no `{cfgs}`";
    return std::nullopt;
  }

  [[nodiscard]] Invocation invocation(const Template& command, const CrateSource& crate,
                                      const Request& request, const ScratchFolder& folder) const {
    const Values values = {
        {"{file}", crate.file},          {"{out}", folder.path() / "program"},
        {"{crate}", crate.name},         {"{edition}", edition_name(crate.edition)},
        {"{spec}", request.spec.name()}, {"{config}", recipe_.folder}};
    std::vector<std::string> arguments;
    for (const std::string& word : command) {
      if (word == "{feature}") {
        if (request.needs_feature()) append_filled(arguments, recipe_.feature, values);
      } else if (word == "{cfgs}") {
        for (const std::string& name : crate.cfg) {
          append_filled(arguments, recipe_.cfg, with(values, "{name}", name));
        }
      } else if (word == "{externs}") {
        for (const CrateSource& earlier : request.program.dependencies) {
          if (&earlier == &crate) break;
          if (!earlier.in_extern_prelude) continue;
          append_filled(arguments, recipe_.extern_crate, with(values, "{crate}", earlier.name));
        }
      } else {
        arguments.push_back(fill(word, values));
      }
    }
    return {std::move(arguments), folder.path(), filled_environment(recipe_, values)};
  }

  [[nodiscard]] Observation compile(const Template& command, const CrateSource& crate,
                                    const Request& request, const ScratchFolder& folder,
                                    const Bounds& bounds) const {
    folder.write(crate.file, without_feature_attribute(crate.text));
    const Completion completion = run_process(invocation(command, crate, request, folder), bounds);
    const bool may_reject = std::ranges::any_of(
        recipe_.reject_codes, [&](int code) { return completion.exited_with(code); });
    if (!may_reject) return completion.exited_with(0) ? Observation() : mishap(completion, "it");

    const std::string output = completion.err + '\n' + completion.out;
    Observation observed{.kind = Observation::Kind::kRejected,
                         .errors = recipe_.errors ? find_errors(output, *recipe_.errors)
                                                  : read_rustc_messages(output).errors};
    // A tool that always exits with 0 rejects by printing errors.
    if (observed.errors.empty() && completion.exited_with(0)) return {};
    if (observed.errors.empty()) observed.log = output;
    for (ObservedError& error : observed.errors) {
      error.file =
          error.file.empty() ? crate.file : std::filesystem::path(error.file).filename().string();
    }
    return observed;
  }

  Recipe recipe_;
};

// Puts a whole path first in each command, and gives what identifies the files that they name.
std::string locate_programs(Recipe& recipe, const Selector& selector) {
  const std::string usual = (recipe.check.empty() ? recipe.build : recipe.check).front();
  const Values values = {{"{config}", recipe.folder}};
  std::string identity;
  for (Template* command :
       {&recipe.version, &recipe.check, &recipe.build, &recipe.library, &recipe.run}) {
    if (command->empty() || command->front().starts_with("{out}")) continue;
    std::string name = fill(command->front(), values);
    if (name.find('/') != std::string::npos) name = (recipe.folder / name).lexically_normal();
    if (selector.program && command->front() == usual) name = *selector.program;
    const std::optional<std::filesystem::path> program = find_program(name);
    if (!program) {
      throw MissingError(
          fmt::format("{} was not found{}{}", name, recipe.hint.empty() ? "" : "; ", recipe.hint));
    }
    command->front() = *program;
    for (const std::string& word : *command) {
      const std::filesystem::path file = fill(word, values);
      std::error_code ignored;
      if (file.is_absolute() && std::filesystem::is_regular_file(file, ignored))
        identity += fingerprint(file);
    }
  }
  return identity;
}

std::string banner_of(const Recipe& recipe, const Bounds& bounds) {
  if (recipe.version.empty()) return "";
  const Values values = {{"{config}", recipe.folder}};
  Invocation invocation{.environment = filled_environment(recipe, values)};
  append_filled(invocation.arguments, recipe.version, values);
  if (const auto answer = ask_tool(invocation, bounds)) return *answer;
  throw MissingError(
      fmt::format("its `version` command fails{}{}", recipe.hint.empty() ? "" : "; ", recipe.hint));
}

}  // namespace

std::unique_ptr<Implementation> open_recipe(Recipe recipe, const Selector& selector,
                                            const Bounds& bounds) {
  const std::string files = locate_programs(recipe, selector);
  const std::string answer = banner_of(recipe, bounds);
  const std::string banner = answer.substr(0, answer.find('\n'));
  Profile profile{
      .record = {.family = selector.name,
                 .version = short_version(banner),
                 .banner = banner,
                 .depth = recipe.depth,
                 .specs = recipe.specs},
      .identity = recipe.digest + files + answer,
      .has_switch = recipe.mentions("{feature}") || recipe.mentions("{spec}"),
      .has_codes = !recipe.errors || std::ranges::any_of(*recipe.errors, &ErrorPattern::has_code)};
  return std::make_unique<Configured>(std::move(recipe), std::move(profile));
}

}  // namespace fieldspec
