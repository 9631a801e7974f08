// An implementation that an entry of fieldspec.toml describes.
#include <fmt/format.h>

#include <algorithm>

#include "reports/text.h"
#include "runner/implementations/batch_crate.h"
#include "runner/implementations/config.h"
#include "runner/implementations/editor.h"
#include "runner/implementations/identity.h"
#include "runner/implementations/module_batch.h"
#include "runner/implementations/rewriter.h"
#include "runner/implementations/verdict.h"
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

Environment filled_environment(const ConfigEntry& entry, const Values& values) {
  Environment environment = entry.environment;
  for (auto& [name, value] : environment) value = fill(value, values);
  return environment;
}

Values with(Values values, const std::string& placeholder, const std::string& value) {
  values[placeholder] = value;
  return values;
}

class Configured : public Implementation {
 public:
  Configured(ConfigEntry entry, Profile profile)
      : Implementation(std::move(profile)), entry_(std::move(entry)) {}

  [[nodiscard]] std::variant<Request, Declined> adapt(Request request,
                                                      Oracle& oracle) const override {
    if (entry_.is_valid_only && !request.is_valid) return Declined{kOnlyValid, true};
    if (const std::optional<std::string> lack = lack_for(request.program)) return Declined{*lack};
    return Implementation::adapt(std::move(request), oracle);
  }

  [[nodiscard]] Observation observe(const Request& request, const Bounds& bounds) const override {
    const ScratchFolder folder;
    if (!entry_.rewrite.empty()) return rewrite(request, folder, bounds);
    Observation compiled = compile_all(request, folder, bounds);
    if (compiled.kind != Observation::Kind::kAccepted || request.action != Request::Action::kRun) {
      return compiled;
    }
    return execute(request, folder, {}, bounds);
  }

  [[nodiscard]] std::optional<std::string> batch_key(const Request& request) const override {
    if (!entry_.may_batch || !fits_in_module(request.program.root) || request.wants_stderr)
      return std::nullopt;
    return fmt::format("{} {} {} {}", entry_.mentions("{spec}") ? request.spec.name() : "",
                       entry_.mentions("{feature}") && request.needs_feature(),
                       &command_for(request) == &entry_.check,
                       edition_name(request.program.root.edition)) +
           digest_of(request.program.dependencies);
  }

  [[nodiscard]] std::vector<std::optional<Observation>> observe_together(
      std::span<const Request* const> requests, const Bounds& bounds) const override {
    const BatchSteps steps{
        [&](const Request& whole, const ScratchFolder& folder, const Bounds& wider) {
          return compile_all(whole, folder, wider);
        },
        [&](const Request& whole, const ScratchFolder& folder, Environment variables) {
          return execute(whole, folder, std::move(variables), bounds);
        }};
    return observe_as_modules(requests, steps, bounds);
  }

  [[nodiscard]] std::string direct_command(const Request& request) const override {
    const CrateSource& root = request.program.root;
    const auto line = [&](const Template& command, const CrateSource& crate) {
      return command_line(invocation(command, crate, request, "."));
    };
    if (entry_.depth == Depth::kParse)
      return line(entry_.rewrite.empty() ? entry_.check : entry_.rewrite, root);
    std::string lines;
    for (const CrateSource& crate : request.program.dependencies)
      lines += line(entry_.library, crate);
    lines += line(command_for(request), root);
    return request.action == Request::Action::kRun ? lines + line(run_command(), root) : lines;
  }

 private:
  [[nodiscard]] const Template& command_for(const Request& request) const {
    if (request.program.root.is_library && entry_.depth != Depth::kParse) return entry_.library;
    const bool only_checks = request.action == Request::Action::kCheck && !entry_.check.empty();
    return only_checks ? entry_.check : entry_.build;
  }

  [[nodiscard]] Template run_command() const {
    return entry_.run.empty() ? Template{"{out}"} : entry_.run;
  }

  [[nodiscard]] Observation rewrite(const Request& request, const ScratchFolder& folder,
                                    const Bounds& bounds) const {
    const CrateSource& root = request.program.root;
    write_crate(folder, root, text_for_tool(root));
    const auto run_on = [&](const CrateSource& file) {
      return run_process(invocation(entry_.rewrite, file, request, folder.path()), bounds);
    };
    Completion completion = run_on(root);
    Observation observed = read_verdict(entry_, completion, root);
    if (observed.kind != Observation::Kind::kAccepted) return observed;
    if (!entry_.rewrites_to_stdout) return read_rewritten(folder, root);
    // A printer sees one file at a time. It may refuse one that is not a crate's root.
    Rewrite printed{"", std::move(completion.out)};
    for (const ModuleFile& module : root.modules) {
      if (!module.path.ends_with(".rs")) continue;
      CrateSource file = root;
      file.file = module_file_name(root, module);
      completion = run_on(file);
      observed = read_verdict(entry_, completion, file);
      if (observed.kind == Observation::Kind::kRejected) continue;
      if (observed.kind != Observation::Kind::kAccepted) return observed;
      printed.files.push_back({module.path, std::move(completion.out)});
    }
    return {.rewrites = {std::move(printed)}};
  }

  [[nodiscard]] std::optional<std::string> lack_for(const Program& program) const {
    const CrateSource& root = program.root;
    if (root.edition != Edition::k2021 && !entry_.mentions("{edition}")) {
      return "its commands take no `{edition}`";
    }
    if (entry_.depth == Depth::kParse) return std::nullopt;
    if (entry_.library.empty() && (root.is_library || !program.dependencies.empty())) {
      return "it has no `library` command";
    }
    if (entry_.cfg.empty() && tests_own_cfg(root)) return "its commands take no `{cfgs}`";
    return std::nullopt;
  }

  [[nodiscard]] Invocation invocation(const Template& command, const CrateSource& crate,
                                      const Request& request,
                                      const std::filesystem::path& folder) const {
    const Values values = {
        {"{file}", crate.file},          {"{out}", folder / "program"},
        {"{crate}", crate.name},         {"{edition}", edition_name(crate.edition)},
        {"{spec}", request.spec.name()}, {"{config}", entry_.folder}};
    std::vector<std::string> arguments;
    for (const std::string& word : command) {
      if (word == "{feature}") {
        if (request.needs_feature() && !crate.is_feature_gated)
          append_filled(arguments, entry_.feature, values);
      } else if (word == "{cfgs}") {
        for (const std::string& name : crate.cfg) {
          append_filled(arguments, entry_.cfg, with(values, "{name}", name));
        }
      } else if (word == "{externs}") {
        for (const CrateSource& earlier : request.program.dependencies) {
          if (&earlier == &crate) break;
          if (!earlier.in_extern_prelude) continue;
          append_filled(arguments, entry_.extern_crate, with(values, "{crate}", earlier.name));
        }
      } else {
        arguments.push_back(fill(word, values));
      }
    }
    return {std::move(arguments), folder, filled_environment(entry_, values)};
  }

  [[nodiscard]] Observation compile(const Template& command, const CrateSource& crate,
                                    const Request& request, const ScratchFolder& folder,
                                    const Bounds& bounds) const {
    write_crate(folder, crate, text_for_tool(crate));
    return read_verdict(
        entry_, run_process(invocation(command, crate, request, folder.path()), bounds), crate);
  }

  [[nodiscard]] Observation compile_all(const Request& request, const ScratchFolder& folder,
                                        const Bounds& bounds) const {
    for (const CrateSource& crate : request.program.dependencies) {
      if (entry_.depth == Depth::kParse) break;
      Observation built = compile(entry_.library, crate, request, folder, bounds);
      if (built.kind != Observation::Kind::kAccepted) return built;
    }
    const Template& command = command_for(request);
    Observation compiled = compile(command, request.program.root, request, folder, bounds);
    const bool owes_program = request.is_valid && &command == &entry_.build && entry_.run.empty();
    if (std::error_code ignored; owes_program && compiled.kind == Observation::Kind::kAccepted &&
                                 !std::filesystem::exists(folder.path() / "program", ignored)) {
      return {.kind = Observation::Kind::kCrashed,
              .log = "it exited with code 0, but wrote no program"};
    }
    return compiled;
  }

  [[nodiscard]] Observation execute(const Request& request, const ScratchFolder& folder,
                                    Environment variables, const Bounds& bounds) const {
    Invocation program = invocation(run_command(), request.program.root, request, folder.path());
    program.environment.merge(variables);
    return run_compiled(program, bounds, request.wants_stderr);
  }

  ConfigEntry entry_;
};

// Puts a whole path first in each command, and gives the files that they name.
std::vector<std::filesystem::path> locate_programs(ConfigEntry& entry, const Selector& selector) {
  const std::string usual = (!entry.check.empty()   ? entry.check
                             : !entry.build.empty() ? entry.build
                             : !entry.lsp.empty()   ? entry.lsp
                                                    : entry.rewrite)
                                .front();
  const Values values = {{"{config}", entry.folder}};
  std::vector<std::filesystem::path> files;
  for (Template* command : {&entry.version, &entry.check, &entry.build, &entry.library, &entry.run,
                            &entry.rewrite, &entry.lsp}) {
    if (command->empty() || command->front().starts_with("{out}")) continue;
    std::string name = fill(command->front(), values);
    if (name.find('/') != std::string::npos) name = (entry.folder / name).lexically_normal();
    if (selector.program && command->front() == usual) name = *selector.program;
    const std::optional<std::filesystem::path> program = find_program(name);
    if (!program) {
      throw MissingError(
          fmt::format("{} was not found{}{}", name, entry.hint.empty() ? "" : "; ", entry.hint));
    }
    command->front() = *program;
    for (const std::string& word : *command) {
      const std::filesystem::path file = fill(word, values);
      std::error_code ignored;
      if (file.is_absolute() && std::filesystem::is_regular_file(file, ignored))
        files.push_back(file);
    }
  }
  return files;
}

std::string banner_of(const ConfigEntry& entry, const Bounds& bounds) {
  if (entry.version.empty()) return "";
  const Values values = {{"{config}", entry.folder}};
  Invocation invocation{.environment = filled_environment(entry, values)};
  append_filled(invocation.arguments, entry.version, values);
  if (const auto answer = ask_tool(invocation, bounds)) return *answer;
  throw MissingError(
      fmt::format("its `version` command fails{}{}", entry.hint.empty() ? "" : "; ", entry.hint));
}

}  // namespace

void require_some_rejection(const Implementation& tool, const std::string& place,
                            const Bounds& bounds) {
  const Profile& profile = tool.profile();
  if (profile.role != Role::kFrontEnd || !profile.is_valid_only ||
      profile.record.depth == Depth::kRun)
    return;
  const Request nonsense{{{.file = "main.rs", .text = "struct ) is not Rust {\n"}},
                         Request::Action::kCheck,
                         Spec::parse("stable")};
  if (tool.observe(nonsense, bounds).kind != Observation::Kind::kAccepted) return;
  throw RunnerError(fmt::format(
      "{}: this tool accepts a file that is not Rust, so with `valid_only` its passes would show "
      "nothing",
      place));
}

std::unique_ptr<Implementation> open_entry(ConfigEntry entry, const Selector& selector,
                                           const Bounds& bounds) {
  const std::vector<std::filesystem::path> files = locate_programs(entry, selector);
  entry.environment.merge(toolchain_environment(selector, bounds));
  const std::string answer = banner_of(entry, bounds);
  const std::string banner = answer.substr(0, answer.find('\n'));
  Profile profile{
      .record = {.family = selector.name,
                 .version = version_in(answer, selector),
                 .banner = banner,
                 .depth = entry.depth,
                 .specs = entry.specs},
      .identity = entry.settings.entry_digest + answer,
      .has_switch = entry.mentions("{feature}") || entry.mentions("{spec}"),
      .has_codes = !entry.errors || std::ranges::any_of(*entry.errors, &ErrorPattern::has_code),
      .batching = entry.may_batch ? Batching::kAsModules : Batching::kNever,
      .has_lines = !entry.is_verdict_only,
      .checks_bodies = !entry.is_items_only,
      .build_text = entry.settings.entry_digest + answer};
  profile.is_valid_only = entry.is_valid_only;
  profile.may_omit_lines =
      entry.errors && !std::ranges::all_of(*entry.errors, &ErrorPattern::has_line);
  if (const auto& inputs = entry.settings.cache_inputs) {
    add_tool_files(profile, *inputs);
  } else {
    profile.unidentified = "its entry does not list the tool's files as `cache_inputs`";
    profile.identity.clear();
  }
  add_tool_files(profile, files);
  if (!entry.lsp.empty()) {
    const Values values = {{"{config}", entry.folder}};
    Invocation server{.environment = filled_environment(entry, values)};
    append_filled(server.arguments, entry.lsp, values);
    return open_editor(std::move(server), std::move(profile), bounds);
  }
  if (!entry.rewrite.empty()) profile.role = Role::kRewriter;
  profile.formats = entry.formats;
  const std::string place = entry.place;
  auto tool = std::make_unique<Configured>(std::move(entry), std::move(profile));
  require_some_rejection(*tool, place, bounds);
  return tool;
}

}  // namespace fieldspec
