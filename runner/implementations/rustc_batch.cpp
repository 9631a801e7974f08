// Compiling and running a batch, and telling what became of each of its programs.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>

#include "runner/implementations/batch_crate.h"
#include "runner/implementations/rustc.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

// An error in one module stops the build for all, so the rest are compiled again without it.
constexpr int kBatchRounds = 6;
constexpr double kModulesPerTimeout = 32;

// Gives each module that came to its end what it printed. The first that did not, because it ended
// the process, and those after it, get nothing.
void share_out_output(std::string_view output, std::span<const std::size_t> order,
                      std::vector<std::optional<Observation>>& observations) {
  for (const std::size_t index : order) {
    const std::size_t mark = output.find(kEndMark);
    const std::size_t end = output.find('\n', mark);
    if (end == std::string_view::npos) return;
    int code = 0;
    std::from_chars(&output[mark + kEndMark.size()], &output[end], code);
    observations[index] =
        Observation{.output = std::string(output.substr(0, mark)), .exit_code = code};
    output.remove_prefix(end + 1);
  }
}

// Gives each module its own errors, and takes it out of `modules`. Says whether any had one.
bool share_out(std::vector<ObservedError> errors, std::span<const Request* const> requests,
               BatchCrate::Modules& modules,
               std::vector<std::optional<Observation>>& observations) {
  for (ObservedError& error : errors) {
    const auto module = modules.find(error.file);
    if (module == modules.end()) continue;
    std::optional<Observation>& observed = observations[module->second];
    if (!observed) observed = Observation{.kind = Observation::Kind::kRejected};
    error.file = requests[module->second]->program.root.file;
    observed->errors.push_back(std::move(error));
  }
  return std::erase_if(modules,
                       [&](const auto& each) { return observations[each.second].has_value(); }) > 0;
}

}  // namespace

Observation Rustc::share_library(Invocation invocation, std::span<const CrateSource> crates,
                                 const Request& request, const Bounds& bounds) const {
  const std::filesystem::path file =
      invocation.folder / fmt::format("lib{}.rlib", crates.back().name);
  const std::string key =
      fmt::format("{} {}", fmt::join(invocation.arguments, " "), digest_of(crates));
  {
    const std::lock_guard lock(mutex_);
    if (const auto known = built_libraries_.find(key); known != built_libraries_.end()) {
      write_file(file, known->second, Durability::kDisposable);
      return {};
    }
  }
  // Otherwise an error in its code would name a file in this folder.
  invocation.arguments.push_back(
      fmt::format("--remap-path-prefix={}=", invocation.folder.string()));
  Observation built = compile_crate(std::move(invocation), request, bounds);
  if (built.kind == Observation::Kind::kAccepted && std::filesystem::exists(file)) {
    const std::lock_guard lock(mutex_);
    // If two batches have built it at once, both use the first, on which others may come to depend.
    write_file(file, built_libraries_.emplace(key, read_file(file)).first->second,
               Durability::kDisposable);
  }
  return built;
}

std::optional<std::string> Rustc::batch_key(const Request& request) const {
  if (!fits_in_module(request.program.root) || request.wants_stderr) return std::nullopt;
  return fmt::format(
      "{} {} {} {} {}", request.needs_feature(), request.spec.includes("rustc-quirks"),
      request.action == Request::Action::kCheck, edition_name(request.program.root.edition),
      digest_of(request.program.dependencies));
}

std::vector<std::optional<Observation>> Rustc::observe_together(
    std::span<const Request* const> requests, const Bounds& bounds) const {
  const ScratchFolder folder;
  BatchCrate::Modules modules;
  BatchCrate crate;
  for (std::size_t i = 0; i < requests.size(); ++i) {
    folder.write(module_file(i), crate.add_module(*requests[i]));
    modules.emplace(module_file(i), i);
  }
  Request whole = *requests.front();
  whole.program.root.cfg.clear();
  const Bounds wider{
      bounds.timeout * (1 + static_cast<double>(requests.size()) / kModulesPerTimeout),
      bounds.stop};

  std::vector<std::optional<Observation>> observations(requests.size());
  for (int round = 0; round < kBatchRounds && !modules.empty(); ++round) {
    whole.program.root.text = crate.root_text(modules);
    Observation compiled = compile(whole, folder, wider, true);
    if (compiled.kind != Observation::Kind::kAccepted) {
      if (share_out(std::move(compiled.errors), requests, modules, observations)) continue;
      break;
    }
    std::vector<std::size_t> runnable;
    for (const auto& [file, index] : modules) {
      if (requests[index]->action == Request::Action::kRun) {
        runnable.push_back(index);
      } else {
        observations[index].emplace();
      }
    }
    const auto run = [&](std::string choice) {
      return execute(folder, {{kChoiceVariable, std::move(choice)}}, bounds);
    };
    if (runnable.size() > 1) {
      const Observation all = run(fmt::format("{}", fmt::join(runnable, " ")));
      share_out_output(all.output.value_or(""), runnable, observations);
    }
    for (const std::size_t index : runnable) {
      if (!observations[index]) observations[index] = run(std::to_string(index));
    }
    break;
  }
  return observations;
}

}  // namespace fieldspec
