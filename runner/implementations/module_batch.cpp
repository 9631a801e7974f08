#include "runner/implementations/module_batch.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>

#include "runner/implementations/batch_crate.h"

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

// `run` takes the numbers of the modules to run.
void run_modules(const BatchCrate::Modules& modules, std::span<const Request* const> requests,
                 const std::function<Observation(std::string)>& run,
                 std::vector<std::optional<Observation>>& observations) {
  std::vector<std::size_t> runnable;
  for (const auto& [file, index] : modules) {
    if (requests[index]->action == Request::Action::kRun) {
      runnable.push_back(index);
    } else {
      observations[index].emplace();
    }
  }
  if (runnable.size() > 1) {
    const Observation all = run(fmt::format("{}", fmt::join(runnable, " ")));
    share_out_output(all.output.value_or(""), runnable, observations);
  }
  for (const std::size_t index : runnable) {
    if (!observations[index]) observations[index] = run(std::to_string(index));
  }
}

}  // namespace

std::vector<std::optional<Observation>> observe_as_modules(std::span<const Request* const> requests,
                                                           const BatchSteps& steps,
                                                           const Bounds& bounds) {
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
  const auto run = [&](std::string choice) {
    return steps.execute(whole, folder, {{kChoiceVariable, std::move(choice)}});
  };

  std::vector<std::optional<Observation>> observations(requests.size());
  for (int round = 0; round < kBatchRounds && !modules.empty(); ++round) {
    whole.program.root.text = crate.root_text(modules);
    Observation compiled = steps.compile(whole, folder, wider);
    if (compiled.kind == Observation::Kind::kAccepted) {
      run_modules(modules, requests, run, observations);
      break;
    }
    if (compiled.kind != Observation::Kind::kRejected) {
      const Observation fault{.batch_fault = compiled.log.substr(0, compiled.log.find('\n'))};
      for (const auto& [file, index] : modules) observations[index] = fault;
      break;
    }
    if (!share_out(std::move(compiled.errors), requests, modules, observations)) break;
  }
  return observations;
}

}  // namespace fieldspec
